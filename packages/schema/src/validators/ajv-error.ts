import { fieldsOf, listOf, textOf, toPath, type Fields } from "../model/loose.js";
import { outOfBounds, wrongType, wrongValue, type Mistake, type Path } from "../model/problem.js";

/** An error of Ajv 6 or 8. */
export interface AjvError {
  readonly keyword: string;
  readonly path: Path;
  /** The way to its keyword, though only from the last `$ref` on. */
  readonly schemaPath: Path;
  readonly params: Fields;
  readonly message: string;
}

export function toAjvError(given: unknown): AjvError {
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
export function toMistake({ keyword, path, params, message }: AjvError): Mistake {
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
  if (missing !== undefined) return { kind: "missing", path, keys: [missing] };
  if (typeof limit === "number" && bound)
    return outOfBounds(path, bound === "min" ? ">=" : "<=", limit, SIZED[size]);
  if (typeof limit === "number" && typeof comparison === "string")
    return outOfBounds(path, comparison, limit);
  if (typeof propertyName === "string") return { kind: "unknown", path: [...path, propertyName] };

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
    case "format":
      return rule(`must be a valid ${String(params.format)}`);
    case "uniqueItems":
      return rule("must not repeat an earlier item", [
        ...path,
        String(Math.max(Number(params.i), Number(params.j))),
      ]);
    case "false schema":
      return rule("must not be set");
    case "not":
      return rule("must not have this form, which the schema rules out");
    case "anyOf":
    case "oneOf":
      return rule(
        params.passingSchemas
          ? "must fit only one of the allowed forms, but fits several"
          : "must fit one of the allowed forms",
      );
    case "errorMessage": {
      // The plugin ajv-errors puts its message in place of the errors that it holds.
      const [inner] = listOf(params.errors).map(toAjvError);
      return { ...(inner ? toMistake(inner) : rule(message)), custom: message };
    }
    default:
      return rule(
        message.replace(/^(?:should|must) NOT /, "must not ").replace(/^should /, "must "),
      );
  }
}
