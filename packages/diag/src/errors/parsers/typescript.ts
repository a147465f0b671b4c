import { Source } from "@x/source";
import type { Label, Note, Severity } from "../../model/diagnostic.js";
import { itemsOf, read } from "../../model/read.js";
import { excerptOf } from "../../resolving/excerpts.js";
import { bomLength, numberAt, textAt, type ErrorReader } from "./reading.js";

/** By `ts.DiagnosticCategory`. */
const SEVERITIES: readonly Severity[] = ["warning", "error", "hint", "info"];
const MAX_ITEMS = 100;
const LONGEST_EXCERPT = 4096;

/** Reads a `ts.Diagnostic`, with its chain of messages and its related places. */
export const readTypeScript: ErrorReader = (error, source) => {
  const severity = SEVERITIES[numberAt(error, "category") ?? -1];
  if (!severity || read(error, "messageText") === undefined) return undefined;
  const notes = itemsOf(read(error, "relatedInformation"), MAX_ITEMS).map((related): Note => {
    const labels = labelsOf(related, source);
    return { kind: "note", message: messageOf(related), ...(labels && { labels }) };
  });
  const code = numberAt(error, "code");
  return {
    severity,
    message: messageOf(error),
    code: code === undefined ? undefined : `TS${code}`,
    labels: labelsOf(error, source),
    notes,
  };
};

/** Each link of a chain goes on a line of its own, indented as tsc does it. */
function messageOf(diagnostic: unknown): string {
  const lines: string[] = [];
  const add = (link: unknown, depth: number): void => {
    if (lines.length === MAX_ITEMS) return;
    const text = typeof link === "string" ? link : (textAt(link, "messageText") ?? "");
    lines.push("  ".repeat(depth) + text);
    for (const next of itemsOf(read(link, "next"), MAX_ITEMS)) add(next, depth + 1);
  };
  add(read(diagnostic, "messageText"), 0);
  return lines.join("\n");
}

function labelsOf(diagnostic: unknown, given: Source | undefined): Label[] | undefined {
  const file = textAt(diagnostic, "file", "fileName");
  const text = textAt(diagnostic, "file", "text");
  const start = numberAt(diagnostic, "start");
  if (file === undefined) return undefined;
  if (text === undefined || start === undefined) return [{ file }];
  const end = start + (numberAt(diagnostic, "length") ?? 0);

  // tsc drops a byte order mark when it reads a file.
  const skipped = given && given.text !== text ? bomLength(given) : 0;
  if (given?.text.slice(skipped) === text) {
    return [given.label({ start: start + skipped, end: end + skipped })];
  }
  // Lines and columns hold whether or not the file has one, and offsets would not.
  const own = sourceOf(read(diagnostic, "file") as object, file, text);
  const range = own.rangeOf({ start, end });
  const excerpt = excerptOf(range, own, LONGEST_EXCERPT);
  return [{ file, range, ...(excerpt && { excerpt }) }];
}

const sources = /* @__PURE__ */ new WeakMap<object, Source>();

/** One line index serves all the diagnostics of a `SourceFile`. */
function sourceOf(sourceFile: object, name: string, text: string): Source {
  const known = sources.get(sourceFile);
  const source = known?.text === text ? known : new Source(name, text);
  sources.set(sourceFile, source);
  return source;
}
