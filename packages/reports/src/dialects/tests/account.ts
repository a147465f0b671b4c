// Reads what a runner says of a failed test: the reason, the two values, and the calls.
import { hasGutter, isCaretRow } from "../../places/drawing.js";
import { indentOf } from "../../places/lines.js";
import { isBlank } from "../../text/scene.js";
import { parseCall, type Call } from "./calls.js";

/** What is known of why a test failed. */
export interface Account {
  readonly reason: string;
  readonly expected?: string | undefined;
  readonly actual?: string | undefined;
  /** The innermost first. */
  readonly calls: readonly Call[];
}

const PLACELESS_CALL = /^\s+at \S.{0,1024}[)>](?: \{|,)?$/;
const PYTEST_REASON = /^E(?: {3}|$)/;
/** Playwright repeats the test's place and name above the reason. */
const HEADING = /^\s*(?:\[\S{1,100}\] › )?\S{1,1024}:\d{1,9}:\d{1,9} › /;
const ERROR_NAME = /^[\w.]{0,100}(?:Error|Exception)(?: \[\w{1,100}\])?: /;
const EXPECTED = /^\s*expected: +(\S.*)/i;
const ACTUAL = /^\s*(?:actual|received|got): +(\S.*)/i;
const IN_ONE_LINE = /expected: ?<(.{0,1000})> but was: ?<(.{0,1000})>$/;
/** How Vitest sets two short values against each other. */
const SHORT_DIFF = /\n+- Expected:? *\n\+ Received:? *\n\n- (.*)\n\+ (.*)$/;

export function readAccount(text: string): Account {
  const rows = unwrapped(text.split(/\r?\n/));
  const callOfRow = rows.map(parseCall);
  const calls = callOfRow.filter((call) => call !== undefined);
  if (calls[0]?.isOutermostFirst) calls.reverse();

  const isCall = (row: string, index: number): boolean =>
    callOfRow[index] ? !callOfRow[index].hasMessage : PLACELESS_CALL.test(row);
  const { reason, ...values } = splitValues(withoutRepeat(reasonRows(rows, isCall)));
  // Node prints the two values among the fields that follow the stack.
  const field = (pattern: RegExp): string | undefined =>
    valueIn(rows.slice(rows.findIndex(isCall) + 1), pattern)?.replace(/,$/, "");
  const hasFields = rows.some((row) => /^\s+operator: '/.test(row));
  const fields = hasFields ? { expected: field(EXPECTED), actual: field(ACTUAL) } : {};
  const areWhole = Object.values(fields).every((value) => value && !/[[{]$/.test(value));
  return { reason, calls, ...(areWhole && fields), ...values };
}

/** node:test wraps the test's own error in one that says nothing more. */
function unwrapped(rows: readonly string[]): readonly string[] {
  const isWrapped = rows.some((row) => row.startsWith("  code: 'ERR_TEST_FAILURE'"));
  const at = isWrapped ? rows.findIndex((row) => row.startsWith("  cause: ")) : -1;
  if (at < 0) return rows;
  const inner = rows.slice(at, rows.lastIndexOf("}")).map((row) => row.slice(2));
  return inner.with(0, inner[0]?.slice("cause: ".length) ?? "");
}

/** The rows that say what went wrong, without the stack and the quoted code. */
function reasonRows(
  rows: readonly string[],
  isCall: (row: string, index: number) => boolean,
): string[] {
  const lastMarked = rows.findLastIndex((row) => PYTEST_REASON.test(row));
  if (lastMarked >= 0) {
    const before = rows.slice(0, lastMarked).findLastIndex((row) => !PYTEST_REASON.test(row));
    return dedented(rows.slice(before + 1, lastMarked + 1).map((row) => row.slice(1)));
  }
  if (rows.some((row) => row.startsWith("Traceback (most recent call last)"))) {
    const lastCall = rows.findLastIndex(isCall);
    const start = rows.findIndex((row, index) => index > lastCall && /^\S/.test(row));
    return start < 0 ? [] : rows.slice(start);
  }
  // The reason stands either above the calls or below them.
  const isDrawing = (row: string, index: number): boolean =>
    hasGutter(row) ||
    HEADING.test(row) ||
    isCaretRow(row) ||
    (index > 0 && isCaretRow(rows[index + 1] ?? ""));
  const kept: string[] = [];
  for (const [index, row] of rows.entries()) {
    if (isCall(row, index)) {
      if (kept.length > 0) break;
    } else if (!isDrawing(row, index) && (kept.length > 0 || !isBlank(row))) {
      kept.push(row);
    }
  }
  return dedented(kept);
}

/** Takes away the indentation that all rows share. */
export function dedented(rows: readonly string[]): string[] {
  const margin = rows.reduce(
    (least, row) => (isBlank(row) ? least : Math.min(least, indentOf(row))),
    Infinity,
  );
  return rows.map((row) => row.slice(margin).trimEnd());
}

/** Mocha prints an error's message, and then its stack, which starts with the message again. */
function withoutRepeat(rows: string[]): string[] {
  const [first] = rows;
  const at = rows.findIndex((row) => ERROR_NAME.test(row) && row.replace(ERROR_NAME, "") === first);
  return at > 0 ? rows.slice(0, at) : rows;
}

function valueIn(rows: readonly string[], pattern: RegExp): string | undefined {
  const [only, other] = rows.flatMap((row) => pattern.exec(row)?.[1] ?? []);
  return other === undefined ? only : undefined;
}

/** Moves the two values out of the reason, where it gives each in one row. */
function splitValues(rows: readonly string[]): Omit<Account, "calls"> {
  const join = (kept: readonly string[]): string => kept.join("\n").trim();
  const isValue = (row = ""): boolean => EXPECTED.test(row) || ACTUAL.test(row);
  const [expected, actual] = [valueIn(rows, EXPECTED), valueIn(rows, ACTUAL)];
  // A value that goes on in the next row stays where it is.
  const areWhole = rows.every((row, at) => !isValue(rows[at - 1]) || isValue(row) || isBlank(row));
  if (expected !== undefined && actual !== undefined && areWhole) {
    return { reason: join(rows.filter((row) => !isValue(row))), expected, actual };
  }
  const reason = join(rows).replace(/\n{3,}/g, "\n\n");
  const diff = SHORT_DIFF.exec(reason);
  const values = diff ?? IN_ONE_LINE.exec(rows[0]?.slice(-2048) ?? "");
  if (!values) return { reason };
  return { reason: reason.slice(0, diff?.index), expected: values[1], actual: values[2] };
}
