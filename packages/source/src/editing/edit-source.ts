import { applyEdits, fromLspRange, shift, sortEdits } from "@x/span";
import type { Edit, LspRange, PartialRange, Span, Unit } from "@x/span";
import { moveStrayBytes, strayBytes } from "../encoding/stray-bytes.js";
import { Source } from "../source/source.js";

const BOM = "\ufeff";

/** One of LSP's `contentChanges`. Without a range, `text` is the whole new text. */
export interface ContentChange {
  readonly range?: LspRange | undefined;
  readonly text: string;
}

/** How to read LSP content changes. */
export interface ContentChangeOptions {
  /** The position encoding agreed with the client. Default: `utf-16`. */
  readonly unit?: Unit | undefined;
}

/** A new source with the same name and encoding. Throws what `applyEdits` of `@x/span` throws. */
export function editSource(source: Source, edits: readonly Edit[]): Source {
  const edited = withText(source, applyEdits(source.text, edits));
  const strays = strayBytes.get(source);
  if (strays) strayBytes.set(edited, moveStrayBytes(strays, source.text, sortEdits(edits)));
  return edited;
}

/**
 * A new source after an LSP `didChange`. As the protocol has it, each change refers to the text
 * that the one before left, and a position past the end of a line or of the text is clamped. A
 * client that sent a byte order mark counts it as a character, and so does this function.
 */
export function applyContentChanges(
  source: Source,
  changes: Iterable<ContentChange>,
  options?: ContentChangeOptions,
): Source {
  // The text so far is `indexed` up to `intact`, and then `tail`. Editors list changes from the
  // bottom up, and a change above the lines of all earlier ones needs no new index.
  let indexed = source;
  let intact = source.text.length;
  let tail = "";
  let changedLine = Infinity;
  const textSoFar = (): string => indexed.text.slice(0, intact) + tail;

  for (const { range, text } of changes) {
    const own = range && { ...fromLspRange(range), unit: options?.unit };
    if (!(own && own.start.line < changedLine && own.end.line < changedLine)) {
      indexed = withText(source, textSoFar());
      intact = indexed.text.length;
      tail = "";
    }
    const { start, end } = own ? spanCountingBom(own, indexed) : { start: 0, end: intact };
    tail = text + indexed.text.slice(end, intact) + tail;
    intact = start;
    changedLine = indexed.lineAt(start);
  }
  return withText(source, textSoFar());
}

function spanCountingBom(range: PartialRange, source: Source): Span {
  const isOnFirstLine = Math.min(range.start.line, range.end?.line ?? Infinity) <= source.firstLine;
  if (!isOnFirstLine || !source.text.startsWith(BOM)) return source.spanOf(range);
  // A source skips only one mark, so behind another the text's own is a character.
  return shift(withText(source, BOM + source.text).spanOf(range), -BOM.length);
}

function withText({ name, encoding, firstLine }: Source, text: string): Source {
  return new Source(name, text, { encoding, firstLine });
}
