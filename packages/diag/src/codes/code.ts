import { annotate } from "../model/annotate.js";
import type { Diagnostic, Severity } from "../model/diagnostic.js";

/** What a catalogue knows about a code, apart from how to word its message. */
export interface CodeInfo {
  readonly code: string;
  /** A few words that name the problem. */
  readonly title: string;
  /** The default severity. */
  readonly severity: Severity;
  /** What the problem means and how it comes about, in Markdown. */
  readonly explanation?: string | undefined;
  /** The advice, where it is the same every time. */
  readonly help?: string | undefined;
  readonly phase?: string | undefined;
  readonly category?: string | undefined;
  readonly url?: string | undefined;
}

/** One entry of a catalogue. `Args` is inferred from the parameter of `message`. */
export interface CodeDefinition<Args> extends Omit<CodeInfo, "code" | "severity" | "help"> {
  /** The default is `error`. */
  readonly severity?: Severity | undefined;
  /** The default is the title. */
  readonly message?: string | ((args: Args) => string) | undefined;
  readonly help?: string | ((args: Args) => string | undefined) | undefined;
}

/** Fills in what a diagnostic lacks. Help of its own is more to the point than the code's. */
export function addCodeInfo(diagnostic: Diagnostic, info: CodeInfo): Diagnostic {
  return annotate(diagnostic, {
    explanation: diagnostic.explanation ?? info.explanation,
    url: diagnostic.url ?? info.url,
    phase: diagnostic.phase ?? info.phase,
    help: diagnostic.notes?.some((note) => note.kind === "help") ? undefined : info.help,
  });
}
