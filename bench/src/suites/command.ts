import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Source } from "@x/source";
import { linesOf, pickWords, texts } from "../inputs.js";
import { timeInterleaved, wallClock } from "../measure.js";
import { writeScratch } from "../scratch.js";
import { formatBytes, formatTime, judged, type Row, type Suite } from "../table.js";

const bin = fileURLToPath(new URL("../../../packages/cli/dist/bin.js", import.meta.url));
const FINDINGS = 100_000;
const MOST_HEAP_MB = 512;
const START_MS = { goal: 60, floor: 120 };

// With no environment, since variables such as NODE_EXTRA_CA_CERTS slow every start.
const node = (args: readonly string[], cwd: string) =>
  spawnSync(process.execPath, args, { cwd, env: {}, encoding: "utf8", maxBuffer: Infinity });

function findNames(text: string, count: number) {
  const source = new Source("input.js", text);
  return pickWords(text, count).map((word) => ({
    ...source.rangeOf(word),
    message: `Cannot find name '${word.text}'.`,
  }));
}

type Findings = ReturnType<typeof findNames>;

const reports = {
  tsc: (findings: Findings) =>
    findings
      .map(
        ({ start, message }) =>
          `input.js(${start.line},${start.column}): error TS2304: ${message}\n`,
      )
      .join(""),
  ESLint(findings: Findings) {
    const messages = findings.map(({ start, end, message }) => ({
      ruleId: "no-undef",
      severity: 2,
      message,
      ...start,
      endLine: end.line,
      endColumn: end.column,
    }));
    return JSON.stringify([{ filePath: "input.js", messages }]);
  },
};

function start(): Row {
  const text = linesOf(texts.lodash(), 2650, 50);
  const report = reports.tsc(findNames(text, 1));
  const folder = writeScratch({ "input.js": text, report, "empty.js": "" });
  const xdiag = () => node([bin, "report"], folder);
  assert.match(xdiag().stdout, /\| +\^/);

  const [ours, bare] = timeInterleaved([xdiag, () => node(["empty.js"], folder)], wallClock);
  return judged(
    [
      "Start, and draw one finding",
      `${formatTime(ours - bare)} more than a bare \`node\` (${formatTime(bare)})`,
    ],
    START_MS,
    (most) => ours - bare <= most,
    (most) => `${most} ms more`,
  );
}

/** Node ends a process that outgrows its heap limit, so finishing is the proof. */
function manyFindings(tool: keyof typeof reports, format: string): Row {
  const text = texts.typescript();
  const folder = writeScratch({
    "input.js": text,
    report: reports[tool](findNames(text, FINDINGS)),
    "peak.cjs": `process.on("exit", () => console.error(process.resourceUsage().maxRSS));`,
  });
  const flags = [`--max-old-space-size=${MOST_HEAP_MB}`, "--require=./peak.cjs"];
  const started = wallClock();
  const { status, stdout, stderr } = node([...flags, bin, "--to", format, "report"], folder);
  const time = formatTime(wallClock() - started);

  const holds = !stderr.includes("out of memory");
  if (holds) {
    assert.equal(status, 1, stderr);
    assert.ok(stdout.split("Cannot find name '").length > FINDINGS, "findings are missing");
  }
  const peak = Number(stderr.trim().split("\n").at(-1)) * 1024;
  return judged(
    [
      `100,000 findings of ${tool}, \`--to ${format}\``,
      holds ? `${time}, ${formatBytes(peak)} resident at the peak` : "out of memory",
    ],
    { floor: MOST_HEAP_MB },
    () => holds,
    (most) => `${most} MB of heap`,
  );
}

export default {
  table: { title: "The `xdiag` command", columns: ["Job", "Result"] },
  rows: {
    start,
    "tsc-rich": () => manyFindings("tsc", "rich"),
    "eslint-rich": () => manyFindings("ESLint", "rich"),
    "eslint-json": () => manyFindings("ESLint", "json"),
    "eslint-sarif": () => manyFindings("ESLint", "sarif"),
  },
} satisfies Suite;
