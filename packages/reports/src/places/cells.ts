import { eastAsianWidth } from "get-east-asian-width";

const TAB_STOP = 8;
let zeroWidth: RegExp | undefined;

/**
 * The cell after a character that starts in `cell`, both from 0. Compilers measure code points, as
 * `wcwidth` does, so this is not the renderer's measure, which is by grapheme cluster.
 */
export function advance(cell: number, code: number): number {
  if (code === 9) return cell + TAB_STOP - (cell % TAB_STOP);
  if (code < 0x300) return cell + 1;
  zeroWidth ??= new RegExp(String.raw`[\p{Mn}\p{Me}\p{Cf}\u1160-\u11FF]`, "u");
  return zeroWidth.test(String.fromCodePoint(code)) ? cell : cell + eastAsianWidth(code);
}

/** The index of the character that covers a cell. Past the end, each index stands for one cell. */
export function indexAtCell(text: string, target: number): number {
  let cell = 0;
  for (let index = 0; index < text.length;) {
    const code = text.codePointAt(index) ?? 0;
    cell = advance(cell, code);
    if (cell > target) return index;
    index += code > 0xffff ? 2 : 1;
  }
  return text.length + target - cell;
}
