// What `xdiag fix` applies, what it leaves alone, and what it says of both.
import * as fs from "node:fs";
import { describe, expect, it } from "vitest";
import { fixable, folder, native } from "./helpers.js";
import { xdiagIn, xdiagOn } from "./in-process.js";

const PAST = new Date("2020-01-01");
const FUTURE = new Date(Date.now() + 3_600_000);

interface Circumstances {
  readonly flags?: string[];
  readonly isPiped?: boolean;
  /** Whether the files were saved after the report. */
  readonly isNewer?: boolean;
}

/** Fixes some files, and gives their texts afterwards with what the command said. */
async function fixed(
  files: Record<string, string | Uint8Array>,
  report: string,
  { flags = [], isPiped = false, isNewer = false }: Circumstances = {},
) {
  const { root, path } = folder(files);
  const names = Object.keys(files);
  for (const name of names) fs.utimesSync(path(name), PAST, isNewer ? FUTURE : PAST);
  const result = await xdiagOn(root, ["fix", ...flags], report, { isPiped });
  const texts = names.map((name) => fs.readFileSync(path(name), "latin1"));
  return { ...result, texts, text: texts[0] };
}

const UNSAFE = { flags: ["--unsafe", "--fail-on=never"] };
const PIPED = { ...UNSAFE, isPiped: true };
const fixIt = (range: string, text: string, rows = "") =>
  `a.c:${range.split("-")[0]}: error: m\n${rows}fix-it:"a.c":{${range}}:"${text}"\n`;

describe("ESLint's fixes", () => {
  type Range = [start: number, end: number, text: string];
  const message = ([start, end, text]: Range) => ({
    ruleId: `to-${text}`,
    severity: 1,
    message: "m",
    line: 1,
    column: start + 1,
    fix: { range: [start, end], text },
  });
  const report = (...files: Range[][]) =>
    JSON.stringify(
      files.map((ranges, index) => ({
        filePath: `${"ab"[index]}.js`,
        messages: ranges.map(message),
      })),
    );
  const FILES = { "a.js": "abcdef", "b.js": "abcdef" };

  it("are not both applied where they touch", async () => {
    expect(
      await fixed(
        { "a.js": "abcdef" },
        report([
          [2, 4, "Y"],
          [0, 2, "X"],
          [5, 6, "Z"],
        ]),
      ),
    ).toMatchObject({
      status: 0,
      text: "XcdeZ",
      stderr:
        "a.js:1:3: skipped the fix for to-Y: it touches an earlier fix; run the tool again\n" +
        "applied 2 fixes to 1 file; skipped 1; 1 finding left\n",
    });
  });

  it("are taken by their starts, then by their ends, and file by file", async () => {
    const ranges: Range[][] = [
      [
        [1, 4, "X"],
        [1, 2, "Y"],
        [4, 5, "Z"],
      ],
      [
        [2, 3, "X"],
        [0, 6, "W"],
      ],
    ];
    expect((await fixed(FILES, report(...ranges))).texts).toEqual(["aYcdZf", "W"]);
  });

  it("hold back no other tool's, and no suggestion", async () => {
    const touching = native(fixable(["a", 0, 1, "X"]), fixable(["a", 1, 2, "Y"]));
    expect((await fixed({ a: "abc" }, touching)).text).toBe("XYc");
    const { fix, ...rest } = message([2, 3, "Y"]);
    const messages = [message([0, 2, "X"]), { ...rest, suggestions: [{ desc: "d", fix }] }, rest];
    const withSuggestion = JSON.stringify([{ filePath: "a.js", messages }]);
    expect((await fixed({ "a.js": "abcd" }, withSuggestion)).text).toBe("Xcd");
    expect((await fixed({ "a.js": "abcd" }, withSuggestion, UNSAFE)).text).toBe("XYd");
  });
});

