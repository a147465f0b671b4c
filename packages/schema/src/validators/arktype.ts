import { fieldsOf, listOf, textOf, toPath, type Fields } from "../model/loose.js";
import {
  wrongType,
  wrongValue,
  type FailedUnion,
  type Mistake,
  type Path,
  type Problem,
} from "../model/problem.js";

const TYPE_WORDS = /^(?:an? )?(string|number|integer|boolean|object|array|null)$/;
const LITERAL = /^(?:".*"|-?[\d.]+|true|false)$/;

export function readArkTypeIssue(issue: Fields): Problem {
  const path = toPath(issue.path);
  const message = textOf(issue.message) ?? "is not valid";
  const { message: ownMessage, problem, expected } = fieldsOf(issue.meta);
  // Its own message is the path, and then the problem.
  const isCustom =
    (ownMessage ?? problem ?? expected) !== undefined ||
    !message.endsWith(textOf(issue.problem) ?? "");
  // Around a custom `expected`, ArkType still writes what it got.
  const custom = message.replace(` (was ${String(issue.actual)})`, "");
  return { ...problemOf(issue, path), custom: isCustom ? custom : undefined };
}

function problemOf(issue: Fields, path: Path): Mistake | FailedUnion {
  const expected = textOf(issue.expected) ?? "";
  if (issue.code === "required")
    return { kind: "missing", path: path.slice(0, -1), keys: path.slice(-1) };
  if (expected === "removed") return { kind: "unknown", path };
  if (issue.code === "union") {
    return {
      kind: "union",
      path,
      branches: listOf(issue.errors).map((each) => [readArkTypeIssue(fieldsOf(each))]),
    };
  }
  if (issue.code === "intersection") {
    const demands = listOf(issue.errors).map((each) => textOf(fieldsOf(each).expected));
    return { kind: "rule", path, text: `must be ${demands.join(" and ")}` };
  }
  if (issue.code === "unit") return wrongValue(path, [issue.unit]);

  const choices = expected.split(/, | or /);
  const types = choices.flatMap((choice) => TYPE_WORDS.exec(choice)?.[1] ?? []);
  const values = choices.filter((choice) => LITERAL.test(choice)).flatMap(parseLiteral);
  if (types.length + values.length === choices.length) return { ...wrongType(path, types), values };
  const problem = textOf(issue.problem) ?? "";
  if (expected !== "" && problem.startsWith(`must be ${expected}`))
    return { kind: "rule", path, text: `must be ${expected}` };
  return { kind: "rule", path, text: problem.replace(` (was ${String(issue.actual)})`, "") };
}

function parseLiteral(text: string): unknown[] {
  try {
    return [JSON.parse(text)];
  } catch {
    // The list was split inside a string, and is then shown as ArkType words it.
    return [];
  }
}
