import type { AjvFunction } from "../model/schema.js";

/** A schema that finds one key missing, so that this is explained like any other missing key. */
export function lacking(key: string, isRequired: boolean): AjvFunction {
  const error = {
    keyword: "required",
    instancePath: "",
    schemaPath: "#/required",
    params: { missingProperty: key },
  };
  const schema = { properties: { [key]: {} }, ...(isRequired && { required: [key] }) };
  const isThere = (data: unknown): boolean => Object.hasOwn(Object(data) as object, key);
  return Object.assign((data: unknown) => !isRequired || isThere(data), {
    schema,
    errors: [error],
  });
}
