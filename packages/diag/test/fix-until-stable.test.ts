import { decodeSource, editSource, encodeSource, Source } from "@x/source";
import { applyEdits, type Edit } from "@x/span";
import fc from "fast-check";
import { expect, test } from "vitest";
import { composeEdits } from "../src/fixes/compose-edits.js";
import { fixUntilStable, type Applicability, type Diagnostic } from "../src/index.js";

type Rule = readonly [code: string, pattern: RegExp, text: string, applicability?: Applicability];

/** A check whose parser throws at a `!` and reports a `?` as fatal. */
function checkOf(...rules: Rule[]) {
  return (source: Source): Diagnostic[] => {
    if (source.text.includes("!")) throw new SyntaxError("unexpected !");
    const found = rules.flatMap(([code, pattern, text, applicability = "safe"]) =>
      Array.from(source.text.matchAll(pattern), ({ index, 0: old }): Diagnostic => {
        const span = { start: index, end: index + old.length };
        const edits = [source.editAt(span, old.replace(pattern, text))];
        return {
          severity: "error",
          code,
          message: "",
          fixes: [{ message: "", applicability, edits }],
        };
      }),
    );
    return source.text.includes("?") ? [{ severity: "fatal", message: "?" }, ...found] : found;
  };
}
const file = (text: string) => new Source("a", text);
const parens: Rule = ["parens", /\((\w)\)/g, "$1"];

test("it goes on until nothing changes, and gives edits of the first text", async () => {
  const source = file("(((a))) + (b) + u");
  const check = checkOf(parens, ["risky", /u/g, "v", "unsafe"]);
  const result = await fixUntilStable(source, (each) => Promise.resolve(check(each)));
  const edits = [
    { start: 0, end: 7, text: "a" },
    { start: 10, end: 13, text: "b" },
  ];
  expect(result.files).toEqual([{ source, edits, text: "a + b + u" }]);
  expect(result.source.text).toBe("a + b + u");
  expect(result.applied).toHaveLength(4);
  expect(result.skipped).toMatchObject([{ reason: "unsafe" }]);
  expect(result.diagnostics).toMatchObject([{ code: "risky" }]);
  expect(result.abandoned).toBeUndefined();
  expect((await fixUntilStable(source, check, { unsafe: true })).source.text).toBe("a + b + v");
});

test("a clean file is no file to write", async () => {
  expect(await fixUntilStable(file("a"), checkOf(parens))).toMatchObject({
    files: [],
    applied: [],
  });
});

test("`passes` stops early and keeps what was done", async () => {
  const after = async (passes: number) =>
    (await fixUntilStable(file("(((a)))"), checkOf(parens), { passes })).source.text;
  expect([await after(0), await after(2)]).toEqual(["(((a)))", "(a)"]);
  await expect(after(NaN)).rejects.toThrow("`passes` must be a number from 0, not NaN");
});

test.each<[string, string, Rule[]]>([
  [
    "cycle",
    "the fixes for `to-a` and `to-b` undo each other",
    [
      ["to-b", /a/g, "b"],
      ["to-a", /b/g, "a"],
    ],
  ],
  ["endless", "the fixes for `grow` never come to an end", [["grow", /a/g, "ab"]]],
  ["endless", "the fixes for `double` never come to an end", [["double", /a+/g, "$&$&"]]],
  ["breaks", "the fixes for `bang` leave text that does not parse", [["bang", /a/g, "!"]]],
  ["breaks", "the fixes for `late` leave text that does not parse", [["late", /^x /g, "?"]]],
])("%s: %s", async (reason, message, rules) => {
  const source = file("(x) a");
  const result = await fixUntilStable(source, checkOf(parens, ...rules));
  expect(result).toMatchObject({ files: [], applied: [], source, abandoned: { reason, message } });
  expect(result.skipped.map(({ diagnostic }) => diagnostic)).toEqual(result.diagnostics);
  expect(result.skipped[0]).toMatchObject({ reason: "no-change", message });
});

test("fixes that break the text only together are all named", async () => {
  const rules = checkOf(["one", /a/g, "x"], ["two", /b/g, "y"]);
  const check = (source: Source) => rules(source.text === "xy" ? file("!") : source);
  expect((await fixUntilStable(file("ab"), check)).abandoned?.codes).toEqual(["one", "two"]);
});

test("a file that did not parse may be mended, and an error on the first text is passed on", async () => {
  const result = await fixUntilStable(file("??"), checkOf(["mend", /\?$/g, ""]));
  expect(result.files[0]?.text).toBe("");
  await expect(fixUntilStable(file("!"), checkOf())).rejects.toThrow("unexpected !");
});

test("a stray byte between two fixes is kept", async () => {
  const bytes = (text: string) => Buffer.from(`\xc3\xa9\xc3\xa9${text}`, "latin1");
  const source = decodeSource("a", bytes("((a)) \xff ((b))"));
  const [fixed] = (await fixUntilStable(source, checkOf(parens))).files;
  expect(Buffer.from(encodeSource(editSource(source, fixed?.edits ?? [])))).toEqual(
    bytes("a \xff b"),
  );
});

test("composed edits do what their passes do", () => {
  const pass = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.string({ maxLength: 3 })), {
    maxLength: 4,
  });
  fc.assert(
    fc.property(fc.string(), fc.array(pass), (first, passes) => {
      let [text, composed] = [first, [] as Edit[]];
      for (const raw of passes) {
        const offsets = raw.flatMap(([a, b]) => [a, b]).map((n) => n % (text.length + 1));
        offsets.sort((a, b) => a - b);
        const edits = raw.map(([, , added], index) => {
          return { start: offsets[2 * index] ?? 0, end: offsets[2 * index + 1] ?? 0, text: added };
        });
        text = applyEdits(text, edits);
        composed = composeEdits(composed, edits, text);
      }
      expect(applyEdits(first, composed)).toBe(text);
    }),
  );
});

test("a cycle through the first text is seen at once, and its codes are sorted", async () => {
  const check = checkOf(["z", /a/g, "b"], ["y", /b/g, "a"]);
  const { abandoned } = await fixUntilStable(file("a"), check, { passes: 2 });
  expect(abandoned).toMatchObject({ reason: "cycle", codes: ["y", "z"] });
});

test("of several codes only the one that breaks the text is named, also if it is unsafe", async () => {
  const check = checkOf(parens, ["fine", /b/g, "c"], ["bang", /a/g, "!", "unsafe"]);
  const { abandoned } = await fixUntilStable(file("(x) a b"), check, { unsafe: true });
  expect(abandoned?.codes).toEqual(["bang"]);
});

test("one large fix is not endless", async () => {
  const result = await fixUntilStable(file("a"), checkOf(["fill", /a/g, "b".repeat(2 ** 21)]));
  expect(result.source.text).toHaveLength(2 ** 21);
});
