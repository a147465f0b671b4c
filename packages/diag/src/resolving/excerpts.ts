import { resolvePlace, type Lookup, type Source } from "@x/source";
import type { PartialRange } from "@x/span";
import type { Diagnostic, Excerpt, FileEdit, Label } from "../model/diagnostic.js";
import { locate } from "./locate.js";
import { rewritePlaces } from "./walk-places.js";

/** The whole lines of a range, or as many of them as fit in `maxLength`, if even the first does. */
export function excerptOf(
  { start, end = start }: PartialRange,
  source: Source,
  maxLength: number,
): Excerpt | undefined {
  if (!source.hasLine(start.line)) return undefined;
  const from = source.lineSpan(start.line).start;
  let to = source.lineSpan(end.line).end;
  if (to - from > maxLength) {
    const lastWhole = source.lineAt(from + maxLength) - 1;
    if (lastWhole < start.line) return undefined;
    to = source.lineSpan(lastWhole).end;
  }
  return { line: start.line, text: source.text.slice(from, to) };
}

// An excerpt shares the memory of its text, so only a stored copy pays for its length.
export const LONGEST_KEPT = 2 ** 16;

/**
 * A diagnostic that can be drawn without its sources: its places have ranges, and its labels their
 * lines. It is the same object if the sources have nothing to add.
 */
export function withExcerpts(diagnostic: Diagnostic, lookup: Lookup): Diagnostic {
  let added = 0;
  const label = (given: Label): Label => {
    const source = lookup(given.file);
    const found = source && locate(given, lookup).text;
    if (!found || found.source !== source) return given;
    added++;
    const range = found.precision === "line" && given.range ? given.range : found.range;
    const excerpt = excerptOf(found.range, source, LONGEST_KEPT);
    return excerpt ? { ...given, range, excerpt } : { ...given, range };
  };
  const edit = (given: FileEdit): FileEdit => {
    const source = given.span && !given.range ? lookup(given.file) : undefined;
    if (!source || !given.span) return given;
    const { span, range } = resolvePlace(given, source);
    // A range that had to be clamped would make a bad edit look good.
    const isExact = span.start === given.span.start && span.end === given.span.end;
    return isExact ? { ...given, range } : given;
  };
  const copy = rewritePlaces(diagnostic, { label, edit, call: (location) => location });
  return added > 0 ? copy : diagnostic;
}
