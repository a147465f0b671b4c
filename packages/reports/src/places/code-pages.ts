import type { Source } from "@x/source";
import { strayBytes } from "@x/source/internal";
import type { Span } from "@x/span";
import { utf8Length } from "./cells.js";

const DOUBLE_BYTE = ["shift_jis", "euc-jp", "euc-kr", "gbk", "gb18030", "big5"];

/**
 * The offset of a byte of a line that was saved in a code page. The rare characters of three or four
 * bytes, in EUC-JP and GB18030, count as two.
 */
export function offsetAtByte({ text, encoding }: Source, line: Span, byte: number): number {
  if (!DOUBLE_BYTE.includes(encoding)) return line.start + byte;
  let offset = line.start;
  let left = byte;
  for (; left > 0 && offset < line.end; offset++) {
    const code = text.charCodeAt(offset);
    const isHalfWidthKana = encoding === "shift_jis" && code >= 0xff61 && code <= 0xff9f;
    left -= code < 0x80 || isHalfWidthKana ? 1 : 2;
  }
  return offset + left;
}

/** The same in UTF-8 that has stray bytes, whose U+FFFD does not stand for three. */
export function offsetAmongStrays(source: Source, line: Span, byte: number): number {
  const strays = strayBytes.get(source);
  let offset = line.start;
  let left = byte;
  while (offset < line.end) {
    const code = source.text.codePointAt(offset) ?? 0;
    const length = strays?.get(offset)?.length ?? utf8Length(code);
    if (length > left) return offset;
    left -= length;
    offset += code > 0xffff ? 2 : 1;
  }
  return offset + left;
}
