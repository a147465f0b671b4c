import { isUtf8 } from "node:buffer";
import { decodeSource, decodeText } from "@x/source";

/** Enough to hold any byte order mark. */
const HEAD_LENGTH = 4;
/** The encoding is told from this many bytes. Further on, a stray NUL is no reason to refuse a log. */
const SAMPLE_LENGTH = 256;
/** No more than this is held back for want of a safe place to cut. */
const LONGEST_WORD = 2 ** 16;
const MULTIBYTE =
  /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g;

/** Decodes a report as sources are decoded, but a chunk at a time. */
export class Decoder {
  readonly #name: string;
  readonly #codePage: InstanceType<typeof TextDecoder> | undefined;
  #held: Buffer = Buffer.alloc(0);
  #utf16: InstanceType<typeof TextDecoder> | undefined;
  #hasBegun = false;

  constructor(name: string, codePage?: string) {
    this.#name = name;
    this.#codePage = codePage === undefined ? undefined : new TextDecoder(codePage);
  }

  /** The text so far. Without a chunk, the rest. Throws a `SourceError` if it starts as binary data. */
  decode(chunk?: Buffer): string {
    const bytes = chunk ? Buffer.concat([this.#held, chunk]) : this.#held;
    if (!this.#hasBegun) {
      this.#held = bytes;
      if (chunk && bytes.length < HEAD_LENGTH) return "";
      this.#hasBegun = true;
      const { encoding } = decodeSource(
        this.#name,
        wholeCharacters(bytes.subarray(0, SAMPLE_LENGTH)),
      );
      if (encoding.startsWith("utf-16")) this.#utf16 = new TextDecoder(encoding);
    }
    const boundaryOf = this.#codePage ? lastPunctuation : lastBoundary;
    const end = chunk && !this.#utf16 ? boundaryOf(bytes) : bytes.length;
    this.#held = bytes.subarray(end);
    if (this.#utf16) return this.#utf16.decode(bytes, { stream: chunk !== undefined });
    const whole = bytes.subarray(0, end);
    return this.#codePage ? decodeLines(whole, this.#codePage) : decodeMixed(whole);
  }
}

/** The start of the input, without a character that the chunk's end has cut in two. */
function wholeCharacters(bytes: Buffer): Buffer {
  const isWide = bytes.includes(0) || (bytes[0] ?? 0) >= 0xfe;
  if (!isWide) return bytes.subarray(0, lastBoundary(bytes));
  let end = bytes.length - (bytes.length % 2);
  const mayBeSurrogate = (byte = 0): boolean => byte >= 0xd8 && byte <= 0xdf;
  while (mayBeSurrogate(bytes[end - 1]) || mayBeSurrogate(bytes[end - 2])) end -= 2;
  return bytes.subarray(0, end);
}

/** Where the last UTF-8 character starts, if it may be unfinished. */
function lastBoundary(bytes: Buffer): number {
  for (let index = bytes.length - 1; index >= Math.max(bytes.length - 3, 0); index--) {
    const byte = bytes[index] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return index;
  }
  return bytes.length;
}

/** A compiler quotes a source's bytes as they are, so a code page may stand in the midst of UTF-8. */
function decodeMixed(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString("latin1").replace(MULTIBYTE, (spelt) => {
    const char = Buffer.from(spelt, "latin1");
    return isUtf8(char) ? char.toString() : decodeText(char, { encoding: "windows-1252" });
  });
}

/** Just after the last byte that no code page has inside a character: a blank, a comma, a quote. */
function lastPunctuation(bytes: Buffer): number {
  const end = bytes.findLastIndex((byte) => byte < 0x30) + 1;
  return bytes.length - end > LONGEST_WORD ? bytes.length : end;
}

/** A compiler's own lines may be UTF-8, between those that it quotes from a source. */
function decodeLines(bytes: Buffer, codePage: InstanceType<typeof TextDecoder>): string {
  let text = "";
  for (let start = 0, end; start < bytes.length; start = end) {
    end = bytes.indexOf("\n", start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    text += isUtf8(line) ? line.toString() : codePage.decode(line);
  }
  return text;
}
