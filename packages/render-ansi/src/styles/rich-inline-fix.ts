import type { Diagnostic } from "@x/diag";
import { locate, type Located } from "@x/diag/internal";
import type { RenderContext } from "../content/context.js";
import { locateEdits } from "../content/edits.js";
import { fixInWords } from "../content/fix-words.js";
import { locateLabels, type LocatedLabel } from "../content/labels.js";
import { changingPart, previewOf } from "../content/preview.js";

// The first is rustc's limit. Beyond the second, the new text is easier to read in its line.
const MOST_WORDS = 9;
const LONGEST_TEXT = 60;

/** A diagnostic's only fix as a label, if it is short enough: ``help: add a comma: `,` ``. */
export function inlineFix(
  diagnostic: Diagnostic,
  context: RenderContext,
): LocatedLabel | undefined {
  const [fix, other] = diagnostic.fixes ?? [];
  if (!fix || other || fix.edits.length !== 1) return undefined;
  const { message } = fix;
  if (fix.edits[0]?.file !== diagnostic.labels?.[0]?.file) return undefined;
  if (message.includes("\n") || message.split(/\s+/).length > MOST_WORDS) return undefined;

  const [file] = previewOf(fix, locateEdits(fix, diagnostic, context)).drawn;
  const whole = file?.edits[0];
  if (!file || !whole) return undefined;
  const { source } = file;
  const core = changingPart(source.text, whole);
  if (!core) return undefined;
  // Blanks cannot be seen between quotes.
  if ((source.text.slice(core.start, core.end) + core.text).trim() === "") return undefined;
  // A label would mark all that the edit spans, though little of it changes.
  const isOneWord = /^\w+$/.test(source.text.slice(whole.start, whole.end));
  const keepsBothEnds = !isOneWord && core.start > whole.start && core.end < whole.end;
  const keepsLongEnd = /\S\s+\S+\s+\S/.test(
    source.text.slice(core.end, whole.end).slice(0, LONGEST_TEXT),
  );
  if (keepsBothEnds || keepsLongEnd) return undefined;
  const isLong = whole.text.length > LONGEST_TEXT || /[\r\n]/.test(whole.text);
  if (isLong || source.lineAt(whole.start) < source.lineAt(whole.end)) return undefined;

  const place = locate(
    { file: diagnostic.labels?.[0]?.file ?? source.name, span: whole },
    () => source,
  );
  // Under a whole label, "remove this" would ask for too much.
  const pointsAtItself = whole.text === "" && /\bth(?:is|ese)\b/.test(message);
  const labels = pointsAtItself ? [] : locateLabels(diagnostic.labels, context);
  const host = labels.find((label) => isLedBy(label.place, place));
  const words = fixInWords(message, source.text.slice(whole.start, whole.end), whole.text, !!host);
  return { place: host?.place ?? place, message: `help: ${words}`, primary: false };
}

/** Whether an edit is the first part of a one-line label, which then has one underline for both. */
function isLedBy(label: Located, edit: Located): boolean {
  const [outer, inner] = [label.text, edit.text];
  if (!outer || !inner || label.file !== edit.file || outer.precision !== "column") return false;
  const isOneLine = outer.lastLine === outer.range.start.line;
  const isSameText = outer.source.firstLine === inner.source.firstLine;
  return (
    isOneLine &&
    isSameText &&
    outer.span.start === inner.span.start &&
    inner.span.end < outer.span.end
  );
}
