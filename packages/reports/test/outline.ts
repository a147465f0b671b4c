// A small project, and a way to write down in a few rows all that is read from a report about it.
import type { Diagnostic, Label } from "@x/diag";
import { Source, toLookup, type Lookup } from "@x/source";
import { StreamReader, type Entry, type StreamContext } from "../src/internal.js";

/** Line 12. `alpha` is in column 7, `beta` in 15, and `gamma` in 20. */
export const PLAIN = "const alpha = beta(gamma, 10);";
/** Line 13. `delta` is at UTF-16 unit 11, byte 14 and cell 19. */
export const TABBED = "\tlet é漢 = delta + omega;";
/** Line 14. `delta` is at code point 13, UTF-16 unit 14 and byte 16. */
export const ASTRAL = 'say("😀") + (delta) + omega;';
/** Eleven lines of four characters put line 12 at offset 44. */
export const TEXT: string = `${"one\n".repeat(11)}${PLAIN}\n${TABBED}\n${ASTRAL}\n`;

/** Every file called `a.something` has that text, as have `Makefile` and `my app/a.c`. */
export const project: Lookup = toLookup((name) =>
  /^(?:(?:my app\/)?a\.\w+|Makefile)$/.test(name) ? new Source(name, TEXT) : undefined,
);

export const filesOf = (files: Record<string, string>): Lookup =>
  toLookup(Object.entries(files).map(([name, text]) => new Source(name, text)));

/** A row of marks under a quote that has `margin` before it, from a column on. */
export const under = (margin: string, column: number, marks: string): string =>
  margin + " ".repeat(column - 1) + marks;

function placeOf({ file, range, span, excerpt, message }: Label, lookup: Lookup): string {
  const text = span && lookup(file)?.text.slice(span.start, span.end);
  const [start, end] = [range?.start, range?.end].map(
    (at) => at && [at.line, at.column].filter((each) => each !== undefined).join(":"),
  );
  const numbers = text === undefined ? [start, end].filter(Boolean).join("-") : range?.start.line;
  const parts = [
    numbers ? `${file}:${numbers}` : file,
    text === undefined ? range?.unit : `‹${text}›`,
    excerpt && `was ${JSON.stringify(excerpt.text)}`,
    message && `(${message})`,
  ];
  return parts.filter(Boolean).join(" ");
}

function rowsOf(diagnostic: Diagnostic, lookup: Lookup, flags: string[] = []): string[] {
  const { severity, code, tool, message, labels = [], notes = [], fixes = [] } = diagnostic;
  const { expected, actual, stack, cause, url, context } = diagnostic;
  const place = (label: Label) => placeOf(label, lookup);
  const head = [severity, code, tool && `by ${tool}`, labels[0] && place(labels[0]), ...flags];
  const details = [
    ...labels.slice(1).map((label) => `${label.primary ? "primary" : "label"} ${place(label)}`),
    ...notes.map(
      (note) => `${[note.kind, ...(note.labels ?? []).map(place)].join(" ")}: ${note.message}`,
    ),
    ...fixes.map(({ applicability, message: title, edits }) => {
      const changes = edits.map(({ file, span, range, text }) => {
        const at = span ? `${span.start}-${span.end}` : place({ file, range });
        return `${at} ${JSON.stringify(text)}`;
      });
      return `${applicability} fix ${changes.join(", ")}: ${title}`;
    }),
    (expected ?? actual) !== undefined && `expected ${expected}, actual ${actual}`,
    stack && `stack ${stack.map(({ location }) => (location ? place(location) : "?")).join(" ")}`,
    ...(cause ? rowsOf(cause, lookup).map((row) => `cause ${row.trim()}`) : []),
    url,
    context,
  ];
  return [
    `${head.filter(Boolean).join(" ")}: ${message}`,
    ...details.filter(Boolean).map((row) => `  ${row}`),
  ];
}

function rowsOfEntry(entry: Entry, lookup: Lookup): string[] {
  switch (entry.kind) {
    case "diagnostic": {
      const flags = [entry.isBreakdown && "breakdown", entry.isSeverityGuessed && "guessed"];
      return rowsOf(entry.diagnostic, lookup, flags.filter(Boolean));
    }
    case "log":
      return [`> ${entry.text}`];
    case "count":
    case "repeat":
      return [`${entry.kind} of ${entry.lines.length}`];
    case "fault":
      return [`${entry.isForeign ? "foreign" : "fault"} ${entry.error.message}`];
    case "changed":
      return [`changed ${entry.file}`];
    default:
      return [];
  }
}

/** A row for each finding, each of its parts, and each line that is passed through. */
export function outline(lines: readonly string[], options: Partial<StreamContext> = {}): string[] {
  const context = { from: "auto", columns: undefined, lookup: project, nameOf: String, ...options };
  const rows: string[] = [];
  const reader = new StreamReader(context, (entry) => {
    rows.push(...rowsOfEntry(entry, context.lookup));
  });
  reader.push(`${lines.join("\n")}\n`);
  reader.end();
  return rows;
}

/** The outline of lines of which none is read. */
export const logs = (...lines: string[]): string[] => lines.map((line) => `> ${line}`);
