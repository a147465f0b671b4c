import type { Diagnostic, Severity } from "@x/diag";
import { plural, tell, type Output } from "../io/output.js";
import type { ProjectFiles } from "../io/project-files.js";
import type { Tool } from "../io/tool.js";
import type { SharedOptions } from "../options/shared-options.js";

/** One thing to write. A log is a line that is no diagnostic. */
export type Shown =
  | { readonly kind: "diagnostic"; readonly diagnostic: Diagnostic }
  | { readonly kind: "log"; readonly text: string };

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
