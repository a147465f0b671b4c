import { Source } from "@x/source";
import { describe, expect, it } from "vitest";
import { parseReport } from "../src/index.js";
import { StreamReader, type Entry } from "../src/internal.js";
import { Directories } from "../src/stream/directories.js";
import { filesOf, outline, project } from "./outline.js";

const context = { from: "auto", columns: undefined, lookup: project, nameOf: String };

function open(options = {}) {
  const entries: Entry[] = [];
  return {
    entries,
    reader: new StreamReader({ ...context, ...options }, (entry) => entries.push(entry)),
  };
}

describe("an unfinished line", () => {
  function shown(...pieces: string[]) {
    const { reader, entries } = open();
    for (const piece of pieces) {
      reader.push(piece);
      reader.peek("stdout");
    }
    return entries.flatMap((entry) =>
      entry.kind === "partial" ? `${entry.continues ? "+" : ""}${entry.printed}` : [],
    );
  }

  it.each([
    [
      ["..", "", ".\x1b[3", "1", "m."],
      ["..", "+.", "+\x1b[31m."],
    ],
    [["a\x1b]8;;b", " "], ["a"]],
    [
      ["a b", "\nc d"],
      ["a b", "c d"],
    ],
    ...["step #1 <a> {b} [", "[1] a", "a/b c", "in a/b", "at 12: a"].map((text) => [
      [text],
      [text],
    ]),
    ...[
      "  ",
      " {",
      "[ {",
      "[ ",
      " <a",
      ":a",
      "# a",
      "12:",
      "src/a",
      "in a.c:1",
      "in a(1",
      "a ::",
      "a #",
      "x".repeat(4097),
    ].map((text) => [[text], []]),
    [["b.x:1: error: odd\n", "wait"], []],
    [["b.x\n", "wait"], []],
    [["{\n", "wait"], []],
    [["b.x:1: error: odd\n", "why? so"], []],
    ...["Go on? ", "Go on (y/n): ", "Go on [yes/no]"].map((text) => [
      ["b.x:1: error: odd\n", text],
      [text],
    ]),
  ])("of %j is shown as %j", (pieces, expected) => {
    expect(shown(...pieces)).toEqual(expected);
  });

  it.each([
    ["Go on? ", "so on", "so on"],
    ["Go on? ", "", "Go on? "],
    ["Go on ", "so on", "Go on so on"],
  ])("%j and then %j is read as %j", (early, rest, text) => {
    const { reader, entries } = open();
    reader.push(early);
    reader.peek("stdout");
    reader.push(`${rest}\n`);
    expect(entries[1]).toEqual({
      kind: "log",
      text,
      line: { text, printed: early + rest, number: 1, moment: 0, early },
    });
  });
});

it.each([
  ...[
    "::add-mask::",
    "  ##[add-mask]",
    "::ADD-MASK a=b::",
    "[web] ::add-mask::",
    "[web]: ::add-mask::",
    "web: ::add-mask::",
    "a/web check: ::add-mask::",
  ].map((lead) => [lead, true]),
  ...["say ::add-mask::", "error: ::add-mask::"].map((lead) => [lead, false]),
])("takes %j for a mask: %s", (lead, isMask) => {
  for (const takesMasks of [true, false]) {
    const { reader, entries } = open({ takesMasks });
    reader.push(`${lead}word\n`);
    const masks = entries.filter(({ kind }) => kind === "mask");
    expect(masks).toEqual(isMask && takesMasks ? [{ kind: "mask", value: "word" }] : []);
  }
});

it("tells on which stream and at which moment each entry began", () => {
  const { reader, entries } = open();
  reader.push("a log\nb.x:1: error: odd\n");
  reader.push("a log\n", "stderr");
  reader.markSilence();
  reader.push('  more\na log\n{"diagnostics":[{"message":"odd"}]}\n1 error\n');
  reader.flush("stderr");
  reader.push('{"runs":1}\n', "stderr");
  reader.end();
  expect(
    entries.map(({ kind, isAside, moment, number }) => [kind, isAside, moment, number]),
  ).toEqual([
    ["log", undefined, undefined, undefined],
    ["log", true, 0, undefined],
    ["diagnostic", false, 0, undefined],
    ["log", false, 1, undefined],
    ["diagnostic", false, 1, 5],
    ["fault", true, 1, undefined],
    ["log", true, 1, undefined],
    ["count", false, 1, undefined],
  ]);
});

it.each([
  [["a.x:", "a.x:1: error: odd"], ["error a.x:1: odd"]],
  [["my app/a.c", "my app/a.c:1: error: odd"], ["error my app/a.c:1: odd"]],
  [
    ["b.x", "a.x:1: error: odd"],
    ["> b.x", "error a.x:1: odd"],
  ],
  [
    ["error: could not compile it", "error: could not compile it"],
    ["error breakdown: could not compile it", "> error: could not compile it"],
  ],
  [
    ["warning: build failed, waiting for other jobs"],
    ["> warning: build failed, waiting for other jobs"],
  ],
  [
    ["a.x:1: error: odd", " ELIFECYCLE  Command failed with exit code 1."],
    ["error a.x:1: odd", ">  ELIFECYCLE  Command failed with exit code 1."],
  ],
])("tells headings and closing lines in %j", (lines, expected) => {
  expect(outline(lines)).toEqual(expected);
});

it.each([
  [["+/p", "+/p/q"], "/p/q/x.c"],
  [["+/p", "+/p/q", "-/p/q"], "/p/x.c"],
  [["+/p", "-/p"], "/p/x.c"],
  [["+/p", "+/r"], "*/x.c"],
  [["+/p", "+/r", "-/p"], "/r/x.c"],
  [["+/p", "+/p"], "/p/x.c"],
  [["+/p", "-/r"], "/p/x.c"],
  [["+/none"], "x.c"],
])("follows make through %j to %s", (moves, expected) => {
  const lookup = filesOf({ "/p/x.c": "", "/p/q/x.c": "", "/r/x.c": "", "/p//y.c": "" });
  const directories = new Directories({ ...context, lookup });
  for (const move of moves) {
    directories.follow(
      `make[12]: ${move[0] === "+" ? "Entering" : "Leaving"} directory '${move.slice(1)}'`,
    );
  }
  directories.follow("so make: Entering directory '/r'");
  directories.follow("make: Entering directory '/r' now");
  expect(["x.c", "/y.c"].map(directories.context.nameOf)).toEqual([expected, "/y.c"]);
});

it.each([
  [["a.x"], "a.x"],
  [["./a.x", "a.x"], "./a.x"],
  [[], "./a.x"],
])("names ./a.x among the sources %j as %s", (names, file) => {
  const sources = new Map(names.map((name) => [name, new Source(name, "")]));
  expect(parseReport("./a.x:1: error: odd", sources)[0].labels[0].file).toBe(file);
});
