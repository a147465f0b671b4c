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
const tally: Record<string, { compared: number; frame: number; whole: number }> = {};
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
    const { group, ours, theirs } = comparison;
    const equal = { frame: mainFrame(ours) === mainFrame(theirs), whole: ours === theirs };
    const counts = (tally[group] ??= { compared: 0, frame: 0, whole: 0 });
    counts.compared++;
    counts.frame += Number(equal.frame);
    counts.whole += Number(equal.whole);
    if (values.show === (equal.frame ? "whole" : "frame") && !equal.whole) {
      console.log(`=== rustc (${group})\n${theirs}\n--- ours\n${ours}\n`);
    }
  }
}
console.table(tally);
console.log(`${leftOut} left out`);