describe("a fix that is only a guess", () => {
  const rustc = (suggestion_applicability: string) => {
    const place = {
      byte_start: 0,
      byte_end: 1,
      line_start: 1,
      line_end: 1,
      column_start: 1,
      column_end: 2,
    };
    const span = {
      file_name: "a.c",
      ...place,
      suggested_replacement: "X",
      suggestion_applicability,
    };
    const children = [{ level: "help", message: "h", spans: [span] }];
    return JSON.stringify({ level: "error", message: "m", spans: [], children });
  };
  const sarif = () => {
    const replacement = {
      deletedRegion: { charOffset: 0, charLength: 1 },
      insertedContent: { text: "X" },
    };
    const fixes = [
      { artifactChanges: [{ artifactLocation: { uri: "a.c" }, replacements: [replacement] }] },
    ];
    const runs = [
      { tool: { driver: { name: "t" } }, results: [{ message: { text: "m" }, fixes }] },
    ];
    return JSON.stringify({ version: "2.1.0", runs });
  };

  it.each([
    ["a fix-it", fixIt("1:1-1:2", "X")],
    ["rustc's MaybeIncorrect", rustc("MaybeIncorrect")],
    ["a fix in another tool's SARIF", sarif()],
  ])("needs --unsafe: %s", async (_, report) => {
    expect(await fixed({ "a.c": "ab" }, report)).toMatchObject({
      text: "ab",
      stderr: expect.stringMatching(
        /^a.c\S*: skipped the fix: .*; --unsafe applies it\napplied 0 fixes to 0 files; skipped 1; 1 finding left\n$/,
      ),
    });
    expect((await fixed({ "a.c": "ab" }, report, UNSAFE)).text).toBe("Xb");
  });

  it.each([
    ["one with placeholders", rustc("HasPlaceholders")],
    ["one that was only drawn", "a.c:1:3: error: m\n    1 | ab\n      |   ^\n      |   ;\n"],
  ])("is never applied: %s", async (_, report) => {
    expect((await fixed({ "a.c": "ab" }, report, UNSAFE)).text).toBe("ab");
  });
});

describe("a fix whose result seems to be there", () => {
  const [BEFORE, AFTER] = ["x = a[b[1];\n", "x = a[b[1]];\n"];
  const BRACKET = fixIt("1:10-1:10", "]");

  it("is applied from a report that is newer than the file", async () => {
    expect(await fixed({ "a.c": BEFORE }, BRACKET, UNSAFE)).toMatchObject({
      status: 0,
      text: AFTER,
    });
  });

  it("is applied from a pipe if the report draws the line", async () => {
    const report = fixIt("1:10-1:10", "]", "    1 | x = a[b[1];\n      |          ^\n");
    expect(await fixed({ "a.c": BEFORE }, report, PIPED)).toMatchObject({ status: 0, text: AFTER });
    expect(await fixed({ "a.c": AFTER }, report, PIPED)).toMatchObject({ status: 1, text: AFTER });
  });

  it("is not vouched for by a drawing if it only adds a blank", async () => {
    const report = fixIt("1:2-1:2", " ", "    1 | a b\n      |  ^\n");
    expect(await fixed({ "a.c": "a b\n" }, report, PIPED)).toMatchObject({
      status: 1,
      text: "a b\n",
    });
  });

  it("otherwise fails the command, which says why", async () => {
    expect(await fixed({ "a.c": BEFORE }, BRACKET, PIPED)).toMatchObject({
      status: 1,
      text: BEFORE,
      stderr: expect.stringMatching(
        /^a.c:1:10: skipped the fix: its result may be there already.*name the file\n/,
      ),
    });
  });

  type Edit = [start: number, end: number, text: string];
  const piped = (text: string, ...fixes: Edit[][]) => {
    const each = fixes.map((edits) =>
      fixable(...edits.map((edit) => ["a", ...edit] as ["a", ...Edit])),
    );
    return fixed({ a: text }, native(...each), PIPED);
  };

  it.each<[string, string, Edit[][], string]>([
    ["a fix that shortens", "ab", [[[0, 2, "a"]]], "a"],
    [
      "a fix of the same length",
      "abc",
      [
        [
          [0, 1, "a"],
          [2, 3, ""],
        ],
      ],
      "ab",
    ],
    [
      "a fix of which only a part stands",
      "a;b",
      [
        [
          [1, 1, ";"],
          [3, 3, "!"],
        ],
      ],
      "a;;b!",
    ],
    ["a new fix on another line", "a;\nb\nc", [[[1, 1, ";"]], [[4, 4, "!"]]], "a;\nb!\nc"],
    ["fixes that do not stand", "abc", [[[2, 3, ""]], [[0, 0, "!"]]], "!ab"],
  ])("is not seen in %s", async (_, text, fixes, expected) => {
    expect((await piped(text, ...fixes)).text).toBe(expected);
  });

  it.each<[string, string, Edit[][]]>([
    ["offsets that earlier fixes have moved", "a;;\nb!\n\n", [[[3, 3, "!"]], [[1, 1, ";;"]]]],
    [
      "columns that earlier fixes have moved",
      "a;;\nb??c!\n",
      [[[1, 1, ";;"]], [[5, 5, "??"]], [[6, 6, "!"]]],
    ],
    ["a replacement that grew", "xyz\nb!\n\n", [[[0, 1, "xyz"]], [[3, 3, "!"]]]],
  ])("is seen through %s", async (_, text, fixes) => {
    const result = await piped(text, ...fixes);
    expect(result.text).toBe(text);
    expect(result.stderr.match(/may be there already/g)).toHaveLength(fixes.length);
  });

  it.each<[string, string, Edit[][]]>([
    ["one on its line", "a;bc", [[[1, 1, ";"]], [[3, 3, "!"]]]],
    ["one that deletes", "a;\nbc", [[[1, 1, ";"]], [[4, 5, ""]]]],
    ["one that replaces", "a;\nbc", [[[1, 1, ";"]], [[4, 5, "x"]]]],
    ["any, if it added a line", "a;\n\nbc;\nde", [[[1, 1, ";\n"]], [[6, 6, ";"]], [[10, 10, "!"]]]],
  ])("holds back %s", async (_, text, fixes) => {
    expect(await piped(text, ...fixes)).toMatchObject({
      status: 1,
      text,
      stderr: expect.stringContaining("the file has other fixes of this report already"),
    });
  });

  it("is looked for in each of its files", async () => {
    const report = native(fixable(["a", 0, 0, "x"], ["b", 1, 1, "y"]));
    expect((await fixed({ a: "ab", b: "ay" }, report, PIPED)).texts).toEqual(["ab", "ay"]);
    expect((await fixed({ a: "ay", b: "xb" }, report, PIPED)).texts).toEqual(["xay", "xyb"]);
  });
});

