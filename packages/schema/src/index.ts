export type { AjvFunction, OutputOf, Schema, StandardSchema } from "./model/schema.js";
export {
  validate,
  validateAsync,
  validateValue,
  validateValueAsync,
  type ValidateValueOptions,
  type Validation,
} from "./validate.js";
