import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { decodeSource } from "@x/source";
import fc from "fast-check";
import { afterAll, expect, test, vi } from "vitest";
import { applyFixes, fixUntilStable } from "../src/index.js";
import { writeFixes } from "../src/node.js";

/** Called before each step of writing, while a test has set it. */
const steps = vi.hoisted(() => ({ before: undefined }));
vi.mock("node:fs", async (original) => {
  const real = await original();
  const names = "open writeFile readFile fchmod fsync link rename lstat fchown access rm close"
    .split(" ")
    .map((name) => `${name}Sync`);
  const watched =
    (name) =>
    (...args) => {
      const { before } = steps;
      steps.before = undefined;
      try {
        before?.(name, ...args);
      } finally {
        steps.before = before;
      }
      return real[name](...args);
    };
  return { ...real, ...Object.fromEntries(names.map((name) => [name, watched(name)])) };
});

const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "write-fixes-")));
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
  const isHarmless = (name) => /fchown|rm|close/.test(name);
  steps.before = (name) => !isHarmless(name) && count++ === at && mishap(sources, name);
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

const PARTNER = "a fix of it also changes a file that could not be written";
const isRoot = process.getuid?.() === 0;

function fail(message) {
  throw new Error(message);
}

/** One fix of `a` and `b`, with a hook that is called before each step of writing it. */
async function writePair(before, prepare) {
  const { sources, contents } = setUp({ a: "old", b: "old" });
  const [a, b] = sources.map(({ name }) => name);
  prepare?.({ a, b });
  steps.before = (step, ...args) => before?.({ step, args, a, b });
  const writing = writeFixes(applyFixes(fixing(...sources.map(renew)), sources));
  const result = await writing.finally(() => (steps.before = undefined));
  const reasons = result.unwritten.map(({ file, reason }) => `${basename(file)}: ${reason}`);
  return { ...result, reasons, files: contents(), a, b };
}

test("a rollback leaves a save that came after the fix, and says so", async () => {
  const { files, warnings, reasons, a } = await writePair(({ step, args, a, b }) => {
    if (step !== "renameSync" || args[1] !== b) return;
    fs.writeFileSync(a, "saved");
    fail("no room");
  });
  expect(files).toEqual({ a: "saved", b: "old" });
  expect(reasons).toEqual([`a: ${PARTNER}`, "b: no room"]);
  expect(warnings).toEqual([
    `${a} keeps its part of a fix that failed: it was saved after it was fixed`,
  ]);
});

test("a rollback copies the old bytes back where it cannot rename", async () => {
  let renames = 0;
  const result = await writePair(({ step }) => step === "renameSync" && renames++ && fail("busy"));
  expect(result).toMatchObject({ files: { a: "old", b: "old" }, warnings: [], applied: [] });
});

test("without hard links, files are still written and rolled back", async () => {
  const noLinks = ({ step }) => step === "linkSync" && fail("not supported");
  expect((await writePair(noLinks)).files).toEqual({ a: "new", b: "new" });
  const failing = (at) => noLinks(at) || (at.args[1] === at.b && fail("no room"));
  expect((await writePair(failing)).files).toEqual({ a: "old", b: "old" });
});

test("a file that an editor has replaced, even by the same text, is left alone", async () => {
  const { files, reasons } = await writePair(({ step, args, b }) => {
    if (step !== "linkSync" || args[0] !== b) return;
    fs.writeFileSync(`${b}~`, "old");
    fs.renameSync(`${b}~`, b);
  });
  expect(files).toEqual({ a: "old", b: "old" });
  expect(reasons[1]).toBe("b: it was saved after it was read");
});

test.each([
  ["it was saved after it was read", ({ b }) => fs.writeFileSync(b, "saved")],
  ["it is not a regular file", ({ b }) => (fs.rmSync(b), fs.symlinkSync(root, b))],
])("nothing is staged where %s", async (reason, prepare) => {
  const { sources } = setUp({ b: "old" });
  prepare({ b: sources[0].name });
  steps.before = (step) => step === "fchmodSync" && fail("it was staged");
  const result = await writeFixes(applyFixes(fixing(renew(sources[0])), sources));
  steps.before = undefined;
  expect(result.unwritten).toEqual([{ file: sources[0].name, reason }]);
});

test("a file or a folder that the user may not write to is left alone", async () => {
  const denying = (pick) => (at) =>
    at.step === "accessSync" && at.args[0] === pick(at) && fail("denied");
  expect((await writePair(denying(({ b }) => b))).reasons).toEqual([
    `a: ${PARTNER}`,
    "b: it is read-only",
  ]);
  const { reasons } = await writePair(denying(({ b }) => dirname(b)));
  expect(reasons).toEqual(["a: its folder is read-only", "b: its folder is read-only"]);
});

test("a link stays a link and a mode stays, and the new bytes are private until they have it", async () => {
  const modes = [];
  const { a, b, files } = await writePair(
    ({ step, args }) => step === "fchmodSync" && modes.push(fs.fstatSync(args[0]).mode & 0o777),
    ({ a, b }) => {
      fs.chmodSync(a, 0o751);
      fs.renameSync(b, `${b}-real`);
      fs.symlinkSync(`${b}-real`, b);
    },
  );
  expect(files).toEqual({ a: "new", b: "new", "b-real": "new" });
  expect([fs.statSync(a).mode & 0o777, fs.lstatSync(b).isSymbolicLink()]).toEqual([0o751, true]);
  expect(modes).toEqual([0o600, 0o600]);
});

test("each new file is flushed and closed before any takes its place", async () => {
  const seen = [];
  await writePair(({ step }) => /fsync|close|rename/.test(step) && seen.push(step));
  expect(seen.join(" ").replaceAll("Sync", "")).toBe("fsync close fsync close rename rename");
});

