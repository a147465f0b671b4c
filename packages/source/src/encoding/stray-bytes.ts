// UTF-8 with a few bad bytes. The text has U+FFFD for them, as every other reader of UTF-8 gives,
// so that other tools' offsets hold. The bytes are kept on the source, to be written back.
import type { Edit } from "@x/span";
import type { Source } from "../source/source.js";

/** The bytes that each U+FFFD stands for, by its offset and in that order. */
export type StrayBytes = ReadonlyMap<number, Uint8Array>;

/** A registered symbol, so that another installed copy of this package finds the bytes too. */
const STRAYS = /* @__PURE__ */ Symbol.for("x.Source.strayBytes");

interface StrayBytesField {
  get(source: Source): StrayBytes | undefined;
  has(source: Source): boolean;
  set(source: Source, strays: StrayBytes): void;
}

/** The stray bytes that a source holds, in a field that is not enumerable. */
export const strayBytes: StrayBytesField = {
  get: (source) => Reflect.get(source, STRAYS) as StrayBytes | undefined,
  has: (source) => STRAYS in source,
  set: (source, value) => void Object.defineProperty(source, STRAYS, { value, configurable: true }),
};

/** How many bytes from `at` are the start of a character, and how many the whole would have. */
function sequenceAt(bytes: Uint8Array, at: number): [found: number, needed: number] {
  const lead = bytes[at] ?? 0;
  if (lead < 0xc2 || lead > 0xf4) return [1, Infinity];
  const needed = 2 + Number(lead >= 0xe0) + Number(lead >= 0xf0);
  // These bounds keep out overlong forms, surrogates and what lies beyond Unicode.
  let low = { 0xe0: 0xa0, 0xf0: 0x90 }[lead] ?? 0x80;
  let high = { 0xed: 0x9f, 0xf4: 0x8f }[lead] ?? 0xbf;
  let found = 1;
  for (; found < needed; found++, low = 0x80, high = 0xbf) {
    const byte = bytes[at + found] ?? 0;
    if (byte < low || byte > high) break;
  }
  return [found, needed];
}

/** Past this many, a file is in another encoding whatever else it holds. */
const MOST_STRAYS = 10_000;

/** The bad bytes of a text, unless they outnumber the characters that show it to be UTF-8. */
export function findStrayBytes(bytes: Uint8Array): StrayBytes | undefined {
  const strays = new Map<number, Uint8Array>();
  let valid = 0;
  for (let at = 0, offset = 0; at < bytes.length; offset++) {
    if ((bytes[at] ?? 0) < 0x80) {
      at++;
      continue;
    }
    const [found, needed] = sequenceAt(bytes, at);
    if (found < needed) strays.set(offset, Uint8Array.from(bytes.subarray(at, at + found)));
    else valid++;
    if (strays.size > MOST_STRAYS) return undefined;
    if (found === 4) offset++;
    at += found;
  }
  return strays.size <= valid ? strays : undefined;
}

/**
 * Where the stray bytes of a text are after some sorted edits. A tool that rewrites a stretch copies
 * each U+FFFD in it, so an edit that has as many as it replaces keeps their bytes too.
 */
export function moveStrayBytes(
  strays: StrayBytes,
  text: string,
  edits: readonly Edit[],
): StrayBytes {
  const moved = new Map<number, Uint8Array>();
  const marksIn = (part: string): number[] =>
    Array.from(part.matchAll(/\ufffd/g), ({ index }) => index);
  const carry = (from: number, old: string, to: number, next: string): void => {
    const [before, after] = [marksIn(old), marksIn(next)];
    if (before.length !== after.length) return;
    before.forEach((offset, index) => {
      const bytes = strays.get(from + offset);
      if (bytes) moved.set(to + (after[index] ?? 0), bytes);
    });
  };
  let done = 0;
  let length = 0;
  for (const edit of [...edits, { start: text.length, end: text.length, text: "" }]) {
    const kept = text.slice(done, edit.start);
    carry(done, kept, length, kept);
    length += kept.length;
    carry(edit.start, text.slice(edit.start, edit.end), length, edit.text);
    length += edit.text.length;
    done = edit.end;
  }
  return moved;
}

/** A text as UTF-8, with its stray bytes put back. */
export function encodeWithStrayBytes(text: string, strays: StrayBytes): Uint8Array {
  const bytes = new Uint8Array(text.length * 3);
  const encoder = new TextEncoder();
  let length = 0;
  let done = 0;
  for (const [offset, stray] of [...strays, [text.length, []] as const]) {
    length += encoder.encodeInto(text.slice(done, offset), bytes.subarray(length)).written;
    bytes.set(stray, length);
    length += stray.length;
    done = offset + 1;
  }
  return bytes.slice(0, length);
}
