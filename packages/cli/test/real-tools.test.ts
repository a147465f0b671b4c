import { describe, expect, it } from "vitest";
import { parseReport } from "../src/index.js";
import { anchors, covered, ESLINT, folder, sourcesIn, TSC } from "./helpers.js";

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
    const { root, node, xdiag } = folder({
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
      shown: xdiag(["--to", "short"], report),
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
    expect(
      shown.stdout
        .trimEnd()
        .split("\n")
        .filter((line) => !/^.+\.ts:\d+:\d+: /.test(line)),
    ).toEqual([]);
    expect(shown.status).toBe(1);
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

  const RULES = {
    "no-var": "error",
    "prefer-const": "error",
    "prefer-template": "error",
    "object-shorthand": "error",
    "no-else-return": "error",
    "no-useless-return": "error",
    "no-extra-boolean-cast": "error",
    curly: "error",
    yoda: "error",
  };
  const MESSY = windows(`var name = "é漢😀";var other = { name: name };
export function greet(a) {
\tif (!!a) return "😀 " + name + a;
\telse { if (1 === a) return other; }
\treturn;
}
`);

  it.each(["off", "error"])(
    "repeated fixing ends in the bytes of --fix, with unicode-bom %s",
    (bom) => {
      const { node, xdiag, read } = folder({
        "eslint.config.mjs": config({ ...RULES, "unicode-bom": bom }),
        "ours.js": MESSY,
        "theirs.js": MESSY,
      });
      node([ESLINT, "--fix", "theirs.js"]);
      let passes = 0;
      for (let before; before !== read("ours.js") && passes < 10; passes++) {
        before = read("ours.js");
        xdiag(["fix"], node([ESLINT, "-f", "json", "ours.js"]).stdout);
      }
      expect(passes).toBeGreaterThan(2);
      expect(read("ours.js")).toBe(read("theirs.js"));
      expect(read("ours.js").startsWith("\uFEFF")).toBe(bom === "off");
    },
  );

  it("applies suggestions only with --unsafe, and a saved report only once", () => {
    const { node, xdiag, read, write } = folder({
      "eslint.config.mjs": config({ "no-useless-escape": "error" }),
      "a.js": '"\\d";\n',
    });
    write("report.json", node([ESLINT, "-f", "json", "a.js"]).stdout);
    expect(xdiag(["fix", "report.json"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^a.js:1:2: skipped the fix for no-useless-escape: .*--unsafe/),
    });
    expect(xdiag(["fix", "--unsafe", "report.json"]).status).toBe(0);
    expect(xdiag(["fix", "--unsafe"], read("report.json"))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("a.js: left alone: it has changed since the report"),
    });
    expect(read("a.js")).toBe('"d";\n');
  });

  it("finds the one new finding among like ones that have moved", () => {
    const { node, xdiag, write } = folder({
      "eslint.config.mjs": config({ "no-undef": "error" }),
      "a.js": "x(1);\nx(2);\nx(3);\n",
    });
    write("old.json", node([ESLINT, "-f", "json", "a.js"]).stdout);
    write("a.js", "\n\n  x(1);\nx(4);\nx(3);\n");
    const shown = xdiag(
      ["--baseline", "old.json", "--to", "short"],
      node([ESLINT, "-f", "json", "a.js"]).stdout,
    );
    expect(shown).toMatchObject({
      status: 1,
      stdout: "a.js:4:1: error[no-undef]: 'x' is not defined.\n",
    });
  });
});
