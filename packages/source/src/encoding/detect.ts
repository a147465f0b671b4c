/** How much of a file decides whether it is text. Git looks at as much. */
const SAMPLE_BYTES = 8000;

/** The encoding that a leading byte order mark stands for. */
export function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  return a === 0 && b === 0 && c === 0xfe && d === 0xff ? "utf-32be" : undefined;
}

/** Whether there is a zero byte near the start, which means UTF-16 or no text at all. */
export function hasZeroByte(bytes: Uint8Array): boolean {
  return bytes.subarray(0, SAMPLE_BYTES).includes(0);
}

/** Whether there are more control characters near the start than any legacy text has. */
export function isRichInControls(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  return sample.filter(isControl).length > 1 + sample.length / 32;
}

/** The byte order of UTF-16 that has no mark, told by the ASCII in it. */
export function unmarkedUtf16(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes.length % 2 !== 0) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, Math.min(bytes.length, SAMPLE_BYTES));
  const little = countAscii(view, true);
  const big = countAscii(view, false);
  if (little === big) return undefined;
  return little > big ? "utf-16le" : "utf-16be";
}

/** How many ASCII characters there are in this byte order; 0 if it does not read as text. */
function countAscii(view: DataView, littleEndian: boolean): number {
  const units = view.byteLength / 2;
  let ascii = 0;
  let hasLineBreak = false;
  for (let index = 0; index < units; index++) {
    const code = view.getUint16(index * 2, littleEndian);
    if (isControl(code)) return 0;
    if (code < 0x80) ascii++;
    if (code === 10 || code === 13) hasLineBreak = true;
  }
  // A line break in the right byte order is good evidence, and lets mostly foreign text through.
  return ascii > units / (hasLineBreak ? 16 : 2) ? ascii : 0;
}

/** A C0 control other than white space and the escape of coloured logs. */
function isControl(code: number): boolean {
  return code < 9 || (code > 13 && code < 32 && code !== 27);
}
