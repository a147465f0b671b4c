import { Source } from "@x/source";
import { describe, expect, test } from "vitest";
import { applyFixes, Catalogue, suppress } from "../src/index.js";
import type { Diagnostic, SuppressOptions } from "../src/index.js";

const catalogue = new Catalogue({ "no-bad": { title: "bad" }, "no-ugly": { title: "ugly" } });
const TOKEN = /"[^"]*"|(\/\/.*|#.*\n?|\/\*[^]*?\*\/|<!--[^]*?-->)|(bad|ugly|boom)/g;

function run(text: string, options: Partial<SuppressOptions> = {}) {
  const source = new Source("a.calc", text);
  const comments = [];
  const found: Diagnostic[] = [];
  for (const { index, 0: all, 1: comment, 2: word } of text.matchAll(TOKEN)) {
    const span = { start: index, end: index + all.length };
    const severity = word === "boom" ? "fatal" : "error";
    if (comment) comments.push(span);
    if (word)
      found.push({ severity, code: `no-${word}`, message: "", labels: [source.label(span)] });
  }
  const left = suppress(found, source, { name: "calc", comments, catalogue, ...options });
  const lineOf = ({ labels }: Diagnostic) => source.lineAt(labels?.[0]?.span?.start ?? NaN);
  return {
    left,
    rows: left.map((each) => `${lineOf(each)} ${each.code}`),
    fixed: applyFixes(left, source).files[0]?.text ?? text,
  };
}

describe.each(["\n", "\r\n"])("with %j", (newline) => {
  const saved = (text: string) => text.replaceAll("\n", newline);

  test.each<[string, string[]]>([
    ["bad // calc-ignore no-bad\nbad", ["2 no-bad"]],
    ["bad # calc-ignore no-bad\nbad", ["2 no-bad"]],
    ["\ufeff// calc-ignore no-bad: why, and how\n\n// more\nbad\nbad", ["5 no-bad"]],
    ["/* a */ /* calc-ignore no-bad */\nbad", []],
    ["/*calc-ignore no-bad*/ bad\nbad", ["2 no-bad"]],
    ["/**\n * calc-ignore no-bad,\n * no-ugly\n */\nbad ugly", []],
    ["<!--calc-ignore no-bad-->\nbad ugly", ["2 no-ugly"]],
    ["bad ugly // calc-ignore no-bad , no-ugly -- why", []],
    [
      "bad\n// calc-ignore-start no-bad\nbad\nbad\n// calc-ignore-end\nbad",
      ["1 no-bad", "6 no-bad"],
    ],
    [
      "#calc-ignore-start no-bad\n#calc-ignore-start no-ugly\nbad\n#calc-ignore-end no-bad\nbad ugly\n#calc-ignore-end",
      ["5 no-bad"],
    ],
    ["bad\nugly\n// calc-ignore-file no-bad", ["2 no-ugly"]],
    ['"// calc-ignore no-bad"\nbad', ["2 no-bad"]],
    ["// see calc-ignore no-bad\n// `calc-ignore` it\n// calc-ignored no-bad\nbad", ["4 no-bad"]],
    ["// calc-ignore\nbad", ["2 no-bad", "1 bad-suppression"]],
    ["// calc-ignore-next-line no-bad\nbad", ["2 no-bad", "1 bad-suppression"]],
    ["// calc-ignore-start no-bad\nbad", ["2 no-bad", "1 bad-suppression"]],
    ["// calc-ignore-end", ["1 bad-suppression"]],
    ["bad ugly // calc-ignore no-bad no-ugly", ["1 no-ugly", "1 bad-suppression"]],
    ["// calc-ignore-file no-bad\nboom", ["2 no-boom"]],
  ])("%j leaves %j", (text, rows) => {
    expect(run(saved(text)).rows).toEqual(rows);
  });

  test.each([
    ["a\n  // calc-ignore no-bad: why\nb\n", "a\nb\n"],
    ["\ufeff# calc-ignore-file no-bad\nb", "\ufeffb"],
    ["a  # calc-ignore no-bad, no-ugly\nb", "a\nb"],
    ["  /* calc-ignore no-bad */ a", "  a"],
    ["a/* calc-ignore no-bad */b", "a b"],
    ["a /* calc-ignore no-bad\n*/ b", "a\nb"],
    ["a\n// calc-ignore no-bad", "a\n"],
    ["// calc-ignore-start no-bad\na\n// calc-ignore-end\n", "a\n"],
    ["bad // calc-ignore no-ugly, no-bad, no-ugly: why", "bad // calc-ignore no-bad: why"],
    ["/* calc-ignore no-bad\n Licence */\na", "/* calc-ignore no-bad\n Licence */\na"],
  ])("the unused one of %j goes, leaving %j", (text, expected) => {
    const { left, fixed } = run(saved(text));
    expect(left[0]).toMatchObject({ severity: "warning", code: "unused-suppression" });
    expect(fixed).toBe(saved(expected));
  });
});

test("a misspelt code gets a suggestion, and is not removed", () => {
  const { left, fixed } = run("bad // calc-ignore no-bda");
  expect(left[1]).toMatchObject({
    message: "unknown code `no-bda`",
    notes: [{ message: "did you mean `no-bad`?" }],
  });
  expect(fixed).toBe("bad // calc-ignore no-bda");
});

test("a comment for a code that is off is left in peace, and the warnings take levels", () => {
  const text = "a // calc-ignore no-bad";
  expect(run(text, { overrides: { "no-bad": "off" } }).left).toEqual([]);
  expect(run(text, { overrides: { "unused-suppression": "error" } }).left).toMatchObject([
    { severity: "error" },
  ]);
});

test("a finding without a line needs the comment for the file, and one in another file stays", () => {
  const finding = (file: string): Diagnostic => ({
    severity: "error",
    code: "x",
    message: "",
    labels: [{ file }],
  });
  const left = (text: string, file: string) => {
    const comments = [{ start: 2, end: text.length }];
    return suppress(finding(file), new Source("a", text), { name: "calc", comments })[0]?.code;
  };
  expect(left("a # calc-ignore x", "a")).toBe("x");
  expect(left("a # calc-ignore-file x", "a")).toBeUndefined();
  expect(left("a # calc-ignore-file x", "b")).toBe("x");
});
