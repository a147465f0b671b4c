import { computeEdits } from "@x/span";
import { SourceError } from "../source/source-error.js";
import { Source } from "../source/source.js";
import { canonicalEncoding, decodeStrictly } from "./codec.js";
import { encodeWithStrayBytes, moveStrayBytes, strayBytes } from "./stray-bytes.js";

/** A character's bytes, or null where it has several spellings and the file's own is not known. */
type ByteTable = Map<string, readonly number[] | null>;

const tables = /* @__PURE__ */ new Map<string, ByteTable>();

// Too many sequences to list, and sequences whose meaning depends on what came before.
const READ_ONLY = ["gb18030", "iso-2022-jp"];

/**
 * The source's text, or a new `text` for it, as bytes in the source's encoding. Unchanged text
 * keeps its bytes. Throws a `SourceError` that names the place where that cannot be promised.
 */
export function encodeSource(source: Source, text: string = source.text): Uint8Array {
  const encoding = canonicalEncoding(source.encoding);
  const refusal = (why: string): SourceError =>
    new SourceError("encoding", `cannot write ${source.name} as ${encoding}: ${why}`);
  const badCharacter = (offset: number, fault: string): SourceError => {
    const { line, column } = new Source(source.name, text).positionAt(offset);
    const code = (text.codePointAt(offset) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return refusal(`U+${code} at ${line}:${column} ${fault}`);
  };

  if (encoding.startsWith("utf-")) {
    const lone = text.search(/\p{Cs}/u);
    if (lone >= 0) throw badCharacter(lone, "is half of a surrogate pair");
    if (encoding === "utf-8") return encodeUtf8(source, text);
    return encodeUtf16(text, encoding === "utf-16le");
  }
  if (READ_ONLY.includes(encoding)) throw refusal("it can only be read; save the file as UTF-8");

  const table = tabulate(encoding);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  let offset = 0;
  for (const character of text) {
    const sequence = table.get(character);
    if (sequence === null) throw badCharacter(offset, "has several spellings in that encoding");
    if (!sequence) throw badCharacter(offset, "does not exist in that encoding");
    for (const byte of sequence) bytes[length++] = byte;
    offset += character.length;
  }
  return bytes.slice(0, length);
}

function encodeUtf8(source: Source, text: string): Uint8Array {
  const strays = strayBytes.get(source);
  if (!strays) return new TextEncoder().encode(text);
  const edits = computeEdits(source.text, text);
  return encodeWithStrayBytes(text, moveStrayBytes(strays, source.text, edits));
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  }
  return new Uint8Array(view.buffer);
}

/** The platform has no legacy encoders, so the decoder is run over every sequence and inverted. */
function tabulate(encoding: string): ByteTable {
  const known = tables.get(encoding);
  if (known) return known;
  const table: ByteTable = new Map();
  tables.set(encoding, table);
  const decoder = new TextDecoder(encoding);
  const visit = (prefix: readonly number[]): void => {
    for (let byte = 0; byte < 256; byte++) {
      const sequence = [...prefix, byte];
      const bytes = Uint8Array.from(sequence);
      const text = prefix.length ? decoder.decode(bytes) : decodeStrictly(bytes, encoding);
      if (text !== undefined && !text.includes("\ufffd")) {
        table.set(text, table.has(text) ? null : sequence);
      } else if (
        prefix.length === 0 ||
        (encoding === "euc-jp" && prefix.at(-1) === 0x8f && prefix.length === 1)
      ) {
        // The start of a longer sequence. Only EUC-JP has three bytes, after 0x8F.
        visit(sequence);
      }
    }
  };
  visit([]);
  return table;
}
