import { describe, expect, it } from "vitest";
import { parseReport } from "../src/index.js";
import { anchors, covered, ESLINT, folder, passedThrough, sourcesIn, TSC } from "./helpers.js";

const windows = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
const PROBE = `/* é漢😀 */ first;
\t/* é漢😀 */ second;
/* a lone\rCR, a \u2028, a \u2029 and a \f */
\t"😀" + third;
`;
const FAULTS = ["first", "second", "third"];
const config = (rules: object) => `export default [{ rules: ${JSON.stringify(rules)} }];`;

describe("tsc", () => {
  const OPTIONS = { noEmit: true, strict: true, lib: ["es5"], types: [], skipLibCheck: true };
  const run = (pretty: boolean) => {
    const { root, node } = folder({
      "tsconfig.json": JSON.stringify({ compilerOptions: OPTIONS }),
      "a (copy).ts": PROBE,
      "b.ts": windows(PROBE),
      "c.ts": `const f: (a: string) => void = (a: number) => {};\nfunction g(count: number) {}\ng();\n`,
    });
    const report = node([TSC, "--pretty", String(pretty)]).stdout;
    const sources = sourcesIn(root);
    return {
      sources,
      diagnostics: parseReport(report, sources),
      shown: passedThrough(report, sources),
    };
  };

  it.each([false, true])("covers exactly the offending text with --pretty %s", (pretty) => {
    const { sources, diagnostics, shown } = run(pretty);
    expect(anchors(diagnostics, sources)).toEqual([...FAULTS, ...FAULTS, "f", "g"]);
    expect(diagnostics[6].code).toBe("TS2322");
    expect(diagnostics[6].message).toMatch(/\.\nTypes of parameters .*\n {2}Type 'string' is not/);
    if (pretty) {
      const [note] = diagnostics[7].notes;
      expect(note.message).toBe("An argument for 'count' was not provided.");
      expect(covered(note.labels[0], sources)).toBe("count: number");
    }
    // Neither tsc's frames nor its summary come through.
    expect(shown).toEqual([]);
  });

  it("reads an error that has no file", () => {
    const report = folder().node([TSC, "--pretty", "false", "--noLib", "absent.ts"]).stdout;
    expect(parseReport(report).find(({ code }) => code === "TS6053")).toEqual({
      severity: "error",
      code: "TS6053",
      message: expect.stringMatching(/^File 'absent.ts' not found.\nThe file is in the program/),
      tool: "tsc",
    });
  });
});

describe("ESLint", () => {
  it.each(["json", "json-with-metadata", "stylish"])(
    "covers exactly the offending text in %s",
    (format) => {
      const { root, node } = folder({
        "eslint.config.mjs": config({ "no-undef": "error" }),
        "a.js": PROBE,
        "b.js": windows(PROBE),
        "c.js": "\t/* 😀 */ let let;",
      });
      const sources = sourcesIn(root);
      const diagnostics = parseReport(node([ESLINT, "-f", format]).stdout, sources);
      expect(anchors(diagnostics, sources)).toEqual([...FAULTS, ...FAULTS, "let"]);
      expect(diagnostics.map(({ code }) => code)).toEqual([
        ...Array(6).fill("no-undef"),
        undefined,
      ]);
      if (format === "json-with-metadata") expect(diagnostics[0].url).toMatch(/rules\/no-undef$/);
    },
  );
});
