import { applyFixes } from "@x/diag";
import { render } from "@x/render-ansi";
import { formatJson, parseJson } from "@x/render-json";
import { stripEscapes } from "@x/source/internal";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseReport, ReportError } from "../src/index.js";
import { UnreadLines } from "../src/internal.js";
import { entriesOf, findingsOf, passedThrough } from "./helpers.js";
import { describeFully, recordedSet } from "./support.js";

const PIECES = [
  "",
  "\n",
  "\t",
  " ",
  ":",
  "^",
  "│",
  "╰",
  "(",
  '"',
  "<",
  "&",
  "#",
  "0",
  "999999999",
  "\ud83d",
  "---",
];

it.each([".", "compilers", "families", "test-runs"])(
  "reads all that the tools in %s said",
  async (folder) => {
    const { names, sources, outputOf } = recordedSet(folder);
    const rows = names.map((name) => {
      const findings = findingsOf(outputOf(name), sources);
      const logs = passedThrough(outputOf(name), sources).filter((line) => line.trim() !== "");
      const passed = logs.length > 0 ? `  ${logs.length} passed through\n` : "";
      return `${name}\n${findings.map((each) => describeFully(each, sources)).join("")}${passed}`;
    });
    await expect(rows.join("")).toMatchFileSnapshot(`fixtures/${folder}/in-full.txt`);
  },
);

it.each([".", "families", "test-runs"])(
  "reads lines and columns of several digits in %s",
  (folder) => {
    const { names, outputOf } = recordedSet(folder);
    const DIGIT = /(?<![\w.%;-])\d(?![\w;]|\.\d| (?:errors?|warnings?|problems?))/g;
    const linesOf = (text) => parseReport(text).map(({ labels }) => labels?.[0].range?.start.line);
    for (const name of names.filter(
      (each) => !/json|gitlab|tap|bison|dash|gawk|mypy$/.test(each),
    )) {
      const longer = stripEscapes(outputOf(name)).replace(DIGIT, (digit) =>
        digit === "0" ? digit : `12${digit}`,
      );
      const expected = linesOf(outputOf(name)).map((line) => (line < 10 ? line + 120 : line));
      expect(linesOf(longer), name).toEqual(expected);
    }
  },
);

describe.each(["families", "test-runs"])("the recordings in %s", (folder) => {
  const { names, sources, outputOf } = recordedSet(folder);
  const read = names.filter((name) => parseReport(outputOf(name), sources).length > 0);

  it.each(names.filter((name) => !read.includes(name)))("says that %s was not read", (name) => {
    const unread = new UnreadLines();
    for (const line of passedThrough(outputOf(name), sources)) unread.add(line);
    expect(name).toMatch(/-text$/);
    expect(unread.get(false)).toBeDefined();
  });

  it("read the same with a BOM and CRLF, in chunks", () => {
    const diagnosticsOf = (chunks) =>
      entriesOf(chunks, sources).flatMap((each) => each.diagnostic ?? []);
    for (const name of read) {
      const chunks = `\uFEFF${outputOf(name)}`.replaceAll("\n", "\r\n").match(/[^]{1,7}/g);
      expect(diagnosticsOf(chunks), name).toEqual(diagnosticsOf([outputOf(name)]));
    }
  });

  it("give findings or a ReportError when they are damaged, and findings for most", () => {
    const splice = fc.tuple(fc.noBias(fc.nat()), fc.nat(12), fc.constantFrom(...PIECES));
    const splices = fc.array(splice, { minLength: 1, maxLength: 3 });
    let found = 0;
    const property = fc.property(fc.constantFrom(...read), splices, (name, changes) => {
      const text = changes.reduce((whole, [where, length, piece]) => {
        const at = where % (whole.length + 1);
        return whole.slice(0, at) + piece + whole.slice(at + length);
      }, outputOf(name));
      try {
        const findings = parseReport(text, sources);
        render(findings, sources);
        applyFixes(findings, sources, { unsafe: true });
        expect(parseJson(formatJson(findings, sources)).diagnostics).toHaveLength(findings.length);
        found += Math.sign(findings.length);
      } catch (error) {
        if (!(error instanceof ReportError)) throw error;
      }
    });
    fc.assert(property, { numRuns: 800 });
    expect(found / 800).toBeGreaterThan(0.5);
  });

  // At this length a quadratic step takes many minutes, so the test would time out.
  it.each([" ", "a", "1", ":1", " (", "─", "\\", " at "])(
    "get through a long run of %j",
    (piece) => {
      const run = piece.repeat(2 ** 17 / piece.length);
      let entries = 0;
      for (const name of read.filter((each) => !/json|deno|flat|prove/.test(each))) {
        const rows = outputOf(name).split("\n").slice(0, 12);
        const grown = rows.map((row, index) => (index % 3 === 2 ? row + run : row));
        const closed = `${grown.join("\n")}\n${outputOf(name).split("\n").slice(12).join("\n")}`;
        try {
          entries += entriesOf([closed], sources).length;
        } catch (error) {
          if (!(error instanceof ReportError)) throw error;
        }
      }
      expect(entries).toBeGreaterThan(20);
    },
  );
});
