import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { decodeSource } from "@x/source";
import fc from "fast-check";
import { afterAll, expect, test, vi } from "vitest";
import { applyFixes } from "../src/index.js";
import { writeFixes } from "../src/node.js";

/** Called before each step of writing, while a test has set it. */
const steps = vi.hoisted(() => ({ before: undefined }));
vi.mock("node:fs", async (original) => {
  const real = await original();
  const names = "open writeFile readFile fchmod fsync link rename lstat"
    .split(" ")
    .map((name) => `${name}Sync`);
  const watched =
    (name) =>
    (...args) => {
      const { before } = steps;
      steps.before = undefined;
      try {
        before?.(name);
      } finally {
        steps.before = before;
      }
      return real[name](...args);
    };
  return { ...real, ...Object.fromEntries(names.map((name) => [name, watched(name)])) };
});

const root = fs.mkdtempSync(join(tmpdir(), "write-fixes-"));
afterAll(() => fs.rmSync(root, { recursive: true }));

function setUp(files) {
  const folder = fs.mkdtempSync(join(root, "case-"));
  const sources = Object.entries(files).map(([name, bytes]) => {
    fs.writeFileSync(join(folder, name), bytes);
    return decodeSource(join(folder, name), Buffer.from(bytes));
  });
  const contents = () =>
    Object.fromEntries(
      fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), "utf8")]),
    );
  return { sources, contents };
}

const fixing = (...edits) => ({
  severity: "error",
  message: "m",
  fixes: [{ message: "f", applicability: "safe", edits }],
});
const renew = (source) => source.editAt({ start: 0, end: 3 }, "new");

/** One fix of `a` and `b`, and one of `c`, with a mishap before the step of that number. */
async function writeWith(mishap, at) {
  const { sources, contents } = setUp({ a: "old", b: "old", c: "old" });
  const [a, b, c] = sources;
  const fixes = applyFixes([fixing(renew(a), renew(b)), fixing(renew(c))], sources);
  let count = 0;
  steps.before = (name) => count++ === at && mishap(sources, name);
  const result = await writeFixes(fixes).finally(() => (steps.before = undefined));
  return { result, files: contents(), count };
}

const MISHAPS = {
  failure: () => expect.unreachable("the disk is full"),
  signal: () => process.emit("SIGHUP", "SIGHUP"),
  "save of a": ([a]) => fs.writeFileSync(a.name, "saved"),
  "save of b": ([, b]) => fs.writeFileSync(b.name, "saved"),
};

test.each(Object.keys(MISHAPS))(
  "after a %s at any step, each fix is whole or absent",
  async (kind) => {
    const { count, files: clean } = await writeWith(() => undefined, -1);
    expect([count >= 30, clean]).toEqual([true, { a: "new", b: "new", c: "new" }]);
    const outcomes = new Set();
    for (let at = 0; at < count; at++) {
      let found;
      const mishap = (sources) => {
        // What the file held when the user saved over it.
        found = Object.fromEntries(
          sources.map(({ name }) => [basename(name), fs.readFileSync(name, "utf8")]),
        );
        MISHAPS[kind](sources);
      };
      const { result, files } = await writeWith(mishap, at);
      const saved = /save of (.)/.exec(kind)?.[1];
      expect(Object.keys(files)).toEqual(["a", "b", "c"]);
      // A kill at that step would have left each file whole.
      expect(Object.values(found).join()).toMatch(/^(?:(?:old|new),?){3}$/);
      if (saved) expect(files[saved]).toBe("saved");
      const state = saved ? { ...files, [saved]: found[saved] } : files;
      expect(state.a).toBe(state.b);
      expect(result.written.map(({ source }) => basename(source.name))).toEqual(
        ["a", "b", "c"].filter((name) => state[name] === "new"),
      );
      expect(result.written.length + result.unwritten.length).toBe(3);
      outcomes.add(result.applied.length);
    }
    expect(outcomes).toEqual(new Set([1, 2]));
  },
);

test("a read-only file is skipped, and its partner still gets its other fixes", async () => {
  const { sources, contents } = setUp({ a: "old x", b: "old" });
  const [a, b] = sources;
  fs.chmodSync(b.name, 0o444);
  const own = fixing(a.editAt({ start: 4, end: 5 }, "y"));
  const result = await writeFixes(applyFixes([fixing(renew(a), renew(b)), own], sources));
  expect(contents()).toEqual({ a: "old y", b: "old" });
  expect(result.unwritten).toEqual([{ file: b.name, reason: "it is read-only" }]);
  expect(result.applied.map(({ diagnostic }) => diagnostic)).toEqual([own]);
});

test("every byte outside the edits is kept, in any encoding", async () => {
  const utf8 = (text) => Buffer.from(text);
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const words = ["a", "\n", "\r\n", "\r", "é", "漢", "😀", "\ufffd"];
  const strays = [[0xe9], [0x80], [0xff], [0xe2, 0x82]].map((bytes) =>
    Buffer.from([...bytes, 0x20]),
  );
  const encodings = [
    { head: utf8("漢".repeat(12)), parts: [...words.map(utf8), ...strays], encode: utf8 },
    { head: utf8(`\ufeff${"é".repeat(12)}`), parts: [...words.map(utf8), ...strays], encode: utf8 },
    { head: utf16("\ufeffa"), parts: words.map(utf16), encode: utf16 },
    {
      head: utf16("\ufeffa").swap16(),
      parts: words.map((word) => utf16(word).swap16()),
      encode: (text) => utf16(text).swap16(),
    },
    { head: strays[0], parts: [...words.slice(0, 4).map(utf8), ...strays], encode: utf8 },
  ];
  const cases = fc
    .constantFrom(...encodings)
    .chain((encoding) =>
      fc.tuple(
        fc.constant(encoding),
        fc.array(fc.tuple(fc.constantFrom(...encoding.parts), fc.boolean()), { maxLength: 10 }),
      ),
    );
  const property = fc.asyncProperty(cases, async ([{ head, encode }, parts]) => {
    // Each part stands between marks, by which the text tells where it is.
    const fileOf = (pick) =>
      Buffer.concat([head, ...parts.flatMap((part) => [encode("<"), pick(part), encode(">")])]);
    const [source] = setUp({ a: fileOf(([bytes]) => bytes) }).sources;
    const edits = Array.from(source.text.matchAll(/<([^>]*)>/g), ({ 1: inner, index }) => {
      return source.editAt({ start: index + 1, end: index + 1 + inner.length }, "X");
    }).filter((_, index) => parts[index][1]);
    await writeFixes(applyFixes(fixing(...edits), source));
    expect(fs.readFileSync(source.name)).toEqual(
      fileOf(([bytes, isEdited]) => (isEdited ? encode("X") : bytes)),
    );
  });
  await fc.assert(property, { numRuns: 300 });
});