describe("a file that may have changed", () => {
  const NEWER = "a: left alone: it is newer than the report, so it may have changed since\n";
  const CHANGED = "a: left alone: it has changed since the report\n";
  const eslint = (source: string) =>
    JSON.stringify([
      {
        filePath: "a",
        source,
        messages: [{ severity: 1, message: "m", fix: { range: [0, 0], text: "a" } }],
      },
    ]);
  /** rustc quotes a line exactly. Each edit is on the first line. */
  const rustc = (line: string, ...edits: [number, number, string][]) => {
    const spans = edits.map(([start, end, text]) => ({
      ...{ file_name: "a", byte_start: start, byte_end: end, line_start: 1, line_end: 1 },
      ...{ column_start: start + 1, column_end: end + 1, text: [{ text: line }] },
      ...{ suggested_replacement: text, suggestion_applicability: "MachineApplicable" },
    }));
    const children = [{ level: "help", message: "h", spans }];
    return JSON.stringify({ level: "warning", message: "m", spans: [], children });
  };
  const isNewer = true;

  it.each([false, true])("is left alone if it is newer (piped: %s)", async (isPiped) => {
    expect(
      await fixed({ a: "b" }, native(fixable(["a", 0, 0, "+"])), { isNewer, isPiped }),
    ).toMatchObject({
      status: 1,
      text: "b",
      stderr: `${NEWER}applied 0 fixes to 0 files; skipped 1; 1 finding left\n`,
    });
  });

  it("is fixed if the report has its whole text, and only then", async () => {
    expect((await fixed({ a: "ab" }, eslint("ab"), { isNewer, isPiped: true })).text).toBe("aab");
    expect((await fixed({ a: "ac" }, eslint("ab"))).text).toBe("ac");
  });

  it.each<[string, [number, number, string][], string]>([
    ["changes the quoted line", [[0, 1, "X"]], "Xb\nc"],
    [
      "does so with one of its edits",
      [
        [0, 1, "X"],
        [2, 2, "\nd"],
      ],
      "Xb\nd\nc",
    ],
    ["only adds a line after it", [[2, 2, "\nd"]], "ab\nc"],
    ["writes it again before a new line", [[1, 2, "b\nd"]], "ab\nc"],
    ["breaks it in two", [[1, 1, "\n"]], "a\nb\nc"],
  ])("is judged by whether a fix %s", async (_, edits, expected) => {
    expect((await fixed({ a: "ab\nc" }, rustc("ab", ...edits), { isNewer })).text).toBe(expected);
  });

  it("is left alone if a quoted line differs, though it is older", async () => {
    const { text, stderr } = await fixed(
      { a: "ab" },
      rustc("ax", [0, 1, "X"]) + "\n" + native(fixable(["a", 2, 2, "!"])),
    );
    expect([text, stderr]).toEqual(["ab", expect.stringContaining(CHANGED)]);
  });

  it("is not vouched for by a drawn line", async () => {
    const report = fixIt("1:1-1:2", "X", "    1 | ab\n      | ^\n");
    expect((await fixed({ "a.c": "ab" }, report, { ...UNSAFE, isNewer })).text).toBe("ab");
  });

  it("is left alone as a whole if one edit's old text is gone, with the fixes that touch it", async () => {
    const stale = fixable(["a", 0, 1, "X"]);
    Object.assign(stale.fixes[0].edits[0], { oldText: "z" });
    const report = native(
      stale,
      fixable(["a", 1, 2, "Y"], ["b", 0, 1, "Y"]),
      fixable(["c", 0, 1, "Z"]),
    );
    expect(await fixed({ a: "ab", b: "b", c: "c" }, report)).toMatchObject({
      status: 1,
      texts: ["ab", "b", "Z"],
      stderr: `${CHANGED}applied 1 fix to 1 file; skipped 2; 2 findings left\n`,
    });
  });

  it("ends up newer than the latest of its reports, and is otherwise dated now", async () => {
    const { root, path, write } = folder({
      a: "b",
      early: native(),
      late: native(fixable(["a", 0, 0, "+"])),
    });
    const fix = async () => (await xdiagIn(root, ["fix", path("late"), path("early")])).status;
    fs.utimesSync(path("late"), FUTURE, FUTURE);
    expect([await fix(), await fix()]).toEqual([0, 1]);
    expect(fs.statSync(path("a")).mtimeMs - FUTURE.getTime()).toBeGreaterThan(1000);

    write("a", "b");
    for (const name of ["a", "early", "late"]) fs.utimesSync(path(name), PAST, PAST);
    expect(await fix()).toBe(0);
    expect(Math.abs(fs.statSync(path("a")).mtimeMs - Date.now())).toBeLessThan(600_000);
  });
});

