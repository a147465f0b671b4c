import type { Diagnostic, Severity } from "@x/diag";
import type { Lookup, Source } from "@x/source";
import type { Unit } from "@x/span";

/** What a tool's columns count: a unit of text, or terminal `cells` with tab stops of 8. */
export type ColumnUnit = Unit | "cells";

/** What every reader needs to know. */
export interface Context {
  /** `auto`, or the name of a dialect or a tool. */
  readonly from: string;
  /** The tool that was started, where its name is one that we know. */
  readonly tool?: string | undefined;
  readonly pattern?: RegExp | undefined;
  /** For findings that state none. */
  readonly severity?: Severity | undefined;
  /** The unit for a report that gives no sign of its own. */
  readonly columns: ColumnUnit | undefined;
  /** The code page of a report that arrives as bytes, where it is not Windows-1252. */
  readonly encoding?: string | undefined;
  readonly lookup: Lookup;
  /** The one name under which a file is shown, however the report spells it. */
  readonly nameOf: (file: string) => string;
}

/** What a report says that a file held when the tool read it. */
export interface Evidence {
  readonly kind: "evidence";
  readonly file: string;
  /** Whether the source that was looked up agrees. */
  readonly matches: boolean;
  /** What agreement proves: the whole file, one line, or nothing, as a drawn frame is inexact. */
  readonly proves: "file" | "line" | "nothing";
  /** The quoted text, which is the whole file unless there is a `line`. A hash quotes none. */
  readonly text?: string | undefined;
  readonly line?: number | undefined;
}

/** One thing that a reader found. A log is a line that is no diagnostic. */
export type Entry =
  | { readonly kind: "diagnostic"; readonly diagnostic: Diagnostic }
  | { readonly kind: "log"; readonly text: string }
  | { readonly kind: "changed"; readonly file: string }
  | Evidence;

/** Receives entries in the order of the report. */
export type Emit = (entry: Entry) => void;

/** A file under the name that it is shown by, with its text if that can be had. */
export interface Target {
  readonly file: string;
  readonly source: Source | undefined;
}

/** Finds a file that a report names. */
export function targetOf(name: string, context: Context): Target {
  const file = context.nameOf(name);
  return { file, source: context.lookup(file) };
}
