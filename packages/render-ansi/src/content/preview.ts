import { resolveFix, type Fix, type SourceEdits } from "@x/diag";
import type { Source } from "@x/source";
import type { Edit } from "@x/span";
import { shrinkEdit } from "@x/span/internal";
import type { LocatedEdit } from "./edits.js";

/** What can be drawn of a fix, and what must be said in words. */
export interface Preview {
  /** The very edits that the fixer would make, by file and then by line. */
  readonly drawn: readonly SourceEdits[];
  /** The edits whose text is not at hand, or all of them if the fixer would refuse the fix. */
  readonly undrawn: readonly LocatedEdit[];
}

export function previewOf(fix: Fix, edits: readonly LocatedEdit[]): Preview {
  const texts = new Map<string, { source: Source; own: LocatedEdit[] }>();
  const undrawn: LocatedEdit[] = [];
  for (const located of edits) {
    const source = located.place.text?.source;
    if (!source) {
      undrawn.push(located);
      continue;
    }
    // Each use of an excerpt makes a source of its own.
    const key = `${source.firstLine} ${source.text.length} ${located.edit.file}`;
    const text = texts.get(key) ?? { source, own: [] };
    texts.set(key, text);
    text.own.push(located);
  }

  const drawn: SourceEdits[] = [];
  for (const { source, own } of texts.values()) {
    const resolution = resolveFix({ ...fix, edits: own.map(({ edit }) => edit) }, () => source);
    if (!resolution.ok) return { drawn: [], undrawn: edits };
    drawn.push(...resolution.files);
  }
  const names = drawn.map(({ source }) => source.name);
  const orderOf = ({ source }: SourceEdits): number => names.indexOf(source.name);
  drawn.sort((a, b) => orderOf(a) - orderOf(b) || a.source.firstLine - b.source.firstLine);
  return { drawn, undrawn };
}

const WORD_CHARACTER = /[\w$\u00c0-\u1fff\u3040-\ufdff]/;

/**
 * The part of an edit that changes. A replacement keeps whole words, as half of a name is hard to
 * read; a bare insertion or deletion does not need to.
 */
export function changingPart(text: string, edit: Edit): Edit | undefined {
  const core = shrinkEdit(text, edit);
  if (!core || core.start === core.end || core.text === "") return core;
  const isWord = (character: string | undefined): boolean => WORD_CHARACTER.test(character ?? "");
  let { start, end } = core;
  if (isWord(text[start]) || isWord(core.text[0])) {
    while (start > edit.start && isWord(text[start - 1])) start--;
  }
  if (isWord(text[end - 1]) || isWord(core.text.at(-1))) {
    while (end < edit.end && isWord(text[end])) end++;
  }
  return {
    start,
    end,
    text: text.slice(start, core.start) + core.text + text.slice(core.end, end),
  };
}
