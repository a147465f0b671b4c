// Usage: tsx --conditions=@x/src compare.ts CORPUS.jsonl [--show frame|whole]
// Prints how often our text equals rustc's, for a corpus made by break-crates.ts.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { Source, toLookup } from "@x/source";
import { compare, mainFrame } from "./oracle.js";
import type { RustcDiagnostic } from "./run.js";

interface Run {
  readonly files: Record<string, string>;
  readonly diagnostics: RustcDiagnostic[];
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { show: { type: "string" } },
});
type Counts = Record<"compared" | "frame" | "diff" | "compact" | "either", number>;
const tally: Record<string, Counts> = {};
const seen = new Set<string | null>();
let leftOut = 0;
for (const line of readFileSync(positionals[0] ?? 0, "utf8")
  .trimEnd()
  .split("\n")) {
  const { files, diagnostics } = JSON.parse(line) as Run;
  const lookup = toLookup(Object.entries(files).map(([name, text]) => new Source(name, text)));
  for (const diagnostic of diagnostics) {
    if (seen.has(diagnostic.rendered)) continue;
    seen.add(diagnostic.rendered);
    const comparison = compare(diagnostic, lookup);
    if (!comparison) {
      leftOut++;
      continue;
    }
    const { group, ours, compact, theirs, hasInlineFix } = comparison;
    const isFrameEqual = mainFrame(hasInlineFix ? compact : ours) === mainFrame(theirs);
    const isEitherEqual = ours === theirs || compact === theirs;
    for (const row of [hasInlineFix ? "a fix in a label" : group, "all"]) {
      const counts = (tally[row] ??= { compared: 0, frame: 0, diff: 0, compact: 0, either: 0 });
      counts.compared++;
      counts.frame += Number(isFrameEqual);
      counts.diff += Number(ours === theirs);
      counts.compact += Number(compact === theirs);
      counts.either += Number(isEitherEqual);
    }
    if (values.show === (isFrameEqual ? "whole" : "frame") && !isEitherEqual) {
      console.log(`=== rustc (${group})\n${theirs}\n--- ours\n${compact}\n`);
    }
  }
}
console.table(tally);
console.log(`${leftOut} left out`);
