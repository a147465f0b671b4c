import { applyFixes, Catalogue, type Diagnostic } from "@x/diag";
import { render } from "@x/render-ansi";
import { Source } from "@x/source";
import fc from "fast-check";
import { fromMarkdown } from "mdast-util-from-markdown";
import { describe, expect, test } from "vitest";
import { defineChecker, type CheckerDefinition, type Rules } from "../src/index.js";
import { fences } from "../src/markdown.js";
import { calc } from "./calc.js";

const short = (found: Diagnostic[], source: Source) =>
  found.map((each) => render(each, source, { style: "short" }).split("\n")[0]);

async function check(text: string, rules?: Rules, name = "a.calc") {
  const source = new Source(name, text);
  return short(await calc.check(source, { rules }), source);
}

const catalogue = new Catalogue({
  stop: { title: "gave up", severity: "fatal" },
  odd: { title: "odd" },
});
const base = { name: "t", version: "1", files: ["*.t"], catalogue };

describe("a checker", () => {
  test("applies levels and suppressions, and sorts its own warnings among the findings", async () => {
    const text = "# calc-ignore typo\nold\nbad # calc-ignore no-bad: why\ntodo teh";
    expect(await check(text, { "no-old": "error", "no-todo": "off" })).toEqual([
      "a.calc:1:1: warning[unused-suppression]: unused suppression: there is no `typo` to silence",
      "a.calc:2:1: error[no-old]: an old word",
      "a.calc:4:6: error[typo]: a misspelt word",
    ]);
  });

  test("is not silenced by text that only looks like a comment", async () => {
    expect(await check('bad "# calc-ignore no-bad"')).toEqual([
      "a.calc:1:1: error[no-bad]: a bad word",
    ]);
  });

  test("leaves in peace a comment for a rule that is off", async () => {
    expect(await check("bad # calc-ignore no-bad", { "no-bad": "off" })).toEqual([]);
    expect(await check("# calc-ignore no-bad", { "unused-suppression": "off" })).toEqual([]);
  });

  test("lets nothing silence a syntax error, and then calls no comment unused", async () => {
    expect(await check("# calc-ignore-file unclosed, no-bad\n(")).toEqual([
      "a.calc:2:1: error[unclosed]: a bracket that is never closed",
    ]);
    expect(await check("# calc-ignore-file no-bad\nold ? bad")).toEqual([
      "a.calc:2:1: warning[no-old]: an old word",
      "a.calc:2:5: error[syntax]: unexpected `?`",
    ]);
    await expect(check("", { unclosed: "off" })).rejects.toThrow("`unclosed` is always an error");
  });

  test("refuses rules that it would otherwise ignore", async () => {
    await expect(check("", { "no-bda": "off" })).rejects.toThrow("did you mean `no-bad`?");
    await expect(check("", { typo: "warn" as never })).rejects.toThrow("did you mean `warning`?");
  });

  test("types a report by the catalogue", async () => {
    const checker = defineChecker({
      ...calc.definition,
      check(_, { report, add }) {
        // @ts-expect-error The code is not in the catalogue.
        report("no-such", undefined);
        // @ts-expect-error The code needs its arguments.
        report("no-todo", undefined);
        add({ severity: "info", message: "about no place" });
      },
    });
    const found = await checker.check(new Source("a.calc", ""));
    expect(found.map(({ labels }) => labels)).toEqual(Array(3).fill([{ file: "a.calc" }]));
  });

  test.each(["name", "version", "files", "catalogue", "check", "embedded"])(
    "names a bad `%s`",
    (key) => {
      const definition = {
        ...calc.definition,
        [key]: key === "name" ? "a b" : 1,
      } as CheckerDefinition;
      expect(() => defineChecker(definition)).toThrow(new RegExp(`needs .*\`${key}\``));
    },
  );
});

describe("a check that would lose its findings", () => {
  const source = new Source("a.t", "");
  const finding = catalogue.create("odd", undefined);
  const returning = () => [finding];
  function* yielding() {
    yield finding;
  }

  test.each([returning, yielding])("by $name them is a bug", async (check) => {
    const checker = defineChecker({ ...base, check: check as never });
    await expect(checker.check(source)).rejects.toThrow("not return or yield them");
  });

  test("by reporting too late is told so", async () => {
    let late = () => {};
    const checker = defineChecker({
      ...base,
      check: (_, { report }) => void (late = () => report("odd", undefined)),
    });
    await checker.check(source);
    expect(late).toThrow("is an `await` missing?");
  });
});

