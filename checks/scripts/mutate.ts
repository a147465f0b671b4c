// Plants bugs in a seeded sample of a package's lines with Stryker, in a copy of the repository, and
// lists those that the package's tests do not notice.
import { existsSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { readManifest, root } from "../src/repo.js";
import { copyRepository, inScratch, npmInstall, run, write } from "../src/scratch.js";

const STRYKER = ["@stryker-mutator/core@9.6.1", "@stryker-mutator/vitest-runner@9.6.1"];
const USAGE = "npm run mutate -- PACKAGE [src/PATH...] [--lines N] [--seed N] [--spawned TEST]";

interface Point {
  readonly line: number;
  readonly column: number;
}
interface Mutant {
  readonly status: string;
  readonly replacement: string;
  readonly location: { readonly start: Point; readonly end: Point };
}
interface Report {
  readonly files: Record<string, { readonly source: string; readonly mutants: Mutant[] }>;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    lines: { type: "string", default: "100" },
    seed: { type: "string", default: "1" },
    // Stryker cannot see into a process that a test starts, so such tests are run whole each time.
    spawned: { type: "string", multiple: true },
  },
});
const [id, ...paths] = positionals;
if (!id) throw new Error(`name a package, as in \`${USAGE}\``);

function sourceFiles(folder: string, path: string): string[] {
  if (!statSync(join(folder, path)).isDirectory()) return [path];
  return readdirSync(join(folder, path)).flatMap((name) => sourceFiles(folder, `${path}/${name}`));
}

/** Lines of code, as the ranges that Stryker takes. */
function sampleLines(folder: string): string[] {
  const hasNoMutant = /^\s*(?:import |\/\/|\/?\*|readonly |[\s)\]};,]*$)/;
  const files = (paths.length > 0 ? paths : ["src"]).flatMap((path) => sourceFiles(folder, path));
  const lines = files.flatMap((file) =>
    readFileSync(join(folder, file), "utf8")
      .split("\n")
      .flatMap((text, at) => (hasNoMutant.test(text) ? [] : `${file}:${at + 1}-${at + 1}`)),
  );
  const size = Math.min(Number(values.lines), lines.length);
  const subsets = fc.shuffledSubarray(lines, { minLength: size, maxLength: size });
  return fc.sample(subsets, { seed: Number(values.seed), numRuns: 1, unbiased: true }).flat();
}

function printSurvivors({ files }: Report): void {
  const counts = { died: 0, survived: 0 };
  for (const [file, { source, mutants }] of Object.entries(files)) {
    for (const { status, replacement, location } of mutants) {
      if (status === "Killed" || status === "Timeout") counts.died++;
      if (status !== "Survived" && status !== "NoCoverage") continue;
      counts.survived++;
      const { start, end } = location;
      const original = source.split("\n")[start.line - 1]?.slice(start.column - 1, end.column - 1);
      console.log(`${status} ${file}:${start.line}  ${original}  =>  ${replacement}`);
    }
  }
  const total = counts.died + counts.survived;
  console.log(`${counts.died} of ${total} died (${((100 * counts.died) / total).toFixed(1)}%)`);
}

await inScratch((scratch) => {
  const [copy, tools] = [join(scratch, "repository"), join(scratch, "stryker")];
  const folder = join(copy, "packages", id);
  copyRepository(copy);
  run(copy, ["npx", "--yes", "--prefer-offline", readManifest(root).packageManager ?? "pnpm", "i"]);
  npmInstall(tools, [...STRYKER, "--prefer-offline", "--legacy-peer-deps"]);
  symlinkSync(join(copy, "node_modules/vitest"), join(tools, "node_modules/vitest"), "junction");

  const configFile = existsSync(join(folder, "vitest.config.ts"))
    ? "vitest.config.ts"
    : "../../config/vitest.ts";
  const command = `../../node_modules/.bin/vitest run --bail 1 -c ${configFile} ${values.spawned?.join(" ")}`;
  const settings = {
    ...(values.spawned
      ? { testRunner: "command", commandRunner: { command } }
      : { testRunner: "vitest", vitest: { configFile, related: false } }),
    plugins: [join(tools, "node_modules/@stryker-mutator/vitest-runner/dist/src/index.js")],
    mutate: sampleLines(folder),
    inPlace: true,
    disableTypeChecks: false,
    concurrency: 1,
    // A busy machine must not pass for a mutant that hangs.
    timeoutMS: 30_000,
    timeoutFactor: 4,
    dryRunTimeoutMinutes: 30,
    reporters: ["json"],
    jsonReporter: { fileName: join(scratch, "report.json") },
  };
  write(join(folder, "stryker.config.json"), JSON.stringify(settings));
  const stryker = join(tools, "node_modules/.bin/stryker");
  run(folder, [stryker, "run"], { minutes: 120 });
  printSurvivors(JSON.parse(readFileSync(join(scratch, "report.json"), "utf8")) as Report);
});
