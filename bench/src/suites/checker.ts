import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { readInstalled } from "../inputs.js";
import { timeInterleaved, wallClock } from "../measure.js";
import { writeScratch } from "../scratch.js";
import { formatBytes, formatRatio, formatTime, judged, type Row, type Suite } from "../table.js";

const installed = fileURLToPath(new URL("../../node_modules", import.meta.url));
const BUNDLES = /^(?:lodash|core)(?:\.min)?\.js$/;
const [FEW, MANY] = [2000, 20_000];
const FILES_IN_A_FOLDER = 100;

/** ESLint's `eqeqeq`, as a user would write it on acorn. */
const CHECKER = `
import { defineChecker } from "@x/check";
import { runChecker } from "@x/check/node";
import { Catalogue } from "@x/diag";
import { parse } from "acorn";
import { simple } from "acorn-walk";

process.exitCode = await runChecker(defineChecker({
  name: "equal",
  version: "1.0.0",
  files: ["**/*.js"],
  catalogue: new Catalogue({ eqeqeq: { title: "loose comparison" } }),
  check(source, { report, comment }) {
    const onComment = (_isBlock, _text, start, end) => comment({ start, end });
    simple(parse(source.text, { ecmaVersion: "latest", onComment }), {
      BinaryExpression(node) {
        if (node.operator === "==" || node.operator === "!=") report("eqeqeq", node);
      },
    });
    if (source.name.endsWith("/the-end.js")) {
      gc();
      console.error(process.memoryUsage().heapUsed, process.resourceUsage().maxRSS * 1024);
    }
  },
}));`;

function project(): string {
  const folder = writeScratch({
    "equal.mjs": CHECKER,
    "eslint.config.mjs": 'export default [{ rules: { eqeqeq: "error" } }];',
  });
  symlinkSync(installed, join(folder, "node_modules"), "junction");
  return folder;
}

const node = (args: readonly string[], cwd: string) =>
  spawnSync(process.execPath, args, { cwd, env: {}, encoding: "utf8", maxBuffer: Infinity });

function speed(): Row {
  const folder = project();
  cpSync(realpathSync(join(installed, "lodash")), join(folder, "src"), {
    recursive: true,
    filter: (path) => !BUNDLES.test(basename(path)),
  });
  const errorsOf = (...args: string[]): string | undefined =>
    /(\d+) errors/.exec(node([...args, "src"], folder).stdout)?.[1];
  const checker = () => errorsOf("equal.mjs");
  const eslint = () => errorsOf("node_modules/eslint/bin/eslint.js", "--no-inline-config");
  const found = checker();
  assert.ok(found !== undefined && found === eslint(), "the two do not find the same");

  const [ours, theirs] = timeInterleaved([checker, eslint], wallClock);
  return judged(
    [
      `Lint lodash's modules with one rule (${found} findings)`,
      `${formatTime(ours)}; ESLint takes ${formatTime(theirs)}, ${formatRatio(theirs / ours)}`,
    ],
    { goal: 3, floor: 2 },
    (least) => theirs / ours >= least,
    formatRatio,
  );
}

/** The live heap and the peak of resident memory, as the last of some clean files is checked. */
function memoryAt(count: number): { heap: number; peak: number } {
  const folder = project();
  const text = readInstalled("lodash/chunk.js");
  for (let index = 0; index < count; index++) {
    const inner = join(folder, "src", String(Math.floor(index / FILES_IN_A_FOLDER)));
    if (index % FILES_IN_A_FOLDER === 0) mkdirSync(inner, { recursive: true });
    writeFileSync(join(inner, `module-${index}.js`), text.replaceAll(" == ", " === "));
  }
  writeFileSync(join(folder, "src/the-end.js"), "");
  const { stdout, stderr } = node(["--expose-gc", "equal.mjs", "src"], folder);
  assert.equal(stdout, `no problems found in ${count + 1} files\n`, stderr);
  const [heap = NaN, peak = NaN] = stderr.split(" ").map(Number);
  return { heap, peak };
}

function memory(): Row {
  const [few, many] = [memoryAt(FEW), memoryAt(MANY)];
  const both = (key: "heap" | "peak"): string =>
    `${formatBytes(few[key])} and ${formatBytes(many[key])}`;
  return judged(
    [
      "Memory for 2,000 and 20,000 clean files",
      `${both("heap")} of live heap, ${both("peak")} resident at the peak`,
    ],
    { goal: 1.1, floor: 1.5 },
    (most) => many.heap / few.heap <= most,
    (most) => `${formatRatio(most)} the heap`,
  );
}

export default {
  table: { title: "A checker", columns: ["Job", "Result"] },
  rows: { speed, memory },
} satisfies Suite;
