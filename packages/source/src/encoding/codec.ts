import { SourceError } from "../source/source-error.js";

// Bytes 0x80 to 0x9F of Windows-1252. Some releases of Node decode them as Latin-1 controls.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The standard name for a label of an encoding: `latin1` gives `windows-1252`. */
export function canonicalEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch (cause) {
    const advice = "use a label such as utf-8, utf-16le, windows-1252 or shift_jis";
    throw new SourceError("encoding", `unknown encoding "${label}": ${advice}`, { cause });
  }
}

type Decoder = InstanceType<typeof TextDecoder>;

/** Kept, since making a decoder takes as long as decoding a small file. */
let utf8: Decoder | undefined;

function strictDecoder(encoding: string): Decoder {
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
}

/** The text with its byte order mark, or nothing if the bytes are not valid in the encoding. */
export function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  if (encoding === "windows-1252") return decodeWindows1252(bytes);
  try {
    const decoder =
      encoding === "utf-8" ? (utf8 ??= strictDecoder(encoding)) : strictDecoder(encoding);
    const text = decoder.decode(bytes);
    return misreadAt(text, encoding) === undefined ? text : undefined;
  } catch {
    return undefined;
  }
}

/** Node lacks the syllables that Windows added to EUC-KR, and reads their first byte as a control. */
export function misreadAt(text: string, encoding: string): number | undefined {
  return encoding === "euc-kr" ? /[\x80-\x9f]/.exec(text)?.index : undefined;
}

/** The text before the first invalid byte. Looking for U+FFFD would not do: text may hold one. */
export function decodeValidStart(bytes: Uint8Array, encoding: string): string {
  let text = "";
  let valid = 0;
  // A decoder is spent once it throws, so each finer pass starts again from the first byte.
  for (const step of [65_536, 256, 1]) {
    const decoder = new TextDecoder(encoding, { fatal: true });
    try {
      text = decoder.decode(bytes.subarray(0, valid), { stream: true });
      for (; valid < bytes.length; valid += step) {
        text += decoder.decode(bytes.subarray(valid, valid + step), { stream: true });
      }
      break;
    } catch {
      // The fault is in the piece at `valid`.
    }
  }
  return text;
}

function decodeWindows1252(bytes: Uint8Array): string {
  const pieces: string[] = [];
  // In pieces, because a call takes only so many arguments.
  for (let start = 0; start < bytes.length; start += 4096) {
    const piece = bytes.subarray(start, start + 4096);
    const latin1 = Reflect.apply(String.fromCharCode, undefined, piece) as string;
    pieces.push(latin1.replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80)));
  }
  return pieces.join("");
}
