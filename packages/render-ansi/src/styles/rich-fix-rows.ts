import type { Span } from "@x/span";
import type { ChangedLine } from "../content/changed-lines.js";
import type { Change } from "../content/changes.js";
import { gutterRow } from "../frame/gutter.js";
import { leftEdges } from "../frame/left-edges.js";
import type { Pin } from "../frame/mark.js";
import { drawRowsBelow } from "../frame/rows-below.js";
import { putTinted } from "../frame/tint.js";
import { windowsOf } from "../frame/windows.js";
import type { Page } from "./page.js";

/** How a fix is drawn: old and new lines, new lines with a sign each, or marks under the new text. */
export type FixForm = "diff" | "new lines" | "underline";

/** A line of a preview. Without a sign it stands behind the gutter, and its spans are underlined. */
export interface ChangedRow {
  readonly line: number;
  readonly text: string;
  readonly spans: readonly (Span & { readonly glyph?: string })[];
  readonly role: "removed" | "added";
  readonly sign?: "-" | "+" | "~";
}

const isEmpty = ({ start, end }: Span): boolean => start === end;

function keepsItsLine({ removed, added }: Change): boolean {
  return removed.length === 1 && added.length === 1;
}

function onlyInserts({ removed }: Change): boolean {
  return removed.every(({ spans }) => spans.every(isEmpty));
}

/** What is removed with nothing in its place, and a change of blanks, show only in a diff. */
function needsOldText({ source, edits, added }: Change): boolean {
  const isUnseen = ({ start, end, text }: Change["edits"][number]): boolean =>
    start < end && text.trim() === "" && source.text.slice(start, end) !== text;
  return added.length === 0 || edits.some(isUnseen);
}

export function formOf(changes: readonly Change[], isCompact: boolean): FixForm {
  const staysInLines = changes.every(keepsItsLine);
  if (!isCompact) return staysInLines && changes.every(onlyInserts) ? "underline" : "diff";
  if (changes.some(needsOldText)) return "diff";
  return staysInLines && changes.length === 1 ? "underline" : "new lines";
}

export function rowsOf({ removed, added }: Change, form: FixForm): ChangedRow[] {
  if (form === "underline") {
    const glyphAt = (index: number): string => {
      const old = removed[0]?.spans[index];
      return !old || isEmpty(old) ? "+" : "~";
    };
    return added.map(({ line, text, spans }) => {
      const marked = spans.map((span, index) => ({ ...span, glyph: glyphAt(index) }));
      return { line, text, spans: marked, role: "added" };
    });
  }
  const signOf = (line: ChangedLine): "+" | "~" =>
    form === "diff" || removed.length === 0 || isAllNew(line) ? "+" : "~";
  const newRows = added.map((line): ChangedRow => ({ ...line, role: "added", sign: signOf(line) }));
  if (form === "new lines") return newRows;
  const oldRows = removed.map((line): ChangedRow => ({ ...line, role: "removed", sign: "-" }));
  return [...oldRows, ...newRows];
}

function isAllNew({ text, spans }: ChangedLine): boolean {
  return spans.some(({ start, end }) => start === 0 && end === text.length);
}

/** A span without the blanks at its ends, unless it is all blanks. */
function trimmed(span: Span, text: string): Span {
  const part = text.slice(span.start, span.end);
  const start = span.end - part.trimStart().length;
  return start < span.end ? { start, end: span.start + part.trimEnd().length } : span;
}

export function drawChangedRows(page: Page, rows: readonly ChangedRow[]): void {
  const { sink, gutter } = page;
  const { look, limits } = page.context;
  const lines = rows.map((row) => {
    const { text, role } = row;
    const targets = row.spans.slice(0, limits.labels).map((span): Pin => {
      return { ...trimmed(span, text), role, glyph: span.glyph, message: [], messageWidth: 0 };
    });
    return { ...row, targets };
  });
  const lefts = leftEdges(lines, gutter.room, look);
  lines.forEach(({ line, text, targets, role, sign }, index) => {
    for (const window of windowsOf(text, targets, gutter.room, look, lefts[index])) {
      const hasText = window.shown !== "";
      if (sign) {
        sink.row();
        sink.put(String(line).padStart(gutter.digits), "gutter", "gutter");
        sink.put(" ", undefined, "gutter");
        sink.put(sign, role, "gutter");
        if (hasText) sink.put(" ", undefined, "gutter");
      } else {
        gutterRow(sink, gutter, hasText, line);
      }
      putTinted(sink, window, targets);
      if (sign || targets.length === 0) continue;
      drawRowsBelow(sink, window, [], 0, gutter, look);
    }
  });
}
