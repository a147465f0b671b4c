// A value from another library, read without trusting the type of any field.

/** An object whose fields may be anything. */
export type Fields = Readonly<Record<string, unknown>>;

const NO_FIELDS: Fields = {};

/** The fields of an object. Any other value has none. */
export function fieldsOf(value: unknown): Fields {
  return isObject(value) ? value : NO_FIELDS;
}

/** Whether a value can have fields. */
export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

/** Whether a value is a number other than `NaN`. */
export function isNumber(value: unknown): value is number {
  return typeof value === "number" && !Number.isNaN(value);
}

/** Whether each field that a value has set is one whose name matches. */
export function hasOnly(value: Fields, names: RegExp): boolean {
  for (const name in value) if (!names.test(name) && value[name] !== undefined) return false;
  return true;
}
