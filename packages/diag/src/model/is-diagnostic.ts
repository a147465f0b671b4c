import type { Diagnostic } from "./diagnostic.js";
import { lengthOf, read } from "./read.js";
import { SEVERITIES } from "./severity.js";

type Check = (value: unknown) => boolean;
type Shape = Readonly<Record<string, Check>>;

/**
 * Whether a value of unknown origin has the shape of a diagnostic, so that a renderer can trust it.
 * It leaves `cause` and `data`, which can nest without end, to the caller.
 */
export function isDiagnostic(value: unknown): value is Diagnostic {
  return has(value, {
    severity: oneOf(...SEVERITIES),
    message: isText,
    labels: listOf(isLabel),
    notes: listOf(isNote),
    fixes: listOf(isFix),
    tags: listOf(oneOf("unnecessary", "deprecated")),
    variables: listOf((each) => has(each, { name: isText, type: mayBeText, value: mayBeText })),
    stack: listOf((each) => has(each, { name: mayBeText, location: optional(isLabel) })),
    code: mayBeText,
    url: mayBeText,
    explanation: mayBeText,
    tool: mayBeText,
    phase: mayBeText,
    context: mayBeText,
    expected: mayBeText,
    actual: mayBeText,
    expression: mayBeText,
  } satisfies Record<Exclude<keyof Diagnostic, "cause" | "data">, Check>);
}

function isLabel(value: unknown): boolean {
  return has(value, {
    file: isText,
    span: optional((span) => has(span, { start: isNumber, end: isNumber })),
    range: optional((range) => has(range, { start: isPosition, end: optional(isPosition) })),
    message: mayBeText,
    excerpt: optional((excerpt) => has(excerpt, { line: isNumber, text: isText })),
  });
}

function isPosition(value: unknown): boolean {
  return has(value, { line: isNumber, column: optional(isNumber) });
}

function isNote(value: unknown): boolean {
  return has(value, { kind: oneOf("note", "help"), message: isText, labels: listOf(isLabel) });
}

function isFix(value: unknown): boolean {
  return has(value, {
    message: isText,
    applicability: oneOf("safe", "unsafe", "display"),
    edits: (edits) => edits !== undefined && listOf(isEdit)(edits),
  });
}

function isEdit(value: unknown): boolean {
  const end = read(value, "span") ?? read(read(value, "range"), "end");
  return end !== undefined && isLabel(value) && has(value, { text: isText, oldText: mayBeText });
}

function has(value: unknown, shape: Shape): boolean {
  if (typeof value !== "object" || value === null) return false;
  return Object.entries(shape).every(([key, check]) => check(read(value, key)));
}

/** An array whose items all pass, or nothing. */
function listOf(check: Check): Check {
  return optional((list) => {
    const length = lengthOf(list);
    if (length === undefined) return false;
    for (let index = 0; index < length; index++) if (!check(read(list, index))) return false;
    return true;
  });
}

function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

function oneOf(...allowed: readonly unknown[]): Check {
  return (value) => allowed.includes(value);
}

function isText(value: unknown): boolean {
  return typeof value === "string";
}

function mayBeText(value: unknown): boolean {
  return value === undefined || isText(value);
}

function isNumber(value: unknown): boolean {
  return typeof value === "number";
}
