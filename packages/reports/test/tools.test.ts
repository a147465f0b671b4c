import { parseJson, formatJson } from "@x/render-json";
import { render } from "@x/render-ansi";
import fc from "fast-check";
import { expect, it } from "vitest";
import { parseReport, ReportError } from "../src/index.js";
import { UnreadLines } from "../src/internal.js";
import { entriesOf as entriesWith } from "./helpers.js";
import { describeFinding, outputOf, sourcesWith, TOOL_NAMES } from "./support.js";

const sources = sourcesWith();
const NOT_READ = ["htmlhint", "jest", "vitest"];
const READ = TOOL_NAMES.filter((name) => !NOT_READ.includes(name));

const entriesOf = (chunks) => entriesWith(chunks, sources);

it("finds the place, the severity and the code in each tool's real output", async () => {
  const rows = READ.map((name) => {
    const findings = parseReport(outputOf(name), sources).map(
      (each) => `  ${describeFinding(each, sources)}\n`,
    );
    return `${name}\n${findings.join("")}`;
  });
  await expect(rows.join("")).toMatchFileSnapshot("fixtures/findings.txt");
});

it.each(TOOL_NAMES)("says of %s that lines were not read exactly if no finding was", (name) => {
  const unread = new UnreadLines();
  const entries = entriesOf([outputOf(name)]);
  for (const entry of entries) if (entry.kind === "log") unread.add(entry.text);
  const isRead = entries.some(({ kind }) => kind === "diagnostic");
  expect([isRead, unread.get(isRead) === undefined]).toEqual([READ.includes(name), isRead]);
  expect(JSON.stringify(parseReport(outputOf(name), sources))).not.toContain("has changed");
});

it.each(READ)("reads %s the same with CRLF, in chunks", (name) => {
  const chunks = outputOf(name)
    .replaceAll("\n", "\r\n")
    .match(/[^]{1,7}/g);
  expect(entriesOf(chunks)).toEqual(entriesOf([outputOf(name)]));
});

it.each(
  "babel biome cppcheck esbuild javac node oxlint prettier python rollup ruff sass shellcheck tsc".split(
    " ",
  ),
)("does not draw on a file that has changed since %s quoted it", (name) => {
  const changed = sourcesWith((text) => text.replace(/.+/g, "NEW TEXT ".repeat(9)));
  const [finding] = parseReport(outputOf(name), changed);
  const drawn = render({ ...finding, cause: undefined }, changed);
  expect(drawn).toContain("has changed since the report");
  expect(drawn).not.toContain("NEW TEXT");
});

it("gives findings or a ReportError for damaged output, and findings for most", () => {
  const pieces = [
    "",
    "\n",
    "\t",
    " ",
    ":",
    "^",
    "|",
    "│",
    "(",
    '"',
    "<",
    "0",
    "999999999",
    "\ud83d",
    "__proto__",
  ];
  const splice = fc.tuple(fc.noBias(fc.nat()), fc.nat(12), fc.constantFrom(...pieces));
  let read = 0;
  const property = fc.property(
    fc.constantFrom(...READ),
    fc.array(splice, { minLength: 1, maxLength: 4 }),
    (name, splices) => {
      const text = splices.reduce((whole, [where, length, piece]) => {
        const at = where % (whole.length + 1);
        return whole.slice(0, at) + piece + whole.slice(at + length);
      }, outputOf(name));
      try {
        const findings = parseReport(text, sources);
        render(findings, sources);
        expect(parseJson(formatJson(findings, sources)).diagnostics).toHaveLength(findings.length);
        read += Math.sign(findings.length);
      } catch (error) {
        if (!(error instanceof ReportError)) throw error;
      }
    },
  );
  fc.assert(property, { numRuns: 3000 });
  expect(read / 3000).toBeGreaterThan(0.6);
});

// At this length a quadratic step takes many minutes, so the test would time out.
it.each([" ", "a", "1", "a.b", " (", "^-", "│", " in ", "A "])(
  "gets through a long run of %j in any line",
  (piece) => {
    const run = piece.repeat(2 ** 18 / piece.length);
    let lines = 0;
    for (const name of READ.filter(
      (each) => !/-|^(?:go|ld|lua|mcs)$/.test(each) || /github/.test(each),
    )) {
      const rows = outputOf(name).split("\n").slice(0, 8);
      const grown = [
        rows.map((row) => row + run),
        rows.map((row, index) => (index > 1 ? row.slice(0, 8) + run + row.slice(8) : row)),
      ];
      for (const entry of grown.flatMap((each) => entriesOf([each.join("\n")]))) {
        if (entry.kind === "log") new UnreadLines().add(entry.text);
        lines++;
      }
    }
    expect(lines).toBeGreaterThan(100);
  },
);
