import type { Diagnostic, Label } from "@x/diag";
import type { Source } from "@x/source";

/** Where something is written, such as the address of a schema. */
export interface Mention {
  readonly source: Source;
  readonly label: Label | undefined;
}

/** A schema or a catalogue is broken or cannot be had, so files cannot be checked. */
export class Failure extends Error {
  override readonly name = "Failure";
  readonly diagnostics: readonly Diagnostic[];
  /** The text that the labels lie in. */
  readonly source: Source | undefined;

  constructor(diagnostics: readonly Diagnostic[], source?: Source) {
    super(diagnostics[0]?.message);
    this.diagnostics = diagnostics;
    this.source = source;
  }

  static of(message: string, at?: Mention, help?: string): Failure {
    const labels = at ? [at.label ?? { file: at.source.name }] : [];
    const notes = help === undefined ? [] : [{ kind: "help", message: help } as const];
    return new Failure([{ severity: "error", message, labels, notes }], at?.source);
  }

  /** The mistakes of a file that others are checked with. `role` says which, as "the schema". */
  static inside(role: string, mistakes: readonly Diagnostic[], source: Source): Failure {
    const toFailure = ({ message, labels = [], notes = [] }: Diagnostic): Diagnostic => ({
      severity: "error",
      message: `${role} is broken: ${message}`,
      labels,
      notes,
    });
    return new Failure(mistakes.map(toFailure), source);
  }

  /** Points at what asked for a schema, unless this has a place already. */
  askedAt(at: Mention | undefined): Failure {
    if (this.source || !at?.label) return this;
    const labels = [at.label];
    return new Failure(
      this.diagnostics.map((diagnostic) => ({ ...diagnostic, labels })),
      at.source,
    );
  }
}
