import type { Source } from "@x/source";
import { readEsbuild } from "./esbuild.js";
import { readEslint, readLsp, readStylelint } from "./findings.js";
import { readPlacedError } from "./placed-error.js";
import type { Reading } from "./reading.js";
import { readTypeScript } from "./typescript.js";

/** What a parser's own error says, if the value is one that we know. */
export function readParserError(value: unknown, source: Source | undefined): Reading | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  try {
    return (
      readTypeScript(value, source) ??
      readEsbuild(value, source) ??
      readEslint(value, source) ??
      readStylelint(value, source) ??
      readLsp(value, source) ??
      readPlacedError(value, source)
    );
  } catch {
    // It only looked like one, and is then read as any other error.
    return undefined;
  }
}
