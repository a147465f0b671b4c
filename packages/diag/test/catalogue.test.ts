import { describe, expect, test } from "vitest";
import { Catalogue, formatCatalogue } from "../src/index.js";
import { starterCatalogue } from "../src/starter.js";

const place = { file: "a", span: { start: 0, end: 1 } };
const catalogue = new Catalogue(
  {
    E0001: {
      title: "undefined name",
      explanation: "Nothing declares it.",
      category: "names",
      message: ({ name }: { name: string }) => `cannot find ${name}`,
      help: ({ name }) => `declare ${name}`,
    },
    PAR001: { title: "stray |", severity: "warning", help: "remove it", url: "https://x.test/bar" },
  },
  { phases: { E: "type", E1: "link", PAR: "parse" }, url: (code) => `https://x.test/${code}` },
);

describe("Catalogue", () => {
  test("fills in a diagnostic from its code and arguments", () => {
    expect(catalogue.create("E0001", place, { args: { name: "x" } })).toStrictEqual({
      severity: "error",
      message: "cannot find x",
      code: "E0001",
      labels: [place],
      notes: [{ kind: "help", message: "declare x" }],
      explanation: "Nothing declares it.",
      url: "https://x.test/E0001",
      phase: "type",
    });
  });

  test("lets the caller's details win, unless they are undefined", () => {
    const create = (details: object) => catalogue.create("PAR001", undefined, details);
    expect(create({ help: "mine", severity: "hint" })).toMatchObject({
      severity: "hint",
      notes: [{ message: "mine" }],
    });
    expect(create({ help: undefined, severity: undefined })).toMatchObject({
      severity: "warning",
      message: "stray |",
      notes: [{ message: "remove it" }],
    });
  });

  test("still reports for an untyped caller who gets the code or the arguments wrong", () => {
    expect(catalogue.create("E9", place).message).toBe("unknown code E9");
    expect(catalogue.create("E0001", place).message).toBe("undefined name");
  });

  test("looks up codes and phases", () => {
    expect(["E0001", "constructor"].map((code) => catalogue.get(code)?.category)).toEqual([
      "names",
      undefined,
    ]);
    expect(catalogue.list("parse").map(({ code }) => code)).toEqual(["PAR001"]);
    const phases = ["E0001", "E0999", "E1000", "PAR7", "EVA001"].map((c) => catalogue.phaseOf(c));
    expect(phases).toEqual(["type", "type", "link", "parse", undefined]);
  });

  test("extends into a new catalogue", () => {
    const more = catalogue.extend(
      { W1: { title: "new" }, PAR001: { title: "reworded" } },
      { phases: { W: "lint" } },
    );
    expect(more.list().map(({ title, phase, url }) => `${title}, ${phase}, ${url}`)).toEqual([
      "undefined name, type, https://x.test/E0001",
      "reworded, parse, https://x.test/PAR001",
      "new, lint, https://x.test/W1",
    ]);
    expect(catalogue.list().map(({ title }) => title)).toEqual(["undefined name", "stray |"]);
  });

  test("prints as Markdown", () => {
    expect(formatCatalogue(catalogue, { title: "Codes" })).toBe(`# Codes

| Code | Title | Severity | Phase |
| --- | --- | --- | --- |
| [E0001](#e0001) | undefined name | error | type |
| [PAR001](#par001) | stray \\| | warning | parse |

## E0001

**undefined name** (error; phase: type; category: names)

Nothing declares it.

See <https://x.test/E0001>.

## PAR001

**stray |** (warning; phase: parse)

Help: remove it

See <https://x.test/bar>.
`);
  });
});

describe("the starter catalogue", () => {
  test("words and explains every code", async () => {
    const args = new Proxy(
      { cycle: ["a", "b"], limit: 9, milliseconds: 1, length: 3 },
      {
        get: (known, key: string) =>
          known[key] ??
          (/^(missing|types|modules|candidates)$/.test(key) ? ["a", "b"] : `<${key}>`),
      },
    );
    const lines = starterCatalogue.list().map(({ code, title, category }) => {
      const given = code === "E0003" ? { name: "f", expected: 1, actual: 3 } : args;
      const diagnostic = starterCatalogue.create(code, undefined, { args: given });
      const { severity, message, notes, phase, explanation } = diagnostic;
      expect(explanation).toMatch(/^[A-Z].{60,}\.$/);
      const help = notes ? `\n  help: ${notes[0].message}` : "";
      return `${code} ${title} (${phase}, ${category})\n  ${severity}: ${message}${help}\n`;
    });
    await expect(lines.join("")).toMatchFileSnapshot("fixtures/starter.txt");
  });

  test.each([
    ["string", "number", "convert the number to a string"],
    ["Int", "String", "parse the string as a number, or remove the quotes of a literal"],
    ["i32", "f64", "round the number to an integer"],
    ["f64", "i32", "convert the integer to `f64`"],
    ["u8", "u64", "convert the value to `u8`"],
    ["bool", "int", "compare the integer with 0"],
    ["User[]", "User", "wrap the value in an array"],
    ["array", "string", "wrap the value in an array"],
    ["T", "Vec<T>", "pick one element of the array, or loop over it"],
    ["User", "User | null", "check that the value is there, or give a default"],
    ["Option<T>", "T", "wrap the value in an optional"],
    ["User", "Task<User>", "await the result first"],
    ["User", "() => User", "call the function to get its result"],
    ["User", "null", "give a value, or make `User` optional"],
    ["User", "Order", undefined],
  ])("advises on %s given %s", (expected, actual, help) => {
    const diagnostic = starterCatalogue.create("E0000", place, { args: { expected, actual } });
    expect(diagnostic.notes?.[0]?.message).toBe(help);
  });
});
