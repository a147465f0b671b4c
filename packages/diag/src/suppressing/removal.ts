import type { GuardedEdit, Source } from "@x/source";
import type { Span } from "@x/span";
import type { Word } from "./directive.js";

/** Takes a comment out, with its line if it stood alone. The code around it keeps its meaning. */
export function removeComment({ start, end }: Span, source: Source): GuardedEdit {
  const { text } = source;
  const [firstLine, lastLine] = [source.lineAt(start), source.lineAt(end)];
  const lineStart = source.lineSpan(firstLine).start;
  const lineEnd = source.lineSpan(lastLine).end;
  const codeEnd = lineStart + text.slice(lineStart, start).trimEnd().length;
  const codeStart = lineEnd - text.slice(end, lineEnd).trimStart().length;
  const [isFirst, isLast] = [codeEnd === lineStart, codeStart === lineEnd];

  if (isFirst && isLast) {
    const nextLine = source.hasLine(lastLine + 1) ? source.lineSpan(lastLine + 1).start : lineEnd;
    return source.editAt({ start: lineStart, end: nextLine }, "");
  }
  if (isLast) return source.editAt({ start: codeEnd, end: lineEnd }, "");
  if (isFirst) return source.editAt({ start, end: codeStart }, "");
  // A comment parts two tokens, and a line break in it can end a statement.
  const separator = /\r\n?|\n/.exec(text.slice(start, end))?.[0] ?? " ";
  return source.editAt({ start: codeEnd, end: codeStart }, separator);
}

/** Takes a code out of a list with one of its commas, so that all but the kept can go at once. */
export function removeCode(
  code: Word,
  codes: readonly Word[],
  firstKept: Word,
  source: Source,
): GuardedEdit {
  const index = codes.indexOf(code);
  const span =
    code.start < firstKept.start
      ? { start: code.start, end: codes[index + 1]?.start ?? code.end }
      : { start: codes[index - 1]?.end ?? code.start, end: code.end };
  return source.editAt(span, "");
}
