import type { Diagnostic, Severity } from "@x/diag";
import type { ReportError } from "@x/render-json";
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

/** What is known of a finding that its diagnostic has no field for. */
export interface Facts {
  /** A crash, a failed test, a failed step of a build, or a report's word that it is incomplete. */
  readonly isBreakdown?: boolean | undefined;
  /** The file did not parse, so the fault may lie far from the line that is named. */
  readonly isSyntaxError?: boolean | undefined;
  /** Neither the report, nor the tool's row, nor the user gave the severity. */
  readonly isSeverityGuessed?: boolean | undefined;
  /** Its file's name could mean several files. It gets no frame, and no filter hides it. */
  readonly isAmbiguous?: boolean | undefined;
  /** Its file's name as the tool gave it, where the task's folder has been put before that. */
  readonly printedName?: string | undefined;
  /** The exit codes that its tool gives when it has found nothing worse than warnings. */
  readonly warningExitCodes?: readonly number[] | undefined;
}

/** One line of a tool's output. */
export interface Line {
  /** What the dialects read: no escapes, and no task's prefix. */
  readonly text: string;
  /** As the tool wrote it, with its prefix and its escapes. */
  readonly printed: string;
  /** Its number in its stream, from 1. */
  readonly number: number;
  /** How often all streams had fallen silent before it came. Only that orders two streams. */
  readonly moment?: number | undefined;
  /** The start of `printed`, if that was passed on before the line was complete. */
  readonly early?: string | undefined;
}

/** Takes the lines of one stream, or of one task in it. */
export interface LineReader {
  /** Whether it is in the midst of JSON or XML, so that the next line can only be more of that. */
  readonly isInDocument?: boolean;
  read(line: Line): void;
  /** The input has paused, so stop waiting for more of a finding. */
  flush(): void;
  end(): void;
}

/** Some lines of plain text, and all the diagnostics that were read from them. */
export interface Passage {
  readonly lines: readonly Line[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Where in a run's output an entry was found. The stream fills it in. */
export interface Provenance {
  /** Whether it came on the tool's standard error. */
  readonly isAside?: boolean | undefined;
  /** The task of a monorepo's run that printed it. */
  readonly task?: string | undefined;
  /** The `moment` of the line that it came from. */
  readonly moment?: number | undefined;
}

/** A diagnostic as it was read. */
export interface Finding extends Facts, Provenance {
  readonly kind: "diagnostic";
  readonly diagnostic: Diagnostic;
  /** The stream fills it in. A finding from JSON or XML has none. */
  readonly passage?: Passage | undefined;
  /** Without a passage, the number of the line at which it had been read. */
  readonly number?: number | undefined;
}

/** A line that is no part of a finding. */
export interface Log extends Provenance {
  readonly kind: "log";
  readonly text: string;
  readonly line: Line;
}

/** Lines that need not be shown: a tool's closing count, or a finding that it has given before. */
export interface Spent extends Provenance {
  readonly kind: "count" | "repeat";
  readonly lines: readonly Line[];
}

/** A bad report. The lines that could not be read follow as logs. */
export interface Fault extends Provenance {
  readonly kind: "fault";
  readonly error: ReportError;
  /** Whether it may never have been meant as a report, as JSON of an unknown kind. */
  readonly isForeign: boolean;
}

/** One thing that a reader found. */
export type Entry =
  | Finding
  | Log
  | Spent
  | Fault
  | Evidence
  | { readonly kind: "changed"; readonly file: string }
  /** A piece of a line that has not ended, such as a prompt. */
  | { readonly kind: "partial"; readonly printed: string; readonly continues: boolean }
  /** GitHub's `::add-mask::`, with the value as it was written. */
  | { readonly kind: "mask"; readonly value: string };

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
