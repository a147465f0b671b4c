import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { npmInstall } from "../../../checks/src/scratch.js";
import { pack } from "../../../scripts/workspace.js";
import { readInstalled } from "../inputs.js";
import { median } from "../measure.js";
import { speedTable } from "../race.js";
import { writeScratch } from "../scratch.js";
import { formatNumber, formatTime, type Row, type Suite } from "../table.js";

const ROUNDS = 41;
const TEXT = JSON.stringify("const total = 3;\nconsole.log(totl);\n");
const PLACE = "{ start: { line: 2, column: 13 }, end: { line: 2, column: 17 } }";

const frameFrom = (entry: string): string =>
  `import { codeFrame } from "${entry}"; console.error(codeFrame(${TEXT}, ${PLACE}));`;
const BABEL = `import { codeFrameColumns } from "@babel/code-frame";
console.error(codeFrameColumns(${TEXT}, ${PLACE}));`;

/** Times the import of a program that prints, and prints only afterwards. */
const TIMER = `let printed;
console.error = (text) => (printed = text);
const start = performance.now();
await import(process.argv[2]);
const time = performance.now() - start;
console.log(JSON.stringify({ time, printed }));`;

/** Installs the packed tarballs as a user would, and starts each program in fresh processes, in turns. */
function coldStart(job: string, program: string, target: number | undefined): Row {
  const folder = writeScratch({ "ours.mjs": program, "babel.mjs": BABEL, "timer.mjs": TIMER });
  const specs = [...pack(writeScratch({}))].map(([name, path]) => [name, `file:${path}`]);
  const { version } = JSON.parse(readInstalled("@babel/code-frame/package.json")) as {
    version: string;
  };
  const overrides = Object.fromEntries(specs) as Record<string, string>;
  npmInstall(folder, [], {
    dependencies: { ...overrides, "@babel/code-frame": version },
    overrides,
  });

  const timeOf = (file: string): number => {
    const output = execFileSync(process.execPath, ["timer.mjs", file], {
      cwd: folder,
      env: {},
      encoding: "utf8",
    });
    const { time, printed } = JSON.parse(output) as { time: number; printed: string };
    assert.match(printed, /\| {13}\^{4}/);
    return time;
  };
  const rounds = Array.from(
    { length: ROUNDS },
    () => [timeOf("./ours.mjs"), timeOf("./babel.mjs")] as const,
  );
  const [ours, babel] = [
    median(rounds.map(([time]) => time)),
    median(rounds.map(([, time]) => time)),
  ];
  const ratio = babel / ours;
  const goal = target === undefined ? "none" : `${target}x`;
  return {
    cells: [
      job,
      formatTime(ours),
      "@babel/code-frame",
      formatTime(babel),
      `${formatNumber(ratio, 2)}x`,
      goal,
    ],
    holds: ratio >= (target ?? 0),
  };
}

/** The first example of the README, which is JavaScript as well as TypeScript. */
function readmeExample(): string {
  const readme = readFileSync(new URL("../../../README.md", import.meta.url), "utf8");
  return /^```ts\n([^]*?)^```/m.exec(readme)?.[1] ?? "";
}

export default {
  table: speedTable,
  rows: {
    frame: () =>
      coldStart(
        "Import and first `codeFrame`, from `/frame`",
        frameFrom("@x/render-ansi/frame"),
        1.5,
      ),
    main: () => coldStart("The same from the main entry", frameFrom("@x/render-ansi"), undefined),
    readme: () => coldStart("Import and the README's first example", readmeExample(), 0.7),
  },
} satisfies Suite;
