import { fieldsOf, listOf, textOf, toPath, valueAt, type Fields } from "../model/loose.js";
import { outOfBounds, wrongType, wrongValue, type Path, type Problem } from "../model/problem.js";
import { readValibotShape } from "../shapes/library-shapes.js";
import { Shapes } from "../shapes/shapes.js";
import type { StandardSchema } from "./schema.js";

const OWN_MESSAGE = /^Invalid [\w ]+: (?:Expected .+ but r|R)eceived .+$/s;
const TYPES: Partial<Record<string, string>> = { Object: "object", Array: "array", Date: "date" };

/** Reads the issues that `schema` gave for `data`, which lies at `base` in the document. */
export function readValibotIssues(
  issues: readonly Fields[],
  schema: unknown,
  data: unknown,
  base: Path,
): Problem[] {
  const shapes = new Shapes(schema, data, readValibotShape);
  return issues.flatMap((issue) => {
    const message = textOf(issue.message) ?? "Invalid input";
    const isOwn = OWN_MESSAGE.test(message) && message.endsWith(textOf(issue.received) ?? "");
    const path = toPath(issue.path);
    const problems = problemsOf(issue, { shapes, path, whole: [...base, ...path], data }) ?? [
      { kind: "rule", path: [...base, ...path], text: message, isAboutKey: isAboutKey(issue) },
    ];
    return isOwn ? problems : problems.map((problem) => ({ ...problem, custom: message }));
  });
}

const isAboutKey = (issue: Fields): boolean => fieldsOf(listOf(issue.path).at(-1)).origin === "key";

interface Place {
  readonly shapes: Shapes;
  /** From the schema that was run, and from the top of the document. */
  readonly path: Path;
  readonly whole: Path;
  readonly data: unknown;
}

function problemsOf(issue: Fields, place: Place): Problem[] | undefined {
  const { shapes, path, whole, data } = place;
  const { kind, type, requirement } = issue;
  const expected = textOf(issue.expected) ?? "";
  if (kind === "validation") {
    if (type === "integer" || type === "safe_integer") return [wrongType(whole, ["integer"])];
    const comparison = /^[<>]=?/.exec(expected)?.[0];
    const sized = Array.isArray(issue.input) ? "array" : "string";
    if (!comparison || typeof requirement !== "number" || !/_(?:value|length)$/.test(String(type)))
      return undefined;
    return [
      outOfBounds(
        whole,
        comparison,
        requirement,
        String(type).endsWith("length") ? sized : "number",
      ),
    ];
  }
  if (kind !== "schema") return undefined;

  if (isAboutKey(issue) && issue.received === "undefined") {
    return [{ kind: "missing", path: whole.slice(0, -1), keys: whole.slice(-1) }];
  }
  if (isAboutKey(issue)) {
    if (expected !== "never") return undefined;
    // It stops at the first unknown key of an object.
    const known = shapes.keysAt(path.slice(0, -1));
    const others =
      known.length > 0
        ? Object.keys(fieldsOf(valueAt(data, path.slice(0, -1)))).filter(
            (key) => !known.includes(key),
          )
        : [];
    return [...new Set([...whole.slice(-1), ...others])].map((key) => ({
      kind: "unknown",
      path: [...whole.slice(0, -1), key],
    }));
  }
  if (type === "union") {
    const branches = branchesOf(place);
    return branches && [{ kind: "union", path: whole, branches }];
  }
  const literals = expected.match(/"(?:[^"\\]|\\.)*"|-?[\d.]+|true|false/g);
  const isListed = ["literal", "picklist", "enum", "variant"].includes(String(type));
  if (isListed && literals) return [wrongValue(whole, literals.map(parseLiteral))];
  return /^[A-Za-z]+$/.test(expected)
    ? [wrongType(whole, [TYPES[expected] ?? expected])]
    : undefined;
}

function parseLiteral(text: string): unknown {
  if (text.startsWith('"')) return text.slice(1, -1);
  return /^[tf]/.test(text) ? text === "true" : Number(text);
}

/** A union's issues do not say which option they are from, so each option is run again. */
function branchesOf({ shapes, path, whole, data }: Place): Problem[][] | undefined {
  const union = shapes
    .nodesAt(path)
    .map(fieldsOf)
    .find(({ type }) => type === "union");
  const value = valueAt(data, path);
  if (!union || union.async) return undefined;
  const branches = listOf(union.options).map((option) => {
    const { issues } = fieldsOf((option as StandardSchema)["~standard"].validate(value));
    return readValibotIssues(listOf(issues).map(fieldsOf), option, value, whole);
  });
  return branches.every((branch) => branch.length > 0) ? branches : undefined;
}
