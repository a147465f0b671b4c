import type { Diagnostic, FileEdit, Fix } from "@x/diag";
import { locate, type Located } from "@x/diag/internal";
import type { RenderContext } from "./context.js";
import { formatPlace } from "./labels.js";
import { notShown } from "./words.js";

/** An edit, and where it is. */
export interface LocatedEdit {
  readonly edit: FileEdit;
  readonly place: Located;
}

/** Locates a fix's edits, borrowing the excerpts of the diagnostic's labels where it must. */
export function locateEdits(
  fix: Fix,
  { labels = [] }: Diagnostic,
  { lookup, limits }: RenderContext,
): LocatedEdit[] {
  return fix.edits.map((edit) => {
    const { file, range } = edit;
    const lenders = range && !lookup(file) ? labels.slice(0, limits.labels) : [];
    for (const { excerpt } of lenders.filter((label) => label.file === file)) {
      const place = locate({ file, range, excerpt }, lookup);
      // The span counts from the start of the file, which an excerpt does not have.
      if (range && place.text?.isPartial === false) {
        return { edit: { ...edit, span: undefined, range }, place };
      }
    }
    return { edit, place: locate(edit, lookup) };
  });
}

const LONGEST_QUOTE = 80;

/** Text inside a sentence: on one line, and cut if it is long. Not yet safe to print. */
export function quoted(text: string): string {
  const head = text.slice(0, LONGEST_QUOTE).replace(/\p{Cs}$/u, "");
  return `\`${head.replace(/\r?\n/g, "\\n")}\`${head.length < text.length ? " and more" : ""}`;
}

/** The text at a place, where it is known. */
export function textAt({ text }: Located): string | undefined {
  return text?.source.text.slice(text.span.start, text.span.end);
}

function isInsertion({ span, range }: FileEdit): boolean {
  if (span) return span.start === span.end;
  return range.start.line === range.end.line && range.start.column === range.end.column;
}

function describeEdit({ edit, place }: LocatedEdit, where: string): string {
  if (isInsertion(edit)) return `insert ${quoted(edit.text)} at ${where}`;
  const old = edit.oldText ?? textAt(place);
  const target = `${old ? quoted(old) : "the text"} at ${where}`;
  return edit.text ? `replace ${target} with ${quoted(edit.text)}` : `remove ${target}`;
}

/** Edits in words, one a line, for where they are not drawn. */
export function describeEdits(
  edits: readonly LocatedEdit[],
  { limits }: RenderContext,
  describePlace: (place: Located) => string = formatPlace,
): string[] {
  const lines = edits
    .slice(0, limits.lines)
    .map((edit) => describeEdit(edit, describePlace(edit.place)));
  if (edits.length > lines.length) lines.push(notShown(edits.length - lines.length, "edit"));
  return lines;
}
