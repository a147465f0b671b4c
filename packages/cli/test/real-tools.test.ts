import { describe, expect, it } from "vitest";
import { ESLINT, folder } from "./helpers.js";

const windows = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
const config = (rules: object) => `export default [{ rules: ${JSON.stringify(rules)} }];`;

describe("ESLint", () => {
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
