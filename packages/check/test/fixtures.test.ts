import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { defineChecker } from "../src/index.js";
import { checkFixtures } from "../src/testing.js";
import { calc } from "./calc.js";
import { project } from "./project.js";

const lines = (...all: string[]) => `${all.join("\n")}\n`;

/** The message of the failure, without the folder's name. */
async function run(files: Record<string, string>): Promise<string> {
  const { root } = project(files);
  return checkFixtures(calc, pathToFileURL(root)).then(
    () => "passed",
    (error: Error) => error.message.replaceAll(`${root}/`, "").replaceAll(root, "FOLDER"),
  );
}

test("passes when the annotations and the fixed text are right", async () => {
  const fixture = lines(
    "bad todo teh",
    "# <- no-bad",
    "#   ^^^^ no-todo found todo",
    "/*       ^^^ typo misspelt */",
  );
  const files = {
    "a.calc": fixture,
    "a.calc.fixed": "good todo the\n",
    "deep/b.calc": fixture.replaceAll("\n", "\r\n"),
    "deep/b.fixed": fixture.replace("bad todo teh", "good todo the").replaceAll("\n", "\r\n"),
    "c.calc": lines("\t漢字 ?", "\t#    ^ syntax"),
    "d.md": lines("> ```calc", "> x old", "> # ^^^ no-old", "> ```"),
    "notes.txt": "bad",
  };
  expect(await run(files)).toBe("passed");
});

test("shows what differs, at the fixture's own lines", async () => {
  const files = {
    "a.calc": lines("x old", "# ^^^ no-old", "x bad", "#  ^^ no-bad"),
    "a.calc.fixed": "x new\nx fine\n",
  };
  expect(await run(files)).toMatchInlineSnapshot(`
    "the fixtures in FOLDER do not pass

    error[no-bad]: not annotated: a bad word
     --> a.calc:3:3
      |
    2 | # ^^^ no-old
    3 | x bad
      |   ^^^
    4 | #  ^^ no-bad
      |
      = help: if it is right, annotate it with \`# ^^^ no-bad\`, or pass \`update: true\`

    error: no finding matches this annotation
     --> a.calc:4:4
      |
    3 | x bad
    4 | #  ^^ no-bad
      |    ^^^^^^^^^

    error: the fixes of a.calc do not give a.calc.fixed
    --- expected
    +++ fixed
    @@ -1,2 +1,2 @@
     x new
    -x fine
    +x good"
  `);
});

test.each([
  "# ^^^^ no-bad",
  "# ^^ no-bad",
  "# ^^^ no-old",
  "# ^^^ no-bad other words",
  "# <- no-bad",
  "# ^^^",
])("%j does not match", async (annotation) => {
  expect(await run({ "a.calc": lines("x bad", annotation) })).toMatch(
    /not annotated[^]*this annotation/,
  );
});

test("one finding does not serve two annotations", async () => {
  expect(await run({ "a.calc": lines("x bad", "# ^^^ no-bad", "  # <- no-bad") })).toContain(
    "no finding matches",
  );
});

test("an annotation that fits two findings leaves the other its own", async () => {
  const twice = defineChecker({
    ...calc.definition,
    check(_, { report }) {
      for (const word of ["a", "b"]) report("no-todo", { start: 0, end: 1 }, { args: { word } });
    },
  });
  const { root } = project({ "a.calc": lines("x", "# <- no-todo", "# <- no-todo found a") });
  await expect(checkFixtures(twice, root)).resolves.toBeUndefined();
});

test.each([
  [{ "a.txt": "" }, "FOLDER has no fixtures"],
  [{ "a.calc": "", "b.calc.fixed": "" }, "b.calc.fixed is beside no fixture"],
  [{ "a.calc": "crash" }, "calc crashed while checking a.calc"],
  [{ "a.calc": "ping\n# <- flip", "a.fixed": "" }, "undo each other"],
])("%j fails", async (files, words) => {
  expect(await run(files)).toContain(words);
});

test("a folder that is not there fails", async () => {
  await expect(checkFixtures(calc, "no/such")).rejects.toThrow("cannot read the fixtures");
});

test("update rewrites what differs, and keeps the words of what was right", async () => {
  const { root, read } = project({
    "a.calc": lines("bad old", "#   ^^^ no-old old", "x", "# <- typo"),
    "a.calc.fixed": "",
  });
  await checkFixtures(calc, root, { update: true });
  expect(read("a.calc")).toBe(
    lines("bad old", "# <- no-bad a bad word", "#   ^^^ no-old old", "x"),
  );
  expect(read("a.calc.fixed")).toBe(lines("good new", "x"));
});

test("what update writes passes, for any findings in any text", async () => {
  const { root, write, read } = project();
  const text = fc.array(fc.constantFrom("a", "b ", "  ", "\t", "漢", "😀", "e\u0301", "> ", "\n"), {
    maxLength: 12,
  });
  const property = fc.asyncProperty(
    text,
    fc.array(fc.tuple(fc.nat(12), fc.nat(4)), { maxLength: 4 }),
    fc.constantFrom<string | [string, string]>("#", "REM", ["<!--", "-->"], ["{{!", "}}"]),
    fc.constantFrom("\n", "\r\n"),
    async (given, places, lineComment, lineBreak) => {
      const pieces = given.map((piece) => piece.replace("\n", lineBreak));
      const offset = (count: number) => pieces.slice(0, count).join("").length;
      const checker = defineChecker({
        ...calc.definition,
        lineComment,
        check(source, { report }) {
          expect(source.text).toBe(pieces.join(""));
          for (const [at, length] of places)
            report("typo", { start: offset(at), end: offset(at + length) });
        },
      });
      write("a.calc", pieces.join(""));
      await checkFixtures(checker, root, { update: true });
      expect(read("a.calc").includes("typo")).toBe(places.length > 0);
      await checkFixtures(checker, root);
    },
  );
  await fc.assert(property);
});
