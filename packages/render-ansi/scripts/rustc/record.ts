// Usage: tsx record.ts
// Records what rustc says of each program in test/fixtures/rustc, so that the tests need no rustc.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runRustc } from "./run.js";

const folder = fileURLToPath(new URL("../../test/fixtures/rustc", import.meta.url));
const programs = readdirSync(folder).filter((name) => name.endsWith(".rs"));
const known = new Set(programs);
const lines = programs
  // A module that is compiled as part of another program has no mistakes of its own.
  .filter((name) => name !== "shapes.rs")
  .flatMap((name) => runRustc(folder, ["--edition=2021", name]))
  .filter((diagnostic) => diagnostic.spans.every((span) => known.has(span.file_name)))
  .map((diagnostic) => `${JSON.stringify(diagnostic)}\n`);
writeFileSync(join(folder, "recorded.jsonl"), lines.join(""));
