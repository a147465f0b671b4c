import { applyFixes } from "@x/diag";
import { Source } from "@x/source";
import { describe, expect, it } from "vitest";
import { parseReport, type ParseReportOptions } from "../src/index.js";
import { anchors, covered, PROJECT, recorded, sourcesIn } from "./helpers.js";

const sources = sourcesIn(PROJECT);
const read = (name: string, options?: ParseReportOptions) =>
  parseReport(recorded(name), sources, options);
const fixed = (name: string, unsafe = false) =>
  applyFixes(read(name), sources, { unsafe }).files[0]?.text;
const labelled = (labels = []) => labels.map((label) => [covered(label, sources), label.message]);

// Each report covers one program with LF, the same with a BOM and CRLF, and one with a lone CR.
// Every fault stands after some of a tab, é, 漢 and 😀.
const thrice = (faults: string[]) => [...faults, ...faults, "missing"];

describe("gcc", () => {
  it.each([
    "gcc.txt",
    "gcc-color.txt",
    "gcc-bytes.txt",
    "gcc-bare.txt",
    "gcc-unnumbered.txt",
    "gcc.json",
  ])("covers exactly the offending text in %s", (name) => {
    const faults = thrice(["missing_first", "missing_second", "widht", "未使用", "+"]);
    expect(anchors(read(name), sources)).toEqual(faults);
    expect(read(name, { from: "gcc" })).toEqual(read(name));
    expect(read(name)[3]).toMatchObject({ severity: "warning", code: "-Wunused-variable" });
  });

  it("places an error on a line that gcc cut and wrapped", () => {
    expect(anchors(read("gcc-long.txt"), sources)).toEqual(["missing"]);
  });

  it.each(["gcc.txt", "gcc.json"])("keeps the label under an operand in %s", (name) => {
    expect(labelled(read(name)[4].labels)).toEqual([["+", "char *"]]);
  });

  it.each(["gcc-notes.txt", "gcc-notes.json"])("joins notes to their parent in %s", (name) => {
    const [, conflict, , implicit] = read(name);
    expect(conflict.notes).toMatchObject([
      { message: expect.stringContaining("previous declaration") },
    ]);
    expect(conflict.notes[0].labels[0].range.start).toEqual({ line: 2, column: 5 });
    expect(implicit.code).toBe("-Wimplicit-function-declaration");
  });

  it.each([
    ["gcc-notes.txt", "display"],
    ["gcc-notes.json", "unsafe"],
  ])("makes a fix of the note that adds an include in %s", (name, applicability) => {
    const { notes, fixes } = read(name)[3];
    expect(notes).toBeUndefined();
    expect(fixes).toMatchObject([
      { applicability, edits: [{ text: expect.stringMatching(/^#include <\w+\.h>\n$/) }] },
    ]);
  });

  it("makes a note of the instantiation that comes before its error", () => {
    const [error, ...rest] = read("gcc-template.txt");
    expect(rest).toEqual([]);
    expect(labelled(error.labels)).toEqual([["t.size", undefined]]);
    expect(error.notes).toMatchObject([
      { message: "required from here", labels: [{ range: { start: { line: 2 } } }] },
    ]);
  });

  it.each(["gcc-analyzer.txt", "gcc-analyzer.json"])(
    "keeps the path to a finding in %s",
    (name) => {
      const [{ notes }, ...rest] = read(name);
      expect(rest).toEqual([]);
      expect(notes.map(({ message }) => message).join()).toMatch(
        /first ‘free’ here[^]*second ‘free’/,
      );
    },
  );

  it("reads a fatal error", () => {
    expect(read("gcc-fatal.txt")).toMatchObject([{ severity: "fatal" }]);
    expect(anchors(read("gcc-fatal.txt"), sources)).toEqual(['"absent.h"']);
  });

  it.each(["gcc-link.txt", "gcc-link.json"])("reads the linker's errors in %s", (name) => {
    expect(read(name)).toEqual([
      {
        severity: "error",
        message: "undefined reference to `helper'",
        labels: [{ file: "unlinked.c" }],
      },
      { severity: "error", message: "collect2: ld returned 1 exit status" },
    ]);
  });

  it.each(["gcc-fixable.txt", "gcc-fixable.json"])("takes the fix-its of %s as unsafe", (name) => {
    expect(fixed(name)).toBeUndefined();
    expect(fixed(name, true)).toContain("\t/* é漢😀 */ return p.width * q->width;\r\n");
  });
});

describe("clang", () => {
  it.each(["clang.txt", "clang-color.txt", "clang-bare.txt", "clang-ranges.txt", "clang.sarif"])(
    "covers exactly the offending text in %s",
    (name) => {
      const faults = thrice(["missing_first", "missing_second", "widht", "+"]);
      expect(anchors(read(name), sources)).toEqual(faults);
      expect(anchors(read(name, { from: "clang" }), sources)).toEqual(faults);
    },
  );

  it.each(["clang.txt", "clang-ranges.txt", "clang.sarif"])("marks the operands in %s", (name) => {
    expect(read(name)[3].labels.map((label) => covered(label, sources))).toEqual([
      "+",
      "p",
      '"漢"',
    ]);
  });

  it("follows the caret on a line that clang cut, whatever `columns` says", () => {
    expect(anchors(read("clang-long.txt", { columns: "utf-16" }), sources)).toEqual(["missing"]);
  });

  it.each(["clang-notes.txt", "clang-notes.sarif"])("joins notes to their parent in %s", (name) => {
    const diagnostics = read(name);
    expect(diagnostics).toHaveLength(4);
    expect(diagnostics[1].notes).toMatchObject([{ message: "previous declaration is here" }]);
    expect(covered(diagnostics[1].notes[0].labels[0], sources)).toBe("count");
  });

  it("reads fix-its", () => {
    expect(fixed("clang-fixable.txt", true)).toContain("q->width;\r\n");
  });
});

describe("rustc", () => {
  it.each(["rustc.jsonl", "rustc.txt"])("covers exactly the offending text in %s", (name) => {
    const faults = thrice(["missing_first", "HashMap", "Error", "missing_second", '"漢"']);
    expect(anchors(read(name), sources)).toEqual(faults);
    const mismatch = read(name)[4];
    expect(mismatch.code).toBe("E0308");
    expect(labelled(mismatch.labels)).toEqual([
      ['"漢"', "expected `u32`, found `&str`"],
      ["takes", "arguments to this function are incorrect"],
    ]);
    expect(covered(mismatch.notes[0].labels[0], sources)).toBe("takes");
  });

  it("finds in its frames the labels of several lines that its JSON has", () => {
    const labelsIn = (name: string) =>
      read(name).map(({ labels: [anchor, ...rest] }) => [
        labelled([anchor]),
        labelled(rest).sort(),
      ]);
    expect(labelsIn("rustc-long.txt")).toEqual(labelsIn("rustc-long.jsonl"));
    expect(read("rustc-long.txt").length).toBeGreaterThan(4);
  });

  it("keeps the messages in its frames where the file is missing", () => {
    expect(parseReport(recorded("rustc.txt"))[4].labels).toMatchObject([
      { range: { start: { line: 5, column: 18 } }, message: "expected `u32`, found `&str`" },
      { range: { start: { line: 5 } }, message: "arguments to this function are incorrect" },
    ]);
  });

  it("reads the short format", () => {
    const faults = ["missing_first", "HashMap", "Error", "missing_second", '"漢"'];
    expect(anchors(read("rustc-short.txt"), sources)).toEqual(faults);
  });

  it("follows a macro out of the standard library to its call", () => {
    expect(anchors(read("rustc-macros.jsonl"), sources)).toEqual(['"one"', "vec![1]"]);
  });

  it("places the end of a file after its last line break", () => {
    expect(read("rustc-unclosed.jsonl")[0].labels[0].span).toEqual({ start: 13, end: 13 });
  });

  it("tells alternatives from the parts of one fix", () => {
    const imports = read("rustc.jsonl")[2].fixes;
    expect(imports.length).toBeGreaterThan(2);
    expect(imports.every(({ edits }) => edits.length === 1)).toBe(true);
    const parentheses = read("rustc-fixable.jsonl").find(({ code }) => code === "unused_parens");
    expect(parentheses.fixes).toMatchObject([{ applicability: "safe", edits: [{}, {}] }]);
  });

  it("has machine-applicable fixes that make its warnings go away", () => {
    expect(read("rustc-fixable.jsonl")).toHaveLength(6);
    expect(fixed("rustc-fixable.jsonl")).toBe(sources("rust/fixed.rs").text);
    expect(recorded("rustc-fixed.jsonl")).toBe("");
  });

  it("gives new lines the file's line ends, after its BOM", () => {
    expect(fixed("rustc-derive.jsonl", true)).toMatch(
      /^\uFEFF#\[derive\(Debug\)\]\r\nstruct Point;\r\n/,
    );
  });

  it("keeps the quoted lines where the file is missing", () => {
    expect(parseReport(recorded("rustc-macros.jsonl"))[0].labels[0]).toMatchObject({
      range: { start: { line: 2, column: 22 }, unit: "utf-32" },
      excerpt: { line: 2, text: '    assert_eq!(1_u8, "one");' },
    });
  });

  it("disarms fixes when bytes have moved, though every quoted line is the same", () => {
    const { name, text } = sources("rust/fixable.rs");
    const edited = new Source(name, text.replace("fn main", "pub fn main"));
    const diagnostics = parseReport(recorded("rustc-fixable.jsonl"), edited);
    expect(anchors(diagnostics, () => edited)).toContain("while true");
    expect(diagnostics.at(-1).fixes[0].applicability).toBe("display");
  });
});

describe("cargo", () => {
  const lines = recorded("cargo.jsonl").split("\n");

  it("finds a member's file from the workspace's root, and drops the summaries", () => {
    expect(anchors(read("cargo.jsonl"), sources)).toEqual(["total"]);
  });

  it("gives a message once a build, however many targets have it", () => {
    const message = lines.find((line) => line.includes("compiler-message"));
    const build = `${message}\n${message}\n{"reason":"build-finished"}\n`;
    expect(parseReport(build)).toHaveLength(1);
    expect(parseReport(build + build)).toHaveLength(2);
  });

  it("does not take a failed build for a clean one", () => {
    const finished = lines.find((line) => line.includes("build-finished"));
    expect(parseReport(finished)).toMatchObject([{ severity: "error" }]);
    const verdict = lines.find((line) => line.includes("could not compile"));
    expect(parseReport(verdict)).toMatchObject([{ severity: "error" }]);
  });

  it("refuses messages that stop between two lines", () => {
    const artifact = '{"reason":"compiler-artifact"}\n';
    expect(() => parseReport(artifact)).toThrow(/cut off/);
    expect(parseReport(`${artifact}{"reason":"build-finished","success":true}`)).toEqual([]);
  });
});

it("takes ShellCheck's notes as findings, in code points", () => {
  expect(anchors(read("shellcheck.txt"), sources)).toEqual(["unused", "$1"]);
  expect(read("shellcheck.txt")[1]).toMatchObject({ severity: "info", code: "SC2086" });
});
