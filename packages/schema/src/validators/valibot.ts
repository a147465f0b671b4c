import { fieldsOf, listOf, textOf, toPath, type Fields } from "../model/loose.js";
import {
  lastKeyOf,
  outOfBounds,
  parentOf,
  wrongType,
  wrongValue,
  type FailedUnion,
  type Mistake,
  type Path,
  type Problem,
} from "../model/problem.js";
import type { Outline } from "../shapes/outline.js";
import { Spot } from "../shapes/spot.js";
import type { StandardSchema } from "../model/schema.js";

const OWN_MESSAGE = /^Invalid ([\w -]+): (?:Expected .+ but r|R)eceived .+$/s;
const TYPES: Partial<Record<string, string>> = { Object: "object", Array: "array", Date: "date" };

/** How to say what an action expects. */
const DEMANDS: Partial<Record<string, string>> = {
  regex: "must match the pattern",
  starts_with: "must start with",
  ends_with: "must end with",
  includes: "must include",
  length: "must have a length of",
  value: "must be",
};

/** A run of a schema on a value that lies at `base` in the document. */
interface Run {
  readonly outline: Outline;
  readonly root: Spot;
  readonly base: Path;
  /** Each union that was read, by its value. A recursive one is reached by many ways. */
  readonly unions: Map<unknown, Map<unknown, FailedUnion | undefined>>;
}

export function readValibotIssues(
  issues: readonly Fields[],
  outline: Outline,
  data: unknown,
): Problem[] {
  return readAll(issues, { outline, root: new Spot(outline, data), base: [], unions: new Map() });
}

function readAll(issues: readonly Fields[], run: Run): Problem[] {
  return issues.flatMap((issue) => {
    const message = textOf(issue.message) ?? "Invalid input";
    const isOwn = OWN_MESSAGE.test(message) && message.endsWith(textOf(issue.received) ?? "");
    const path = toPath(issue.path);
    const whole = [...run.base, ...path];
    const problems = problemsOf(issue, path, run) ?? [
      { kind: "rule", path: whole, text: demandOf(issue, message), isAboutKey: isAboutKey(issue) },
    ];
    return isOwn ? problems : problems.map((problem) => ({ ...problem, custom: message }));
  });
}

const isAboutKey = (issue: Fields): boolean => fieldsOf(listOf(issue.path).at(-1)).origin === "key";

/** Valibot's own message without the value that it received. */
function demandOf({ kind, type, expected }: Fields, message: string): string {
  const what = OWN_MESSAGE.exec(message)?.[1] ?? "input";
  if (typeof expected !== "string")
    return what === "input" ? "must pass the schema's check" : `must be a valid ${what}`;
  if (type === "multiple_of") return `must be a multiple of ${expected.slice(1)}`;
  if (kind === "schema") return `must be ${expected}`;
  return `${DEMANDS[String(type)] ?? `must have a valid ${what}:`} ${expected}`;
}

function problemsOf(issue: Fields, path: Path, run: Run): (Mistake | FailedUnion)[] | undefined {
  const whole = [...run.base, ...path];
  if (issue.kind === "validation") return boundOf(issue, whole);
  if (issue.kind !== "schema") return undefined;
  const expected = textOf(issue.expected) ?? "";

  if (isAboutKey(issue)) {
    if (issue.received === "undefined")
      return [{ kind: "missing", path: parentOf(whole), keys: whole.slice(-1) }];
    if (expected !== "never") return undefined;
    // It stops at the first unknown key of an object.
    const { keys, value } = run.root.at(parentOf(path));
    const others =
      keys.size > 0 ? Object.keys(fieldsOf(value)).filter((key) => !keys.has(key)) : [];
    const unknown = [...new Set([lastKeyOf(whole), ...others])];
    return unknown.map((key) => ({ kind: "unknown", path: [...parentOf(whole), key] }));
  }
  if (issue.type === "union") {
    const union = unionAt(path, issue.input, run);
    return union && [union];
  }
  const literals = expected.match(/"(?:[^"\\]|\\.)*"|-?[\d.]+|true|false/g);
  const isListed = ["literal", "picklist", "enum", "variant"].includes(String(issue.type));
  if (isListed && literals) return [wrongValue(whole, literals.map(parseLiteral))];
  return /^[A-Za-z]+$/.test(expected)
    ? [wrongType(whole, [TYPES[expected] ?? expected])]
    : undefined;
}

function boundOf(
  { type, expected, requirement, input }: Fields,
  path: Path,
): Mistake[] | undefined {
  if (type === "integer") return [wrongType(path, ["integer"])];
  const comparison = /^[<>]=?/.exec(textOf(expected) ?? "")?.[0];
  const measure = /_(value|length)$/.exec(String(type))?.[1];
  if (!comparison || !measure || typeof requirement !== "number") return undefined;
  const sized = Array.isArray(input) ? "array" : "string";
  return [outOfBounds(path, comparison, requirement, measure === "length" ? sized : "number")];
}

function parseLiteral(text: string): unknown {
  if (text.startsWith('"')) return text.slice(1, -1);
  return /^[tf]/.test(text) ? text === "true" : Number(text);
}

/** A union's issues do not say which option they are from, so each option is run again. */
function unionAt(path: Path, input: unknown, run: Run): FailedUnion | undefined {
  const node = run.root
    .at(path)
    .nodes.map(fieldsOf)
    .find(({ type }) => type === "union");
  if (!node || node.async) return undefined;
  const base = [...run.base, ...path];
  const byPath = run.unions.get(node) ?? new Map<unknown, FailedUnion | undefined>();
  run.unions.set(node, byPath);
  const id = JSON.stringify(base);
  if (byPath.has(id)) return byPath.get(id);

  const nodes = listOf(node.options);
  const branches = nodes.map((option) => {
    const { issues } = fieldsOf((option as StandardSchema)["~standard"].validate(input));
    const root = new Spot(run.outline, input, [option]);
    return readAll(listOf(issues).map(fieldsOf), { ...run, root, base });
  });
  const allFail = branches.every((branch) => branch.length > 0);
  byPath.set(id, allFail ? { kind: "union", path: base, branches, nodes } : undefined);
  return byPath.get(id);
}
