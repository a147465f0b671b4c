import { SourceError } from "../source/source-error.js";
import { Source } from "../source/source.js";
import { canonicalEncoding, decodeStrictly, decodeValidStart, misreadAt } from "./codec.js";
import { hasZeroByte, isRichInControls, markedEncoding, unmarkedUtf16 } from "./detect.js";
import { findStrayBytes, strayBytes, type StrayBytes } from "./stray-bytes.js";

/** The longest string that V8 can hold. */
const MAX_BYTES = 2 ** 29 - 24;

/** How to turn bytes into text. */
export interface DecodeOptions {
  /** A label that `TextDecoder` knows, used instead of detection. A byte order mark overrides it. */
  readonly encoding?: string | undefined;
}

/**
 * Bytes as text: UTF-8, UTF-16 either way round, or else Windows-1252. A byte order mark stays, as
 * U+FEFF, and a stray byte in UTF-8 becomes U+FFFD. Throws a `SourceError` for binary data and for bytes that their encoding does not allow.
 */
export function decodeText(bytes: Uint8Array, options?: DecodeOptions): string {
  return decode("the input", bytes, options?.encoding).text;
}

/** Like `decodeText`, as a source that remembers its encoding for `encodeSource`. */
export function decodeSource(name: string, bytes: Uint8Array, options?: DecodeOptions): Source {
  const { text, encoding, strays } = decode(name, bytes, options?.encoding);
  const source = new Source(name, text, { encoding });
  if (strays) strayBytes.set(source, strays);
  return source;
}

interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly strays?: StrayBytes;
}

/** With `isLenient`, UTF-8 may have a few bad bytes. */
function decodeAs(encoding: string, bytes: Uint8Array, isLenient: boolean): Decoded | undefined {
  const text = decodeStrictly(bytes, encoding);
  if (text !== undefined) return { text, encoding };
  const mayHaveStrays = isLenient && encoding === "utf-8" && !isRichInControls(bytes);
  const strays = mayHaveStrays ? findStrayBytes(bytes) : undefined;
  return (
    strays && {
      text: new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes),
      encoding,
      strays,
    }
  );
}

function decode(name: string, bytes: Uint8Array, label: string | undefined): Decoded {
  const refusal = (reason: SourceError["reason"], why: string): SourceError =>
    new SourceError(reason, `cannot read ${name}: ${why}`);
  if (bytes.length > MAX_BYTES) {
    throw refusal("too-large", `its ${bytes.length} bytes are more than a string can hold`);
  }

  const named = label === undefined ? undefined : canonicalEncoding(label);
  const known = markedEncoding(bytes) ?? named;
  if (known?.startsWith("utf-32")) throw refusal("encoding", "it is UTF-32; save it as UTF-8");
  if (known) {
    const decoded = decodeAs(known, bytes, named === undefined);
    if (decoded) return decoded;
    throw refusal("encoding", `line ${firstInvalidLine(bytes, known)} is not valid ${known}`);
  }

  for (const encoding of candidates(bytes)) {
    const decoded = decodeAs(encoding, bytes, true);
    if (decoded) return decoded;
  }
  throw refusal("binary", "it is binary data, not text");
}

function* candidates(bytes: Uint8Array): Iterable<string> {
  if (hasZeroByte(bytes)) {
    const utf16 = unmarkedUtf16(bytes);
    if (utf16) yield utf16;
  } else {
    yield "utf-8";
    if (!isRichInControls(bytes)) yield "windows-1252";
  }
}

function firstInvalidLine(bytes: Uint8Array, encoding: string): number {
  const start = decodeValidStart(bytes, encoding);
  return new Source("", start).lineAt(misreadAt(start, encoding) ?? start.length);
}
