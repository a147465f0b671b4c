import { isUtf8 } from "node:buffer";
import { decodeSource, decodeText } from "@x/source";

/** Enough to hold any byte order mark. */
const HEAD_LENGTH = 4;

/** Decodes a report as sources are decoded, but a chunk at a time. */
export class Decoder {
  readonly #name: string;
  #held: Buffer = Buffer.alloc(0);
  #utf16: InstanceType<typeof TextDecoder> | undefined;
  #hasBegun = false;

  constructor(name: string) {
    this.#name = name;
  }

  /** The text so far. Without a chunk, the rest. Throws a `SourceError` if it starts as binary data. */
  decode(chunk?: Buffer): string {
    const bytes = chunk ? Buffer.concat([this.#held, chunk]) : this.#held;
    if (!this.#hasBegun) {
      this.#held = bytes;
      if (chunk && bytes.length < HEAD_LENGTH) return "";
      this.#hasBegun = true;
      const { encoding } = decodeSource(this.#name, wholeCharacters(bytes));
      if (encoding.startsWith("utf-16")) this.#utf16 = new TextDecoder(encoding);
    }
    const end = chunk && !this.#utf16 ? lastBoundary(bytes) : bytes.length;
    this.#held = bytes.subarray(end);
    if (this.#utf16) return this.#utf16.decode(bytes, { stream: chunk !== undefined });
    return decodeLines(bytes.subarray(0, end));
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

/** A compiler quotes a source's bytes as they are, so one line may be in a code page and the next not. */
function decodeLines(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = "";
  for (let start = 0, end; start < bytes.length; start = end) {
    end = bytes.indexOf("\n", start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    text += isUtf8(line) ? line.toString() : decodeText(line, { encoding: "windows-1252" });
  }
  return text;
}
