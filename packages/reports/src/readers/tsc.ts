import type { Block } from "./block.js";

/**
 * The frames and related places of `tsc --pretty`. With `--pretty false`, tsc prints nothing but
 * common headers and continuation lines.
 */
export class PrettyTsc {
  /** The last quoted line, while its squiggles are awaited. */
  #quoted: { line: number; gutter: number } | undefined;
  #hasFrame = false;

  /** Whether a header is in the style of `--pretty`. */
  static begins(line: string): boolean {
    return /:\d{1,9} - \w{1,10} TS\d/.test(line);
  }

  /** Takes a line that belongs to the diagnostic. The last of its blocks is the open one. */
  join(blocks: Block[], line: string): boolean {
    const block = blocks.at(-1);
    if (!block) return false;
    if (this.#quoted && !/[^ ~]/.test(line)) {
      const column = Math.max(line.trimEnd().length - this.#quoted.gutter, 0) + 1;
      block.header = { ...block.header, end: { line: this.#quoted.line, column } };
      this.#quoted = undefined;
      return true;
    }
    if (line.trim() === "") return true;

    // The gutter is in reverse video, so without its colour only a number and a blank remain.
    const [gutter, number] = /^ {0,12}(\d{1,9}|\.\.\.)(?: |$)/.exec(line) ?? [];
    if (gutter && (this.#hasFrame || Number(number) === block.header.line)) {
      if (number !== "...") this.#quoted = { line: Number(number), gutter: gutter.length };
      return (this.#hasFrame = true);
    }

    const related = /^ {2}(\S.{0,4096}?):(\d{1,9}):(\d{1,9})(?: - (.*))?$/.exec(line);
    if (!related || !this.#hasFrame) return false;
    const [, file, row, column, message = ""] = related;
    const header = { file, line: Number(row), column: Number(column), level: "note", message };
    blocks.push({ header, rows: [], fixIts: [] });
    return true;
  }
}
