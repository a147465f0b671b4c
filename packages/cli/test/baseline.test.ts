import { describe, expect, it } from "vitest";
import { folder, native } from "./helpers.js";
import { xdiagOn } from "./in-process.js";

const FILES = { "a.py": "one\ntwo\nthree\n", "lib.h": "inner\n" };

/** The lines that are shown of a report, given an older one. */
async function newIn(old: string, current: string, files: Record<string, string> = FILES) {
  const { root, path } = folder({ ...files, old });
  const args = ["--baseline", path("old"), "--to", "short"];
  return (await xdiagOn(root, args, current)).stdout.split("\n").filter((line) => line !== "");
}

/** An entry as our JSON stores it, on the line `one`. */
const entry = (message: string, more = {}, file = "a.py", text = "one") => ({
  severity: "error",
  message,
  labels: [{ file, range: { start: { line: 9, column: 1 } }, excerpt: { line: 9, text } }],
  ...more,
});
const current = (message: string, more = {}) =>
  native({
    severity: "error",
    message,
    labels: [{ file: "a.py", span: { start: 0, end: 3 } }],
    ...more,
  });

describe("a finding's severity", () => {
  it.each([
    ["warning", "error", 1],
    ["info", "warning", 1],
    ["error", "warning", 0],
    ["error", "fatal error", 0],
  ])("going from %s to %s leaves %i new", async (before, after, count) => {
    expect(await newIn(`a.py:1: ${before}: m`, `a.py:1: ${after}: m`)).toHaveLength(count);
  });

  it("is matched among like findings", async () => {
    const old = "a.py:1: warning: m\na.py:3: error: m";
    expect(await newIn(old, "a.py:2: error: m\na.py:3: warning: m")).toEqual([]);
    expect(await newIn(old, "a.py:1: error: m\na.py:3: error: m")).toEqual(["a.py:1: error: m"]);
  });

  it.each(["json", "jsonl", "sarif", "gitlab", "rdjson", "github"])(
    "survives %s",
    async (format) => {
      const report = ["fatal error", "error", "warning", "info", "hint"]
        .map((level, at) => `a.py:1: ${level}: m${"abcde"[at]}\nlog\n`)
        .join("");
      const { root } = folder(FILES);
      const old = (await xdiagOn(root, ["--to", format, "--only-diagnostics"], report)).stdout;
      expect((await newIn(old, report)).filter((line) => line !== "log")).toEqual([]);
    },
  );
});

describe("the same line", () => {
  it.each([
    ["Type '{ a; ... 12 more ...; z }' is bad", {}, "Type '{ a; ... 13 more ...; z }' is bad", {}],
    ["Line too long (105 > 79)", {}, "Line too long (99 > 79)", {}],
    ["It has 1 branch too many", {}, "It has 2 branch too many", {}],
    ["Found 1 use", {}, "Found 2 uses", {}],
    ["[*] unused", { code: "F401" }, "unused", { code: "F401" }],
    ["DL3006 warning: Tag it", {}, "Tag it", { code: "DL3006", severity: "warning" }],
    ["C: [Correctable] Style/X: Use y", {}, "Use y", { code: "Style/X", severity: "info" }],
    ["[W] LineLength: Long", {}, "Long", { code: "LineLength", severity: "warning" }],
    ["Vale.Spelling:Did you mean", {}, "Did you mean", { code: "Vale.Spelling" }],
    ["bad", { code: "(commas)" }, "bad", { code: "commas" }],
    ["bad (a-rule)", { code: "warning" }, "bad", { code: "a-rule" }],
    ["Bad types (it has str,", {}, "Bad types (it has str,\nnot int)", { code: "assignment" }],
    ["Bad types\n  in this", {}, "Bad types in this", {}],
  ])("with %j %j is known as %j %j", async (before, was, after, is) => {
    expect(await newIn(native(entry(before, was)), current(after, is))).toEqual([]);
  });

  it.each([
    ["expected ';'", {}, "expected ')'", {}],
    ["Type '1' is bad", {}, "Type '2' is bad", {}],
    ["x1 is unused", {}, "x2 is unused", {}],
    ["A is unused", {}, "B is unused", {}],
    ["unused", {}, "unused import", {}],
    ["bad", { code: "E101" }, "bad", { code: "E102" }],
    ["bad", { code: "no-a" }, "bad", { code: "no-a-b" }],
    ["1 too many", { severity: "warning" }, "2 too many", {}],
  ])("with %j %j is new as %j %j", async (before, was, after, is) => {
    expect(await newIn(native(entry(before, was)), current(after, is))).toHaveLength(1);
  });
});

it("does not take another line's finding for one whose count has changed", async () => {
  expect(await newIn(native(entry("got 1", {}, "a.py", "two")), current("got 2"))).toHaveLength(1);
  expect(await newIn("a.py:1:2: error: got 1", "a.py:3:2: error: got 2")).toEqual([]);
  expect(await newIn("a.py:1:2: error: got 1", "a.py:3:1: error: got 2")).toHaveLength(1);
  expect(
    await newIn("a.py:1:1: error: got 1", "a.py:1:1: error: got 2\na.py:2:1: error: got 1"),
  ).toEqual(["a.py:1:1: error: got 2"]);
});

it("knows an error that was anchored in a library, and only once", async () => {
  const from = (line: number) => ({
    severity: "error",
    message: "m",
    labels: [
      { file: "a.py", range: { start: { line } } },
      { file: "lib.h", range: { start: { line: 1 } } },
    ],
  });
  const old = native(entry("m", {}, "lib.h", "inner"));
  expect(await newIn(old, native(from(1), from(2)))).toEqual(["a.py:2: error: m"]);
});

describe("in a monorepo", () => {
  const WORKSPACE = {
    "package.json": '{ "workspaces": ["*"] }',
    "web/package.json": '{ "name": "@a/web" }',
    "web/a.py": "web\n",
    "a.py": "one\n",
  };
  const report = "@a/web:check: a.py:1:1: error: m";

  it("knows an entry that was stored under the root's file of that name", async () => {
    expect(await newIn(native(entry("m")), report, WORKSPACE)).toEqual([]);
  });

  it("does not let the root's own entry hide a package's finding", async () => {
    const both = `${report}\na.py:1:1: error: m`;
    const shown = [expect.stringMatching(/^web\/a.py:1:1/)];
    expect(await newIn(native(entry("m")), both, WORKSPACE)).toEqual(shown);
    expect(await newIn(native(entry("m", {}, "a.py", "mended")), report, WORKSPACE)).toEqual(shown);
  });

  it("never hides a finding whose file is in doubt", async () => {
    const doubtful = "[0] a.py:1:1: error: m";
    expect(await newIn(doubtful, doubtful, WORKSPACE)).toHaveLength(1);
  });
});
