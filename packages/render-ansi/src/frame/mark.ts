import type { PlaceInText } from "@x/diag/internal";
import type { Span } from "@x/span";
import type { Role } from "../look/theme.js";

/** A label as a frame draws it. `start` is an offset in its first line, and `end` in its last. */
export interface Mark extends Span {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly role: Role;
  readonly message: string | undefined;
}

/** The part of a mark that lies on one line. */
export interface Pin extends Span {
  readonly role: Role;
  /** Safe lines. */
  readonly message: readonly string[];
  /** The cells that the message would take on one row. */
  readonly messageWidth: number;
  /** Which end of a multi-line mark this is, if it is one. */
  readonly edge?: "top" | "bottom" | undefined;
  /** The cell of the margin that joins the two ends. */
  readonly lane?: number | undefined;
  /** What to underline with, if not the glyph of its role. */
  readonly glyph?: string | undefined;
}

export function markOf(
  { source, range: { start, end }, precision, lastLine }: PlaceInText,
  role: Role,
  message?: string,
): Mark {
  const endsWithBreak = lastLine < end.line;
  const indent = precision === "line" ? Math.max(source.lineText(start.line).search(/\S/), 0) : 0;
  return {
    firstLine: start.line,
    lastLine,
    start: start.column - 1 + indent,
    end: endsWithBreak ? source.lineText(lastLine).length : end.column - 1,
    role,
    message,
  };
}