describe("a file that is not UTF-8", () => {
  // As UTF-8, the first two bytes are one broken character.
  const FILES = { a: Buffer.from("\xe9\xa0 ab", "latin1") };
  const by = (tool?: string, oldText?: string) => {
    const finding = { ...fixable(["a", 3, 4, "X"]), tool };
    Object.assign(finding.fixes[0].edits[0], { oldText });
    return finding;
  };
  const named = ["--encoding", "windows-1252"];

  it.each([
    [undefined, [], false],
    [undefined, named, true],
    ["eslint", named, false],
    ["ESLint", named, false],
    ["gcc", [], true],
    ["GNU C17", [], true],
    ["clang-tidy", [], true],
    ["rustc", [], false],
  ])("by %s with %j is fixed: %s", async (tool, flags, isFixed) => {
    const { text, stderr } = await fixed(FILES, native(by(tool)), { flags });
    expect(text).toBe(isFixed ? "\xe9\xa0 Xb" : "\xe9\xa0 ab");
    expect(stderr.includes("it is not UTF-8 but windows-1252")).toBe(!isFixed);
  });

  it("is fixed if every edit has its old text", async () => {
    expect((await fixed(FILES, native(by(undefined, "a")))).text).toBe("\xe9\xa0 Xb");
    const partly = by(undefined, "a");
    partly.fixes[0].edits.push({ file: "a", span: { start: 4, end: 5 }, text: "Y" });
    expect((await fixed(FILES, native(partly))).text).toBe("\xe9\xa0 ab");
    expect((await fixed(FILES, native(by(undefined, "a"), fixable(["a", 5, 5, "!"])))).text).toBe(
      "\xe9\xa0 ab",
    );
  });

  it("is fixed if the report has its hash, or if UTF-8 would count alike", async () => {
    const whole = (await xdiagOn(folder(FILES).root, ["--to", "json"], native(by()))).stdout;
    expect((await fixed(FILES, whole)).text).toBe("\xe9\xa0 Xb");
    expect((await fixed({ a: Buffer.from("\xe9  ab", "latin1") }, native(by()))).text).toBe(
      "\xe9  Xb",
    );
    expect((await fixed({ a: Buffer.from("\ufeff  ab", "utf16le") }, native(by()))).text).toContain(
      "X",
    );
  });
});

