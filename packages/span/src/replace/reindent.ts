import { commonPrefixLength, commonSuffixLength } from "../text.js";
import type { Line } from "./code.js";

/** How the layout of a quotation differs from that of the text where it matched. */
export interface Relayout {
  /** An indent in the quotation, and what it is in the text. */
  readonly from: string;
  readonly to: string;
  readonly lineEnd: string;
}

/** Lays lines out as the text around them is. Lines inside strings and comments keep their indent. */
export function reindent(lines: readonly Line[], { from, to, lineEnd }: Relayout): string {
  // Only the difference is applied, so a line that is less indented than `from` moves with the rest.
  const shared = commonSuffixLength(from, to);
  const removed = from.slice(0, from.length - shared);
  const added = to.slice(0, to.length - shared);
  let result = "";
  for (const line of lines) {
    const stays = line.startsInToken || line.content === "";
    result += stays
      ? line.indent
      : added + line.indent.slice(commonPrefixLength(line.indent, removed));
    result += line.content + line.trailing + (line.lineEnd && lineEnd);
  }
  return result;
}

/** The line end in use at a line. The last line may have none, and then the one before decides. */
export function lineEndAt(lines: readonly Line[], index: number): string {
  return lines[index]?.lineEnd || lines[index - 1]?.lineEnd || "\n";
}
