export type { AjvFunction, OutputOf, Schema, StandardSchema } from "./validators/schema.js";
export { validate, validateAsync, type Validation } from "./validate.js";
