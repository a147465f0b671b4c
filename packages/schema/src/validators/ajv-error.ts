import { fieldsOf, listOf, textOf, toPath, type Fields } from "../model/loose.js";
import { outOfBounds, wrongType, wrongValue, type Mistake, type Path } from "../model/problem.js";
import { childSchemas } from "../shapes/json-schema.js";

/** An error of Ajv 6 or 8. */
export interface AjvError {
  readonly keyword: string;
  readonly path: Path;
  /** The way to its keyword, though only from the last `$ref` on. */
  readonly schemaPath: Path;
  readonly params: Fields;
  readonly message: string;
  /** For `propertyNames`, what the key's name failed. */
  readonly reason?: AjvError | undefined;
}

export const isUnion = ({ keyword }: AjvError): boolean =>
  keyword === "anyOf" || keyword === "oneOf";

/** Ajv lists the errors of a key's name just before the error of `propertyNames` itself. */
export function toAjvErrors(given: readonly unknown[]): AjvError[] {
  const errors: AjvError[] = [];
  let reason: AjvError | undefined;
  for (const each of given) {
    const error = toAjvError(each);
    const isAboutName = fieldsOf(each).propertyName !== undefined;
    if (!isAboutName) errors.push(error.keyword === "propertyNames" ? { ...error, reason } : error);
    reason = isAboutName ? (reason ?? error) : undefined;
  }
  return errors;
}

function toAjvError(given: unknown): AjvError {
  const { keyword, instancePath, dataPath, schemaPath, params, message } = fieldsOf(given);
  const pointer = (textOf(schemaPath) ?? "")
    .replace(/^[^#]*#/, "")
    .replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);
  return {
    keyword: textOf(keyword) ?? "",
    path: toPath(instancePath ?? dataPath),
    schemaPath: toPath(pointer.startsWith("/") ? pointer : `/${pointer}`),
    params: instancePath === undefined ? withoutDot(fieldsOf(params)) : fieldsOf(params),
    message: textOf(message) ?? `must pass \`${String(keyword)}\``,
  };
}

/** Ajv 6 may put a dot before the name of a missing key. */
function withoutDot(params: Fields): Fields {
  return { ...params, missingProperty: textOf(params.missingProperty)?.replace(/^\./, "") };
}

const SIZED: Partial<Record<string, string>> = {
  Length: "string",
  Items: "array",
  Properties: "object",
};

/** What one error says, taken alone. */
export function toMistakes(error: AjvError): Mistake[] {
  const { keyword, path, params, message } = error;
  if (keyword !== "errorMessage") return [toMistake(error)];
  // The plugin ajv-errors puts its message in place of the errors that it holds.
  const inner = toAjvErrors(listOf(params.errors)).map(toMistake);
  const missing = inner.filter(({ kind }) => kind === "missing");
  const shown = missing.length === inner.length ? missing : inner.slice(0, 1);
  if (shown.length === 0) return [{ kind: "rule", path, text: message, custom: message }];
  return shown.map((mistake) => ({ ...mistake, custom: message }));
}

function badName(path: Path, reason: AjvError | undefined): Mistake {
  const fault = reason && toMistake(reason);
  const demand = fault?.kind === "rule" ? fault.text : undefined;
  const allowed = fault?.kind === "mismatch" ? fault.values.map(String) : undefined;
  return { kind: "unknown", path, demand, allowed };
}

function toMistake({ keyword, path, params, message, reason }: AjvError): Mistake {
  const rule = (text: string, at = path): Mistake => ({ kind: "rule", path: at, text });
  const key = textOf(params.additionalProperty ?? params.unevaluatedProperty);
  const [, bound, size = ""] = /^(min|max)(Length|Items|Properties)$/.exec(keyword) ?? [];
  const { limit, comparison, propertyName } = params;
  const missing = textOf(params.missingProperty);
  if (key !== undefined)
    return {
      kind: "unknown",
      path: [...path, key],
      mayBeEcho: keyword === "unevaluatedProperties",
    };
  if (missing !== undefined)
    return { kind: "missing", path, keys: [missing], neededBy: textOf(params.property) };
  if (typeof limit === "number" && bound)
    return outOfBounds(path, bound === "min" ? ">=" : "<=", limit, SIZED[size]);
  if (typeof limit === "number" && typeof comparison === "string")
    return outOfBounds(path, comparison, limit);
  if (typeof propertyName === "string") return badName([...path, propertyName], reason);

  switch (keyword) {
    case "type":
      return wrongType(path, String(params.type).split(","));
    case "enum":
      return wrongValue(path, listOf(params.allowedValues));
    case "const":
      return wrongValue(path, [params.allowedValue]);
    case "discriminator":
      return wrongValue([...path, String(params.tag)], []);
    case "pattern":
      return rule(`must match the pattern \`${String(params.pattern)}\``);
    case "multipleOf":
      return rule(`must be a multiple of ${String(params.multipleOf)}`);
    case "format":
      return rule(`must be a valid ${String(params.format)}`);
    case "uniqueItems":
      return rule("must not repeat an earlier item", [
        ...path,
        String(Math.max(Number(params.i), Number(params.j))),
      ]);
    case "false schema":
      return { kind: "rule", path, text: "must not be set", forbids: "key" };
    case "not":
      return rule("must not match what the schema's `not` describes");
    case "anyOf":
    case "oneOf":
      return rule(
        params.passingSchemas
          ? "must fit only one of the allowed forms, but fits several"
          : "must fit one of the allowed forms",
      );
    default:
      return rule(
        message.replace(/^(?:should|must) NOT /, "must not ").replace(/^should /, "must "),
      );
  }
}

/** The parameters by which an error shows what its keyword's value was. */
const WITNESSES = [
  "type",
  "allowedValues",
  "allowedValue",
  "limit",
  "pattern",
  "format",
  "multipleOf",
];

/** Whether an error can have come from a node, which `steps` lead to from the last `$ref`. */
export function isFrom(
  { keyword, schemaPath, params }: AjvError,
  node: Fields,
  steps: Path,
): boolean {
  const tail = [...steps, keyword];
  const endsAlike =
    keyword in node && tail.every((step, index) => schemaPath.at(index - tail.length) === step);
  if (!endsAlike) return false;
  const given = node[keyword];
  if (fieldsOf(given).$data !== undefined) return true;
  if (keyword === "required") return listOf(given).includes(params.missingProperty);
  if (keyword === "additionalProperties")
    return given === false && childSchemas(node, String(params.additionalProperty)).length === 0;

  const witness = WITNESSES.find((name) => name in params);
  // The limit of these is the length of another keyword, or in draft 4 its value.
  const isSecondHand =
    /^(?:additional|unevaluated)?items$/i.test(keyword) || typeof given === "boolean";
  if (witness === undefined || params[witness] === given || isSecondHand || node.nullable === true)
    return true;
  const spell = (value: unknown): string =>
    keyword === "type" ? String(value) : JSON.stringify(value);
  return spell(params[witness]) === spell(given);
}