describe("what a check throws", () => {
  const source = new Source("a.t", '{\n  "a": 1 2\n}');
  const throwing = async (run: (text: string) => unknown) =>
    short(
      await defineChecker({ ...base, check: ({ text }) => void run(text) }).check(source),
      source,
    );
  const raise = (value: unknown) => () => {
    throw value;
  };

  test("is a finding at its place if it is a parser's error, also as a cause", async () => {
    const atPlace = [expect.stringMatching(/^a\.t:2:10: error\[syntax\]/)];
    expect(await throwing(JSON.parse)).toEqual(atPlace);
    const wrapping = (text: string): unknown => {
      try {
        return JSON.parse(text);
      } catch (cause) {
        throw new Error("cannot parse", { cause });
      }
    };
    expect(await throwing(wrapping)).toEqual(atPlace);
  });

  test("is a finding on the file if a parser gives no place", async () => {
    class ParseError extends Error {}
    expect(await throwing(raise(new ParseError("no")))).toEqual(["a.t: error[syntax]: no"]);
  });

  test.each([new TypeError("x"), new RangeError("x"), new Error("x"), "x", undefined])(
    "is a bug if it is %s",
    async (value) => {
      await expect(throwing(raise(value))).rejects.toBe(value);
    },
  );

  test("is one finding if it is a fatal code", async () => {
    const checker = defineChecker({
      ...base,
      check: (_, { report }) => report("stop", { start: 0, end: 1 }),
    });
    expect(await checker.check(source)).toMatchObject([{ code: "stop", severity: "fatal" }]);
  });
});

describe("fences", () => {
  const page = (...lines: string[]) => lines.join("\n");

  test("are checked where they are, and nothing around them is", async () => {
    const text = page(
      "bad",
      "```CALC{1}",
      "bad",
      "```",
      "```js",
      "bad",
      "```",
      "> - ~~~calc",
      ">   x bad",
    );
    expect(await check(text, {}, "../docs/a.md")).toEqual([
      "../docs/a.md:3:1: error[no-bad]: a bad word",
      "../docs/a.md:9:7: error[no-bad]: a bad word",
    ]);
  });

  test("each have their own comments and syntax errors", async () => {
    const text = page(
      "```calc",
      "? bad",
      "```",
      "```calc",
      "# calc-ignore-file no-bad",
      "bad",
      "```",
      "```calc",
      "bad",
      "```",
    );
    expect(await check(text, {}, "a.md")).toEqual([
      "a.md:2:1: error[syntax]: unexpected `?`",
      "a.md:9:1: error[no-bad]: a bad word",
    ]);
  });

  test("keep their margin through a fix, and lose a fix that would close them", async () => {
    const source = new Source(
      "a.md",
      page("> ```calc", "> # calc-ignore typo", "> split fence", "> ```"),
    );
    const { files } = applyFixes(await calc.check(source), source);
    expect(files[0]?.text).toBe(page("> ```calc", "> one", "> two fence", "> ```"));
  });

  test("hold what CommonMark says that they hold", () => {
    const container = fc.constantFrom(
      ["", ""],
      ["> ", "> "],
      [">", ">"],
      ["- ", "  "],
      ["1. > ", "   > "],
      ["  ", " "],
      ["-\t", "\t"],
    );
    const line = fc.constantFrom("", "a", "  b", "é 😀", "``", "> c", "   ");
    const property = fc.property(
      container,
      fc.array(line, { maxLength: 4 }),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.constantFrom("", "\ufeff"),
      ([first, rest], lines, end, bom) => {
        const text = [
          `${bom}${first}\`\`\`calc`,
          ...["x", ...lines, "```"].map((each) => rest + each),
        ].join(end);
        let node: { type: string; value?: string; children?: (typeof node)[] } | undefined =
          fromMarkdown(text);
        while (node?.children) node = node.children[0];
        const found = [...fences("calc").find(new Source("a.md", text))];
        expect(found.map((each) => each.text)).toEqual([`${node?.value}${end}`]);
      },
    );
    fc.assert(property);
  });
});
