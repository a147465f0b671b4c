import type { Diagnostic, Severity } from "@x/diag";
import { plural, tell, type Output } from "../io/output.js";
import type { ProjectFiles } from "../io/project-files.js";
import type { Tool } from "../io/tool.js";
import type { SharedOptions } from "../options/shared-options.js";

/** A finding, with what the styles of text need in order to say all that its tool did. */
export interface ShownFinding {
  readonly kind: "diagnostic";
  readonly diagnostic: Diagnostic;
  /** The lines of context to draw, unless `--context` is given or the file is secret. */
  readonly context?: number | undefined;
  /** Gives what the drawn finding leaves out. */
  readonly restOf?: ((drawn: string, hasContext: boolean) => Rest | undefined) | undefined;
}

/** What a tool said of a finding besides what is drawn. */
export interface Rest {
  /** Words from lines that are otherwise shown. */
  readonly words: readonly string[];
  /** Whole lines. */
  readonly lines: readonly string[];
}

/** A line that is no diagnostic, or a piece of one. */
export interface ShownLog {
  readonly kind: "log";
  readonly text: string;
  /** Whether its start has been written before. */
  readonly continues?: boolean | undefined;
  /** Whether its end is still to come. */
  readonly isOpen?: boolean | undefined;
}

/** One thing to write. */
export type Shown = ShownFinding | ShownLog;

/** What every writer works with. */
export interface WriterSetup {
  readonly options: SharedOptions & { readonly onlyDiagnostics?: boolean };
  readonly project: ProjectFiles;
  readonly output: Output;
  readonly tool: Tool;
}

/** Writes entries in one format. */
export interface Writer {
  /** Whether each entry is written as it comes, rather than all at the end. */
  readonly isLive: boolean;
  /** Whether lines that are no diagnostic are passed through. */
  readonly showsLogs: boolean;
  /** Whether those lines keep their colours. */
  readonly showsColors: boolean;
  write(entry: Shown): Promise<void>;
  /**
   * `counts` includes the findings that `--max` left out. The `closing` lines follow the summary, in
   * the styles that have one.
   */
  end(counts: Readonly<Record<Severity, number>>, closing?: readonly string[]): Promise<void>;
}

/** For formats that have no room to say so themselves. */
export function tellOmitted(omitted: number, tool: Tool): void {
  if (omitted > 0) tell([`${tool.name}: --max left out ${plural(omitted, "finding")}`]);
}
