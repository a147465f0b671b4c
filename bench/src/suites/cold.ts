import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { npmInstall } from "../../../checks/src/scratch.js";
import { pack } from "../../../scripts/workspace.js";
import { readInstalled } from "../inputs.js";
import { median } from "../measure.js";
import { speedRow, speedTable } from "../race.js";
import { writeScratch } from "../scratch.js";
import type { Bar, Row, Suite } from "../table.js";

const ROUNDS = 41;
const TEXT = JSON.stringify("const total = 3;\nconsole.log(totl);\n");

/** A program that draws one frame with a function whose columns count from `base`. */
function drawing(name: string, from: string, base = 1): string {
  const place = { start: { line: 2, column: 12 + base }, end: { line: 2, column: 16 + base } };
  return `import { ${name} } from "${from}"; console.error(${name}(${TEXT}, ${JSON.stringify(place)}));`;
}

/** Times the import of a program that prints, and prints only afterwards. */
const TIMER = `let printed;
console.error = (text) => (printed = text);
const start = performance.now();
await import(process.argv[2]);
const time = performance.now() - start;
console.log(JSON.stringify({ time, printed }));`;

/** Installs the packed tarballs and the peers as a user would. */
function install(folder: string): void {
  const specs = [...pack(writeScratch({}))].map(([name, path]) => [name, `file:${path}`]);
  const overrides = Object.fromEntries(specs) as Record<string, string>;
  const peers = ["@babel/code-frame", "babel-code-frame-8"].map((name) => {
    const { version } = JSON.parse(readInstalled(`${name}/package.json`)) as { version: string };
    return [name, `npm:@babel/code-frame@${version}`] as const;
  });
  npmInstall(folder, [], {
    dependencies: { ...overrides, ...Object.fromEntries(peers) },
    overrides,
  });
}

function timeImport(folder: string, name: string): number {
  const output = execFileSync(process.execPath, ["timer.mjs", `./${name}.mjs`], {
    cwd: folder,
    env: {},
    encoding: "utf8",
  });
  const { time, printed } = JSON.parse(output) as { time: number; printed: string };
  assert.match(printed, /\| {13}\^{4}/);
  return time;
}

/** The README's example of the libraries alone, which is JavaScript as well as TypeScript. */
function readmeExample(): string {
  const readme = readFileSync(new URL("../../../README.md", import.meta.url), "utf8");
  const examples = Array.from(readme.matchAll(/^```ts\n([^]*?)^```/gm), ([, code = ""]) => code);
  const example = examples.find((code) => code.includes("new Collector()"));
  assert.ok(example, "the README has no example that makes a Collector");
  return example;
}

/** Starts each program in fresh processes, in turns. */
function coldStarts(): Row[] {
  const programs = {
    frame: drawing("codeFrame", "@x/render-ansi/frame"),
    main: drawing("codeFrame", "@x/render-ansi"),
    readme: readmeExample(),
    dropIn: drawing("codeFrameColumns", "@x/code-frame"),
    babel7: drawing("codeFrameColumns", "@babel/code-frame"),
    babel8: drawing("codeFrameColumns", "babel-code-frame-8", 0),
  };
  const files = Object.entries(programs).map(([name, code]) => [`${name}.mjs`, code] as const);
  const folder = writeScratch({ ...Object.fromEntries(files), "timer.mjs": TIMER });
  install(folder);

  const samples = new Map(Object.keys(programs).map((name) => [name, [] as number[]]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, times] of samples) times.push(timeImport(folder, name));
  }
  const timeOf = (name: keyof typeof programs): number => median(samples.get(name) ?? []);
  const peers = { "Babel 7": timeOf("babel7") };
  const others = { "Babel 8": timeOf("babel8") };
  const rowOf = (job: string, name: keyof typeof programs, bar: Bar): Row =>
    speedRow({ job, bar, ours: timeOf(name), peers, others });
  return [
    rowOf("Import and first `codeFrame`, from `/frame`", "frame", { goal: 1.5, floor: 1.1 }),
    rowOf("The same from the main entry", "main", { floor: 0.35 }),
    rowOf("Import and the README's library example", "readme", { goal: 0.7, floor: 0.3 }),
    rowOf("Import and first frame of `@x/code-frame`", "dropIn", { goal: 1, floor: 0.7 }),
  ];
}

export default { table: speedTable, rows: { imports: coldStarts } } satisfies Suite;
