// Everything here is compared with the real @babel/code-frame 7.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { takesColor } from "../src/colors.js";
import * as ours from "../src/index.js";

const require = createRequire(import.meta.url);
const babel = require("@babel/code-frame");
const numRuns = Math.max(fc.readConfigureGlobal().numRuns, 5000);

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const textsOf = (unit) =>
  fc
    .array(fc.tuple(fc.string({ unit, maxLength: 12 }), fc.constantFrom("\n", "\r\n", "\r", "")), {
      maxLength: 130,
      size: "max",
    })
    .map((lines) => lines.flat().join(""));
const ascii = fc.oneof(
  fc.integer({ min: 32, max: 126 }).map(String.fromCharCode),
  fc.constantFrom(" ", "\t", "##["),
);
const absent = fc.constantFrom(undefined, null, NaN);
const often = (usual, rare) => fc.oneof({ weight: 9, arbitrary: usual }, rare);
const line = often(fc.integer({ min: 0, max: 14 }), fc.integer({ min: -1, max: 120 }));
const column = often(fc.integer({ min: -1, max: 16 }), absent);
const point = often(
  fc.record({ line, column }),
  fc.record({ line: often(line, absent), column }, { requiredKeys: [] }),
);
const location = fc.oneof(
  fc.record({ start: point, end: point }, { requiredKeys: [] }),
  fc.tuple(line, column, column, fc.nat(4)).map(([at, from, to, more]) => ({
    start: { line: at, column: from },
    end: { line: at + more, column: to },
  })),
);
const around = fc.oneof(fc.nat(5), fc.constantFrom(undefined, null, 100, Infinity));
const options = fc.record(
  {
    linesAbove: around,
    linesBelow: around,
    message: fc.constantFrom("", "m", "two\nlines", "\x1b[1mbold\x1b[22m"),
  },
  { requiredKeys: [] },
);

function expectAsBabel(text, place, settings) {
  const frame = ours.codeFrameColumns(text, place, settings);
  let expected;
  try {
    expected = babel.codeFrameColumns(text, place, settings);
  } catch {
    // Where Babel throws, it is enough that we did not.
    fc.pre(false);
  }
  // Given a start that is no number, Babel prints `NaN` in place of the lines' numbers.
  fc.pre(!/^[> ]+N?a?N \|/m.test(expected));
  expect(frame).toBe(expected);
}

it("has Babel's exports", () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(babel).sort());
});

it("draws ASCII byte for byte as Babel does", () => {
  fc.assert(fc.property(textsOf(ascii), location, options, expectAsBabel), { numRuns });
});

it("draws narrow letters and JavaScript's other line breaks as Babel does", () => {
  const unit = fc.constantFrom(..."aé ж\tλ→\u2028\u2029");
  fc.assert(fc.property(textsOf(unit), location, options, expectAsBabel));
});

it("numbers an excerpt from `startLine` as Babel does", () => {
  const moved = (at, by) => at && { ...at, line: at.line + by };
  const inText = fc.record({ line: fc.integer({ min: 1, max: 14 }), column });
  fc.assert(
    fc.property(
      textsOf(ascii),
      inText,
      fc.option(inText),
      fc.nat(1000),
      options,
      (text, start, end, startLine, rest) => {
        const by = Math.max(startLine - 1, 0);
        expectAsBabel(
          text,
          { start: moved(start, by), end: moved(end, by) },
          { ...rest, startLine },
        );
      },
    ),
  );
});

it("takes lines and columns that a pattern captured as strings", () => {
  expectAsBabel("ab\ncd\nef", { start: { line: "2", column: "2" } }, { message: "m" });
});

it("has the older default export, which warns once", () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  ours.default("a", 1, 1);
  ours.default("a", 1, 1);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("deprecated"), "DeprecationWarning"]]);
  fc.assert(
    fc.property(textsOf(ascii), line, column, options, (...given) => {
      expect(ours.default(...given)).toBe(babel.default(...given));
    }),
  );
});

it("colours frames of a real program in Babel's very escapes", () => {
  const lines = readFileSync(require.resolve("acorn"), "utf8").split("\n");
  const text = lines.filter((each) => each.length <= 1000).join("\n");
  // Babel colours an empty line of a comment, which shows nothing.
  const theirs = babel.highlight(text).replaceAll("\x1b[90m\x1b[39m", "");
  expect(ours.highlight(text).split("\n")).toEqual(theirs.split("\n"));
  for (const at of [1, 700, 2500, 5000]) {
    const place = { start: { line: at, column: 1 }, end: { line: at + 1, column: 4 } };
    expectAsBabel(text, place, { forceColor: true, message: "m" });
  }
});

it.each([
  "`a${b + `c${d}`}e` + f",
  "<a.b c='d'>{E}</a.b>",
  "a \\ É é 0xF 1.5e-3 .5 @b #c",
  "a >>>= b ** c !== d?.e",
  "",
])("colours %j as Babel does", (text) => expect(ours.highlight(text)).toBe(babel.highlight(text)));

it("changes nothing but colour when it colours", () => {
  const unit = fc.constantFrom(..."\"'`/*\\{}<>a1 \t漢\0", "${", "<a>", "</a>", "if");
  fc.assert(
    fc.property(textsOf(unit), location, (text, place) => {
      expect(stripVTControlCharacters(ours.highlight(text))).toBe(text);
      const colored = ours.codeFrameColumns(text, place, { forceColor: true });
      expect(stripVTControlCharacters(colored)).toBe(ours.codeFrameColumns(text, place));
    }),
  );
});

it.each([
  {},
  { CI: "1" },
  { FORCE_COLOR: "1" },
  { FORCE_COLOR: "" },
  { FORCE_COLOR: "0", CI: "1" },
  { FORCE_COLOR: "false" },
  { FORCE_COLOR: "1", NO_COLOR: "1" },
])("colours in a pipe under %j only if Babel does", (env) => {
  // Babel reads the environment when it loads.
  const script = `process.stdout.write(require(process.argv[1]).codeFrameColumns("a", {}, { highlightCode: true }))`;
  const path = require.resolve("@babel/code-frame");
  const expected = execFileSync(process.execPath, ["-e", script, path], { env, stdio: "pipe" });
  for (const name of ["CI", "FORCE_COLOR", "NO_COLOR"]) vi.stubEnv(name, env[name]);
  expect(ours.codeFrameColumns("a", {}, { highlightCode: true })).toBe(String(expected));
  expect(takesColor()).toBe(expected.includes("\x1b"));
});