describe("the account", () => {
  const error = (more: object) => ({ ...more, severity: "error" });

  it("fails on the findings that are left, and not on those that were fixed or filtered out", async () => {
    const [mendable, other] = [error(fixable(["a", 0, 1, "X"])), error({ message: "other" })];
    expect(await fixed({ a: "ab" }, native(mendable))).toMatchObject({
      status: 0,
      stderr: "applied 1 fix to 1 file\n",
    });
    expect(await fixed({ a: "ab" }, native(mendable, other))).toMatchObject({
      status: 1,
      stderr: "applied 1 fix to 1 file; 1 finding left\n",
    });
    const flags = ["--baseline", folder({ old: native(mendable) }).path("old")];
    expect(await fixed({ a: "ab" }, native(mendable), { flags })).toMatchObject({
      status: 0,
      text: "ab",
    });
  });

  it.each([
    ["runs past the end", 0, 9, 1],
    ["splits a character", 2, 2, 1],
    ["only overlaps another", 0, 1, 0],
  ])("says where a fix %s", async (_, start, end, status) => {
    const label = {
      file: "a",
      range: { start: { line: 1, column: 1 }, end: { line: 1, column: 2 } },
    };
    const misfit = { ...fixable(["a", start, end, "Y"]), code: "c", labels: [label] };
    expect(await fixed({ a: "a😀" }, native(fixable(["a", 0, 1, "X"]), misfit))).toMatchObject({
      status,
      stderr: expect.stringMatching(
        /^a:1:1: skipped the fix for c: [^;\n]+\napplied 1 fix to 1 file; skipped 1; 1 finding left\n$/,
      ),
    });
  });

  it("names what was written when a file could not be", async () => {
    const files = { a: "a", b: Buffer.from("é", "latin1") };
    const report = native(fixable(["a", 0, 0, "+"]), fixable(["b", 0, 0, "漢"]));
    expect(await fixed(files, report)).toMatchObject({
      status: 1,
      texts: ["+a", "é"],
      stderr: expect.stringMatching(
        /\na: written\nb: left alone: .*U\+6F22.*\napplied 1 fix to 1 file; skipped 1/,
      ),
    });
    expect(await fixed(files, report, { flags: ["--diff"] })).toMatchObject({
      status: 1,
      texts: ["a", "é"],
      stdout: expect.stringMatching(/^--- a\/a\n/),
      stderr: expect.stringMatching(
        /page\nb: left alone: .*\nwould apply 1 fix to 1 file; skipped 1/,
      ),
    });
  });

  it("tells of lines that were not read, unless they only speak of errors that were", async () => {
    const warning = native(fixable(["a", 0, 1, "X"]));
    const said = async (report: string) => (await fixed({ a: "a" }, report)).stderr;
    expect(await said(`${warning}\nthe build failed\n`)).toContain("the build failed");
    expect(
      await said(`${warning}\n${native(error({ message: "m" }))}\nthe build failed\n`),
    ).not.toContain("the build failed");
  });

  it.each([
    [".git/config", "it belongs to Git"],
    ["sub/.GIT", "it belongs to Git"],
    ["binary", "it "],
  ])("leaves %s alone", async (name, reason) => {
    const text = name === "binary" ? "\0\x01\0\0\x02a" : "a";
    expect(await fixed({ [name]: text }, native(fixable([name, 0, 0, "+"])))).toMatchObject({
      status: 1,
      text,
      stderr: expect.stringContaining(`${name}: left alone: ${reason}`),
    });
  });

  it.each([".gitignore", "a.git/b"])("fixes %s", async (name) => {
    expect((await fixed({ [name]: "a" }, native(fixable([name, 0, 0, "+"])))).text).toBe("+a");
  });
});
