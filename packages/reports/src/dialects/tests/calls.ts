// Finds the calls in the text of a failed test. Only a row that is a call as a whole counts, since
// what a test compares may look like a place too.
import { fromFileUri } from "@x/source";
import { numbersOf } from "../../text/header.js";
import { looksLikePath, mayBePath } from "../../text/names.js";
import { JAVASCRIPT_FILE, RUST_PANIC, V8, type Tool } from "../../text/tools.js";

/** A place on the stack of a failed test. */
export interface Call {
  readonly file: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** How its column counts, where that is known. */
  readonly tool?: Tool | undefined;
  /** The folders that a bare name lies in, by its package. */
  readonly folder?: string | undefined;
  readonly isOutermostFirst?: boolean | undefined;
  /** Whether its row says what went wrong too. */
  readonly hasMessage?: boolean | undefined;
}

interface Shape extends Pick<Call, "tool" | "isOutermostFirst" | "hasMessage"> {
  readonly pattern: RegExp;
}

const LONGEST_ROW = 1024;

const LINE = String.raw`(?<line>\d{1,9})`;
const COLUMN = String.raw`:${LINE}:(?<column>\d{1,9})`;
const shape = (source: string, more?: Omit<Shape, "pattern">): Shape => ({
  pattern: new RegExp(`^${source}$`),
  ...more,
});

const shapes = (): readonly Shape[] => [
  // JavaScript. node:test leaves out the `at`, and Vitest has a sign of its own.
  shape(String.raw`(?:at )?[^\s(+-][^(]* \((?<file>.+)${COLUMN}\)(?: \{|,)?`),
  shape(String.raw`❯ (?:[\w.<>$]+ )?(?<file>.+)${COLUMN}`),
  shape(String.raw`at (?:async )?(?<file>.+)${COLUMN}(?: \{|,)?`),
  shape(String.raw`(?:async )?(?<file>(?:file:|node:|/|[A-Za-z]:\\).*)${COLUMN}`),
  // Rust
  shape(String.raw`thread '.*' (?:\(\d+\) )?panicked at (?<file>.+)${COLUMN}:`, {
    tool: RUST_PANIC,
  }),
  // Python and pytest
  shape(String.raw`File "(?<file>.+)", line ${LINE}(?:, in .*)?`, { isOutermostFirst: true }),
  shape(String.raw`(?<file>\S.*\.py):${LINE}:(?: in \S+| [\w.]+)?`, { isOutermostFirst: true }),
  // The JVM and .NET
  shape(String.raw`at (?:\S*/)?(?<member>[\w$.]+)\.[^.(]+\((?<file>[\w$]+\.\w+):${LINE}\)`),
  shape(String.raw`at [^(]+\([^)]*\) in (?<file>.+):line ${LINE}`),
  // Perl and Bats
  shape(String.raw`(?:Failed test )?at (?<file>.+) line ${LINE}\.`),
  shape(String.raw`\(?(?:from function \S+ )?in (?:test )?file (?<file>.+), line ${LINE}[,)]`),
  // Ruby, PHP and GoogleTest
  shape(String.raw`(?:# )?(?<file>\S+?):${LINE}(?::(?<column>\d{1,9})|:in .*)?`),
  shape(String.raw`\S+ \[(?<file>\S+):${LINE}\]:`),
  // Go, whose last row of a test's log is the one that failed it
  shape(String.raw`(?<file>\S+?):${LINE}(?::\d{1,9})?: .*`, {
    isOutermostFirst: true,
    hasMessage: true,
  }),
];
let compiled: readonly Shape[] | undefined;

/** The call that a row stands for, if it does. */
export function parseCall(row: string): Call | undefined {
  if (row.length > LONGEST_ROW) return undefined;
  const text = row.trim();
  for (const { pattern, ...habits } of (compiled ??= shapes())) {
    const groups = pattern.exec(text)?.groups;
    if (groups?.file === undefined) continue;
    const file = fromFileUri(groups.file) ?? groups.file;
    const isFile = file.startsWith("node:") || looksLikePath(file.replaceAll(" ", ""));
    if (!isFile || !mayBePath(file)) continue;
    const { line, column } = numbersOf(groups);
    const folder = groups.member?.split(".").slice(0, -1).join("/");
    const tool = habits.tool ?? (JAVASCRIPT_FILE.test(file) ? V8 : undefined);
    return { file, line, column: tool && column, folder, ...habits, tool };
  }
  return undefined;
}
