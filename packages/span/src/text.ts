const LF = 10;
const CR = 13;

/** Whether `offset` lies between the halves of a surrogate pair. */
export function splitsPair(text: string, offset: number): boolean {
  return (
    offset > 0 &&
    offset < text.length &&
    (text.charCodeAt(offset) & 0xfc00) === 0xdc00 &&
    (text.charCodeAt(offset - 1) & 0xfc00) === 0xd800
  );
}

/** Whether `offset` lies inside a surrogate pair or a CRLF. */
export function splitsPairOrCrlf(text: string, offset: number): boolean {
  return (
    splitsPair(text, offset) ||
    (text.charCodeAt(offset) === LF && text.charCodeAt(offset - 1) === CR)
  );
}

/** Where the first line starts: after the BOM, if there is one. */
export function firstLineStart(text: string): number {
  return text.startsWith("\ufeff") ? 1 : 0;
}

/** Whether a line starts at `offset`. Lines end at LF, CRLF or CR. */
export function isLineStart(text: string, offset: number): boolean {
  if (offset <= firstLineStart(text)) return true;
  const previous = text.charCodeAt(offset - 1);
  return previous === LF || (previous === CR && text.charCodeAt(offset) !== LF);
}

/** The start of the line that holds `offset`. */
export function lineStart(text: string, offset: number): number {
  while (!isLineStart(text, offset)) offset--;
  return offset;
}

/** The start of the line after the one that holds `offset`, or `Infinity` on the last line. */
export function nextLineStart(text: string, offset: number): number {
  const lineEnd = /\r\n?|\n/g;
  lineEnd.lastIndex = offset;
  return lineEnd.test(text) ? lineEnd.lastIndex : Infinity;
}

/** How many units two texts share at their start. */
export function commonPrefixLength(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let length = 0;
  while (length < most && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}

/** How many units two texts share at their end. */
export function commonSuffixLength(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let length = 0;
  while (
    length < most &&
    a.charCodeAt(a.length - 1 - length) === b.charCodeAt(b.length - 1 - length)
  ) {
    length++;
  }
  return length;
}
