import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, type } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { readInstalled } from "./inputs.js";
import { formatTable, type Row, type Suite, type Table } from "./table.js";

const SUITES = [
  "cold",
  "frames",
  "reports",
  "positions",
  "edits",
  "diff",
  "suggest",
  "growth",
  "command",
  "checker",
  "bundles",
];
const PEERS = [
  "@babel/code-frame",
  "babel-code-frame-8",
  "typescript-5.9",
  "line-column",
  "vfile-location",
  "magic-string",
  "diff-sequences",
  "fastest-levenshtein",
  "didyoumean2",
  "eslint",
];

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function describeSetUp(cpu: boolean): string {
  const peers = PEERS.map((peer) => {
    const manifest = JSON.parse(readInstalled(`${peer}/package.json`)) as Record<string, string>;
    return `${manifest.name} ${manifest.version}`;
  });
  const gnuDiff = /[\d.]+$/m.exec(execFileSync("diff", ["--version"], { encoding: "utf8" }));
  return [
    `Machine: ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${type()} ${process.arch}, Node ${process.versions.node}. Times are ${cpu ? "CPU" : "wall-clock"} times.`,
    `Peers: ${peers.join(", ")}, GNU diff ${gnuDiff?.[0]}.`,
  ].join("\n\n");
}

/** Gives nothing where the row failed, having let it say why. */
function measureRows(suite: string, row: string, cpu: boolean): Row[] | undefined {
  const script = fileURLToPath(new URL("row.ts", import.meta.url));
  const { status, stdout } = spawnSync(
    process.execPath,
    [...process.execArgv, "--expose-gc", script, suite, row, cpu ? "cpu" : "wall"],
    { stdio: ["ignore", "pipe", "inherit"], encoding: "utf8" },
  );
  return status === 0 ? (JSON.parse(stdout) as Row[]) : undefined;
}

function writeFigures(figures: string): void {
  const page = new URL("../../docs/performance.md", import.meta.url);
  const [before, , after] = readFileSync(page, "utf8").split(
    /(?<=<!-- figures -->)|(?=<!-- end -->)/,
  );
  if (after === undefined) refuse("docs/performance.md has lost the comments around its figures");
  writeFileSync(page, `${before}\n\n${figures}\n\n${after}`);
}

const { positionals: filters, values: flags } = parseArgs({
  allowPositionals: true,
  options: { cpu: { type: "boolean", default: false }, write: { type: "boolean", default: false } },
});
if (flags.write && filters.length > 0)
  refuse("--write replaces every figure, so it takes no filter");

const selects = (id: string) =>
  filters.length === 0 || filters.some((filter) => id.startsWith(filter));

const tables = new Map<Table, Row[]>();
const failed: string[] = [];
const broken: string[] = [];
for (const suite of SUITES) {
  if (!selects(suite) && !filters.some((filter) => filter.startsWith(`${suite}/`))) continue;
  const { default: loaded } = (await import(`./suites/${suite}.js`)) as { default: Suite };
  for (const name of Object.keys(loaded.rows)) {
    const id = `${suite}/${name}`;
    if (!selects(id)) continue;
    console.error(id);
    const rows = measureRows(suite, name, flags.cpu);
    if (rows) tables.set(loaded.table, [...(tables.get(loaded.table) ?? []), ...rows]);
    else failed.push(id);
    if (rows?.some((row) => !row.holdsFloor)) broken.push(id);
  }
}
if (tables.size + failed.length === 0) {
  refuse(`no row starts with ${filters.join(" or ")}; the suites are ${SUITES.join(", ")}`);
}

const sections = [...tables].map(([table, rows]) => formatTable(table, rows));
const figures = [describeSetUp(flags.cpu), ...sections].join("\n\n");
console.log(`\n${figures}`);
if (failed.length > 0) refuse(`\nfailed or gave a wrong answer: ${failed.join(", ")}`);
if (flags.write) writeFigures(figures);
if (broken.length > 0) console.error(`\nbelow the floor: ${broken.join(", ")}`);
process.exitCode = broken.length > 0 ? 1 : 0;
