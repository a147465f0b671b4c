import { applyEdits, fromLspRange, type Edit, type LspRange, type Unit } from "@x/span";
import { Source } from "./source.js";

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
  return withText(source, applyEdits(source.text, edits));
}

/**
 * A new source after an LSP `didChange`. As the protocol has it, each change refers to the text
 * that the one before left, and a position past the end of a line or of the text is clamped.
 */
export function applyContentChanges(
  source: Source,
  changes: Iterable<ContentChange>,
  options?: ContentChangeOptions,
): Source {
  let current = source;
  for (const { range, text } of changes) {
    const { start, end } = range
      ? current.spanOf({ ...fromLspRange(range), unit: options?.unit })
      : { start: 0, end: current.text.length };
    current = withText(current, current.text.slice(0, start) + text + current.text.slice(end));
  }
  return current;
}

function withText({ name, encoding }: Source, text: string): Source {
  return new Source(name, text, { encoding });
}
