import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { decodeSource, decodeText, encodeSource, Source } from "../src/index.js";
import { cleanText } from "./texts.js";

const hex = (digits: string) => Buffer.from(digits.replaceAll(" ", ""), "hex");
const SAVE = {
  "utf-8": (text: string) => Buffer.from(text),
  "utf-16le": (text: string) => Buffer.from(text, "utf16le"),
  "utf-16be": (text: string) => Buffer.from(text, "utf16le").swap16(),
};

test.each(Object.entries(SAVE))("%s is recognised and written back", (encoding, save) => {
  fc.assert(
    fc.property(
      fc.constantFrom("\ufeff", "let a = 1; // and so on\n"),
      cleanText,
      (start, rest) => {
        const source = decodeSource("a", save(start + rest));
        expect(source).toMatchObject({ text: start + rest, encoding });
        expect(Buffer.from(encodeSource(source)).toString("hex")).toBe(
          save(start + rest).toString("hex"),
        );
      },
    ),
  );
});

test("what is not UTF-8 is Windows-1252, and every byte of that comes back", () => {
  expect(decodeText(hex("93 63 61 66 e9 94 20 80"))).toBe("“café” €");
  const bytes = Uint8Array.from({ length: 9000 }, (_, index) => 32 + (index % 224));
  expect(encodeSource(decodeSource("a", bytes))).toEqual(bytes);
});

test.each([
  ["Shift_JIS", "61 8a bf", "a漢"],
  ["euc-jp", "b4 c1 8f b0 a1", "漢丂"],
  ["gbk", "ba ba", "汉"],
  ["koi8-r", "c4 c1", "да"],
  ["latin1", "c3 a9 00", "Ã©\0"],
])("reads and writes %s when it is named", (encoding, digits, text) => {
  const source = decodeSource("a", hex(digits), { encoding });
  expect(source.text).toBe(text);
  expect(Buffer.from(encodeSource(source, `${text}!`))).toEqual(hex(`${digits} 21`));
});

test("a byte order mark overrides a named encoding", () => {
  expect(decodeText(hex("ef bb bf c3 a9"), { encoding: "latin1" })).toBe("\ufeffé");
});

test("empty files and coloured logs are text", () => {
  expect(decodeText(new Uint8Array())).toBe("");
  expect(decodeText(hex("1b 5b 6d e9 1b 5b 6d 1b 5b 6d"))).toBe("\x1b[mé\x1b[m\x1b[m");
});

test.each([
  [gzipSync("some text"), undefined, "it is binary data, not text"],
  [hex("89 50 4e 47 0d 0a 1a 0a 00 00 00 0d"), undefined, "it is binary data, not text"],
  [Buffer.from("abc\0de"), undefined, "it is binary data, not text"],
  [hex("01 02 03 ff 04"), undefined, "it is binary data, not text"],
  [hex("ef bb bf 61 0a e9 e9"), undefined, "line 2 is not valid utf-8"],
  [hex("0a 8c 63"), "euc-kr", "line 2 is not valid euc-kr"],
  [hex("ff fe 61 00 62"), undefined, "line 1 is not valid utf-16le"],
  [hex("0a 0a e9"), "utf8", "line 3 is not valid utf-8"],
  [hex(`ef bf bd ${"0a".repeat(70_000)} e9 0a 0a`), "utf8", "line 70001 is not valid utf-8"],
  [hex("ff fe 00 00 61 00 00 00"), undefined, "it is UTF-32; save it as UTF-8"],
])("refuses to read bad input %#", (bytes, encoding, why) => {
  expect(() => decodeSource("a", bytes, { encoding })).toThrow(`cannot read a: ${why}`);
});

test("refuses an unknown encoding", () => {
  expect(() => decodeText(hex("61"), { encoding: "utf-9" })).toThrow('unknown encoding "utf-9"');
});

test.each([
  ["windows-1252", "a\nb漢", "U+6F22 at 2:2 does not exist in that encoding"],
  ["utf-8", "\ud83d", "U+D83D at 1:1 is half of a surrogate pair"],
  ["shift_jis", "≒", "U+2252 at 1:1 has several spellings in that encoding"],
  ["iso-2022-jp", "a", "it can only be read"],
])("refuses to write what %s cannot keep", (encoding, text, why) => {
  const source = new Source("a", text, { encoding });
  expect(() => encodeSource(source)).toThrow(`cannot write a as ${encoding}: ${why}`);
});

test("UTF-8 with a stray byte is UTF-8, as other readers see it, and keeps the byte", () => {
  const bytes = Buffer.concat([hex("2f 2f e9 0a"), Buffer.from("日本 var"), hex("e2 82")]);
  const source = decodeSource("a", bytes);
  expect([source.encoding, source.text]).toEqual(["utf-8", bytes.toString()]);
  expect(Buffer.from(encodeSource(source))).toEqual(bytes);
  const edited = Buffer.from(encodeSource(source, source.text.replace("var", "let")));
  expect(edited.toString("latin1")).toBe(bytes.toString("latin1").replace("var", "let"));
});

test("a second copy of the package writes the stray bytes that the first read", async () => {
  const bytes = Uint8Array.of(0xc3, 0xa9, 0xff, 0x61);
  const source = decodeSource("a", bytes);
  vi.resetModules();
  const copy = await import("../src/index.js");
  expect(source).not.toBeInstanceOf(copy.Source);
  expect(copy.encodeSource(source)).toEqual(bytes);
  const edited = copy.editSource(source, [{ start: 0, end: 0, text: "b" }]);
  expect(encodeSource(edited)).toEqual(Uint8Array.of(0x62, ...bytes));
});
