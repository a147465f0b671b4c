import type { Diagnostic } from "@x/diag";
import type { Source } from "@x/source";

/** Mistakes in a file that the run depends on: frames on standard error, and exit code 2. */
export class FramedError extends Error {
  override readonly name = "FramedError";
  readonly diagnostics: readonly Diagnostic[];
  readonly source: Source;

  constructor(diagnostics: readonly Diagnostic[], source: Source) {
    super(`${source.name} has mistakes`);
    this.diagnostics = diagnostics;
    this.source = source;
  }
}
