import { clusterEnd, clusterWidth, isPlain } from "@x/render-ansi/internal";

/** Text that is safe between tags and in a quoted attribute, in HTML and in XML. */
export function escape(text: string): string {
  return text.replace(/[&<>"'\ufffe\uffff]/g, (character) => {
    return character > "\ufffd" ? "\ufffd" : `&#${character.charCodeAt(0)};`;
  });
}

/** A link's URL, escaped, if it is one that can only lead to a page or a file. */
export function safeUrl(link: string | undefined): string | undefined {
  if (link === undefined || !/^(?:https?|file):/i.test(link) || !URL.canParse(link))
    return undefined;
  return escape(new URL(link).href);
}

/** Text that the layout counted as so many cells. */
export interface Run {
  readonly text: string;
  readonly cells: number;
  /** Whether it is ASCII, which a monospace font is sure to have at its own width. */
  readonly isPlain: boolean;
}

/** Splits a piece into runs of ASCII and single other characters. */
export function runsOf(text: string): Run[] {
  if (isPlain(text)) return [{ text, cells: text.length, isPlain: true }];
  const runs: Run[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = clusterEnd(text, start);
    const cluster = text.slice(start, end);
    const last = runs.at(-1);
    if (!isPlain(cluster))
      runs.push({ text: cluster, cells: clusterWidth(cluster), isPlain: false });
    else if (last?.isPlain)
      runs[runs.length - 1] = { ...last, text: last.text + cluster, cells: last.cells + 1 };
    else runs.push({ text: cluster, cells: 1, isPlain: true });
  }
  return runs;
}
