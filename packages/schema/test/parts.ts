// Short ways to write what the steps of a diagnosis hand to each other. A path is written `a.b`.
import { documentOf } from "../src/shapes/spot.js";
import { validatorOf } from "../src/validators/validator.js";

export const at = (path) => (path === "" ? [] : path.split("."));
const ofKind = (kind, path, rest) => ({ kind, path: at(path), ...rest });

export const missing = (path, keys, rest = {}) =>
  ofKind("missing", path, { keys: at(keys), ...rest });
export const unknown = (path, rest = {}) => ofKind("unknown", path, rest);
export const rule = (path, rest = {}) => ofKind("rule", path, { text: "must pass", ...rest });
export const mismatch = (path, types = [], values = [], rest = {}) =>
  ofKind("mismatch", path, { types, values, ...rest });

export const rename = (path, to) => ofKind("rename", path, { to });
export const replace = (path, value, why = "slip") => ofKind("replace", path, { value, why });
export const unwrap = (path) => ofKind("unwrap", path, {});
export const move = (path, to, rest = {}) =>
  ofKind("move", path, { keys: at(path).slice(-1), to: at(to), doubt: 0, ...rest });

/** An object that names these keys, and says nothing of their values. */
export const naming = (...keys) => ({
  properties: Object.fromEntries(keys.map((key) => [key, {}])),
});

/** Some data with a Standard Schema, or with a JSON Schema, which is only read and never run. */
export function documentWith(data, schema = {}) {
  const given = "~standard" in schema ? schema : Object.assign(() => true, { schema });
  return documentOf(data, validatorOf(given).outline);
}
