import type { Diagnostic, Fix } from "@x/diag";
import type { Position, Range } from "@x/span";
import * as v from "valibot";
import { compact } from "../core/compact.js";
import { targetOf, type Context, type Target } from "../core/context.js";
import { severityOfLevel } from "../core/levels.js";
import { count, isRecord, once, validate } from "../core/validate.js";
import { indexAtCell } from "../places/cells.js";
import { SHELLCHECK_COUNTS } from "../places/conventions.js";
import { toolLine } from "../places/lines.js";
import { editOfRange, labelOfRange } from "../places/tool-range.js";
import type { JsonDialect } from "./dialect.js";

const schema = once(() => {
  const place = { line: count(), column: count(), endLine: count(), endColumn: count() };
  const replacements = v.array(v.object({ ...place, replacement: v.string() }));
  return v.array(
    v.object({
      ...place,
      file: v.string(),
      level: v.string(),
      code: count(),
      message: v.string(),
      fix: v.nullish(v.object({ replacements })),
    }),
  );
});

type Comment = v.InferOutput<ReturnType<typeof schema>>[number];
type Place = Pick<Comment, "line" | "column" | "endLine" | "endColumn">;

/** A column with tab stops of 8, as one that counts a tab once. */
function withNarrowTabs({ source }: Target, { line, column }: Position): Position {
  const span = source && toolLine(source, line, SHELLCHECK_COUNTS.breaks);
  if (!span) return { line, column };
  const start = line === 1 ? 0 : span.start;
  const text = source.text.slice(start, span.end);
  const offset = start + Math.min(indexAtCell(text, column - 1, "utf-32"), text.length);
  return { line, column: source.toCodePointOffset(offset) - source.toCodePointOffset(start) + 1 };
}

function toDiagnostic(comment: Comment, hasTabStops: boolean, context: Context): Diagnostic {
  const target = targetOf(comment.file, context);
  const at = (line: number, column: number): Position =>
    hasTabStops ? withNarrowTabs(target, { line, column }) : { line, column };
  const rangeOf = ({ line, column, endLine, endColumn }: Place): Range => ({
    start: at(line, column),
    end: at(endLine, endColumn),
  });

  const { start, end } = rangeOf(comment);
  const isPoint = start.line === end.line && start.column === end.column;
  const edits = (comment.fix?.replacements ?? []).map((each) =>
    editOfRange(target, rangeOf(each), each.replacement, SHELLCHECK_COUNTS),
  );
  // Its fixes change what a script does, as quoting does. Without the text, tab stops cannot be undone.
  const applicability = hasTabStops && !target.source ? "display" : "unsafe";
  const fix: Fix = { message: "apply ShellCheck's suggestion", applicability, edits };
  return compact({
    severity: severityOfLevel(comment.level) ?? "error",
    message: comment.message,
    code: `SC${comment.code}`,
    labels: [labelOfRange(target, { start, end: isPoint ? undefined : end }, SHELLCHECK_COUNTS)],
    fixes: edits.length > 0 ? [fix] : undefined,
    url: `https://www.shellcheck.net/wiki/SC${comment.code}`,
    tool: "shellcheck",
  });
}

const isComment = (value: unknown): boolean =>
  isRecord(value) && typeof value.code === "number" && "endColumn" in value && "level" in value;

export const shellcheckJson: JsonDialect = {
  name: "shellcheck-json",
  shape: "ShellCheck's JSON",
  writers: "`shellcheck -f json1`, and `-f json`",
  recognises(value) {
    if (!isRecord(value)) return Array.isArray(value) && isComment(value[0]);
    const { comments, ...others } = value;
    const isAlone = Array.isArray(comments) && Object.keys(others).length === 0;
    return isAlone && (comments.length === 0 || isComment(comments[0]));
  },
  open: (context, emit) => ({
    read(value) {
      // The older format is a bare list, and counts tab stops.
      const isOlder = !isRecord(value);
      const comments = isOlder
        ? validate(schema(), value)
        : validate(schema(), value.comments, "comments");
      for (const comment of comments) {
        emit({ kind: "diagnostic", diagnostic: toDiagnostic(comment, isOlder, context) });
      }
    },
  }),
};