test.runIf(isRoot).each([
  ["owner", 1234, 0],
  ["group", 0, 1234],
])("a file's %s is kept, or else the file is left alone", async (what, uid, gid) => {
  const give = ({ b }) => fs.chownSync(b, uid, gid);
  const { b, files } = await writePair(undefined, give);
  expect([files.b, fs.statSync(b)]).toMatchObject(["new", { uid, gid }]);
  const refused = await writePair(({ step }) => step === "fchownSync" && fail("EPERM"), give);
  expect(refused.files).toEqual({ a: "old", b: "old" });
  expect(refused.reasons[1]).toBe(`b: its ${what} cannot be kept`);
});

test("a file system that knows no owners is written to", async () => {
  const { files } = await writePair(({ step }) => step === "fchownSync" && fail("ENOTSUP"));
  expect(files).toEqual({ a: "new", b: "new" });
});

test("what cannot be removed is named", async () => {
  const { warnings, files } = await writePair(({ step }) => step === "rmSync" && fail("busy"));
  const left = Object.keys(files).filter((name) => /^\.xdiag-.*-old$/.test(name));
  expect(left).toHaveLength(2);
  expect(warnings.map((each) => basename(each)).sort()).toEqual(
    left.map((name) => `${name} could not be removed`),
  );
});

test.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s stops the work between two fixes", async (name) => {
  const listeners = process.listeners(name);
  const ours = () => process.listeners(name).find((each) => !listeners.includes(each));
  const { result, files } = await writeWith(() => ours()?.(name), 15);
  expect(files).toEqual({ a: "new", b: "new", c: "old" });
  expect(result.signal).toBe(name);
  expect(result.unwritten[0].reason).toBe(`the run was stopped by ${name}`);
  expect(process.listeners(name)).toEqual(listeners);
});

test("`pathOf` finds a file or refuses it", async () => {
  const { sources, contents } = setUp({ a: "old", b: "old" });
  const named = ["a", "b"].map((name) => decodeSource(name, Buffer.from("old")));
  const fixes = applyFixes(
    named.map((source) => fixing(renew(source))),
    named,
  );
  const pathOf = (name) => (name === "a" ? sources[0].name : fail("it is outside"));
  const result = await writeFixes(fixes, { pathOf });
  expect(contents()).toEqual({ a: "new", b: "old" });
  expect(result).toEqual({
    written: [fixes.files[0]],
    applied: [fixes.applied[0]],
    unwritten: [{ file: "b", reason: "it is outside" }],
    warnings: [],
  });
});

test("a fix that calls its files by other names is whole too, and is not said to be applied", async () => {
  const write = async (...groups) => {
    const { sources, contents } = setUp({ a: "old", b: "old" });
    const byAlias = new Map(sources.map((source) => [basename(source.name), source]));
    const editOf = (file) => ({ ...renew(byAlias.get(file)), file });
    const fixes = applyFixes(
      groups.map((names) => fixing(...names.map(editOf))),
      byAlias,
    );
    steps.before = (step, _, to) => step === "renameSync" && to === sources[1].name && fail("no");
    const { applied } = await writeFixes(fixes).finally(() => (steps.before = undefined));
    return { ...contents(), applied };
  };
  expect(await write(["a", "b"])).toEqual({ a: "old", b: "old", applied: [] });
  expect(await write(["a"], ["b"])).toMatchObject({ a: "new", b: "old", applied: [] });
  expect((await write(["a"])).applied).toHaveLength(1);
});

test("a read-only file does not disturb the passes of another", async () => {
  const { sources, contents } = setUp({ a: "x((a))", b: "(b)" });
  fs.chmodSync(sources[1].name, 0o444);
  const check = (source) =>
    Array.from(source.text.matchAll(/\((\w)\)/g), ({ index, 1: text }) =>
      fixing({ file: source.name, span: { start: index, end: index + 3 }, text }),
    );
  const results = await Promise.all(sources.map((source) => fixUntilStable(source, check)));
  const all = (field) => results.flatMap((result) => result[field]);
  const { applied } = await writeFixes({
    files: all("files"),
    applied: all("applied"),
    skipped: [],
  });
  expect(contents()).toEqual({ a: "xa", b: "(b)" });
  expect(applied).toEqual(results[0].applied);
});

test("a partner's unsafe fix is still written, and a fix that was given up is not listed", async () => {
  const { sources, contents } = setUp({ a: "old x", b: "old", c: "old" });
  const [a, b, c] = sources;
  fs.chmodSync(b.name, 0o444);
  const edits = [a.editAt({ start: 4, end: 5 }, "y")];
  const own = { ...fixing(), fixes: [{ message: "f", applicability: "unsafe", edits }] };
  const all = [fixing(renew(a), renew(b)), own, fixing(renew(c))];
  const { applied } = await writeFixes(applyFixes(all, sources, { unsafe: true }));
  expect(contents()).toEqual({ a: "old y", b: "old", c: "new" });
  expect(applied.map(({ diagnostic }) => diagnostic)).toEqual(all.slice(1));
});

test("a fix is whole if only one of its files has another name", async () => {
  const { sources, contents } = setUp({ a: "old", b: "old" });
  const [a, b] = sources;
  const fix = fixing(renew(a), { ...renew(b), file: "alias" });
  const fixes = applyFixes(fix, (file) => (file === "alias" ? b : a));
  steps.before = (step, _, to) => step === "renameSync" && to === b.name && fail("no");
  await writeFixes(fixes).finally(() => (steps.before = undefined));
  expect(contents()).toEqual({ a: "old", b: "old" });
});
