import type { Diagnostic, Fix, SourceEdits } from "@x/diag";
import { compareLocations } from "@x/span";
import { changesOf, type Change } from "../content/changes.js";
import type { RenderContext } from "../content/context.js";
import { describeEdits, locateEdits } from "../content/edits.js";
import { changingPart, previewOf } from "../content/preview.js";
import { notShown } from "../content/words.js";
import { foldRow } from "../frame/gutter.js";
import type { Page, Section } from "./page.js";
import { drawChangedRows, formOf, rowsOf, type ChangedRow } from "./rich-fix-rows.js";

function drawChanges(page: Page, changes: readonly Change[], anchorFile: string | undefined): void {
  const { look, limits, compactFixes } = page.context;
  const form = formOf(changes, compactFixes);
  const left = { removed: limits.lines, added: limits.lines };
  let leftOut = 0;
  let previous: Change | undefined;
  for (const change of changes) {
    const all = rowsOf(change, form);
    const rows = all.filter(({ role }: ChangedRow) => left[role]-- > 0);
    leftOut += all.length - rows.length;
    if (rows.length === 0) continue;

    const { place } = change;
    if (place.file !== previous?.place.file) {
      if (previous) page.blank();
      if (previous || place.file !== anchorFile) {
        page.place(previous ? "otherFile" : "pointer", place);
      }
      page.blank();
    } else if (form === "new lines" && change.source === previous.source) {
      drawBetween(page, previous, change);
    } else if ((place.start?.line ?? 0) > previous.lastLine + 1) {
      foldRow(page.sink, look);
    }
    drawChangedRows(page, rows);
    previous = change;
  }
  if (previous && form !== "underline") page.blank();
  if (leftOut > 0) page.bullet("note", notShown(leftOut, "changed line"));
}

const MOST_LINES_BETWEEN = 3;

/** Draws the unchanged lines between two changes, with a fold if they are many, as rustc does. */
function drawBetween(page: Page, previous: Change, next: Change): void {
  const { source, shift } = next;
  const first = (previous.added.at(-1)?.line ?? 0) + 1;
  const last = (next.added[0]?.line ?? 0) - 1;
  const drawLine = (line: number): void => {
    const text = source.lineText(line - shift);
    drawChangedRows(page, [{ line, text, spans: [], role: "added" }]);
  };
  if (last - first < MOST_LINES_BETWEEN) {
    for (let line = first; line <= last; line++) drawLine(line);
    return;
  }
  drawLine(first);
  foldRow(page.sink, page.context.look);
  drawLine(last);
}

function narrowed({ source, edits }: SourceEdits): SourceEdits {
  return { source, edits: edits.flatMap((edit) => changingPart(source.text, edit) ?? []) };
}

/** Alternatives that have one message share it. In the compact form they must share a place too. */
function sharesHeading(fix: Fix, previous: Fix | undefined, context: RenderContext): boolean {
  if (fix.message !== previous?.message) return false;
  const [edit, other] = [fix.edits[0], previous.edits[0]];
  return !context.compactFixes || (!!edit && !!other && compareLocations(edit, other) === 0);
}

/** A fix as the lines that it changes. */
export function fixSection(
  fix: Fix,
  previous: Fix | undefined,
  diagnostic: Diagnostic,
  context: RenderContext,
): Section {
  const { drawn, undrawn } = previewOf(fix, locateEdits(fix, diagnostic, context));
  const files = context.compactFixes ? drawn.map(narrowed) : drawn;
  const changes = changesOf(files, context.look.width * 32);
  const lastLineOf = ({ removed, added }: Change): number =>
    Math.max(removed.at(-1)?.line ?? 0, added.at(-1)?.line ?? 0);
  const anchorFile = diagnostic.labels?.[0]?.file;
  const anchorName = anchorFile && (context.lookup(anchorFile)?.name ?? anchorFile);
  return {
    lastLine: changes.reduce((line, change) => Math.max(line, lastLineOf(change)), 0),
    draw(page) {
      const inWords = describeEdits(undrawn, context);
      if (changes.length === 0) {
        page.bullet("help", [fix.message, ...inWords].join("\n"));
        return;
      }
      if (!sharesHeading(fix, previous, context)) page.heading("help", fix.message);
      drawChanges(page, changes, anchorName);
      if (inWords.length > 0) page.bullet("also", inWords.join("\n"));
    },
  };
}
