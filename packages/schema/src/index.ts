export type { AjvFunction, OutputOf, Schema, StandardSchema } from "./validators/schema.js";
export {
  validate,
  validateAsync,
  validateValue,
  validateValueAsync,
  type ValidateValueOptions,
  type Validation,
} from "./validate.js";
