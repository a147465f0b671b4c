import type { Location, Range, Span, Unit } from "@x/span";

/** How bad a problem is. `fatal` and `error` both count as errors. */
export type Severity = "fatal" | "error" | "warning" | "info" | "hint";

/** Anything that JSON can hold. */
export type JsonValue =
  | string
  | number
  | boolean
  | null
  | readonly JsonValue[]
  | { readonly [key: string]: JsonValue | undefined };

/**
 * One problem, as plain data that survives `structuredClone`, a worker boundary and a file. It
 * names its files and does not hold them.
 */
export interface Diagnostic {
  readonly severity: Severity;
  readonly message: string;
  /** Names the kind of problem, such as `E0001` or `no-undef`. */
  readonly code?: string | undefined;
  /** The first is the anchor for the header, sorting and dedup. */
  readonly labels?: readonly Label[] | undefined;
  readonly notes?: readonly Note[] | undefined;
  /** Alternatives, best first. Each is all or nothing. */
  readonly fixes?: readonly Fix[] | undefined;
  readonly cause?: Diagnostic | undefined;
  /** Where the code is documented. */
  readonly url?: string | undefined;
  /** The long account of the code, usually from a catalogue. */
  readonly explanation?: string | undefined;
  /** The program that found the problem, such as `eslint`. */
  readonly tool?: string | undefined;
  /** The stage of that program, such as `parse`. */
  readonly phase?: string | undefined;
  /** Editors fade unnecessary code and strike out deprecated code. */
  readonly tags?: readonly Tag[] | undefined;
  /** A phrase that says where in the user's terms, such as `in route /users`. */
  readonly context?: string | undefined;
  readonly expected?: string | undefined;
  readonly actual?: string | undefined;
  /** The expression that failed, as text. */
  readonly expression?: string | undefined;
  /** The variables in scope. */
  readonly variables?: readonly Variable[] | undefined;
  /** The call stack, innermost first. */
  readonly stack?: readonly StackFrame[] | undefined;
  /** Free data for other programs. It is never drawn. */
  readonly data?: JsonValue | undefined;
}

/** How an editor should show the labelled code. */
export type Tag = "unnecessary" | "deprecated";

/** A place, and what to say about it. */
export interface Label extends Location {
  readonly message?: string | undefined;
  /** Whether this is the fault itself rather than its background. By default only the first is. */
  readonly primary?: boolean | undefined;
  /** The lines that `range` covers, for drawing a frame where the file cannot be opened. */
  readonly excerpt?: Excerpt | undefined;
}

/** Some whole, consecutive lines of a file. */
export interface Excerpt {
  /** The number of the first line. */
  readonly line: number;
  readonly text: string;
}

/** Background (`note`) or advice (`help`). With labels, it gets a frame of its own. */
export interface Note {
  readonly kind: "note" | "help";
  readonly message: string;
  readonly labels?: readonly Label[] | undefined;
}

/** `safe` keeps the program's meaning, `unsafe` needs a look, and `display` is never applied. */
export type Applicability = "safe" | "unsafe" | "display";

/** One way to mend a problem. */
export interface Fix {
  readonly message: string;
  readonly applicability: Applicability;
  /** May touch several files. All places refer to the text before the fix. */
  readonly edits: readonly FileEdit[];
}

/** Always has a span or a whole range. With `oldText`, it applies only over that text. */
export type FileEdit = {
  readonly file: string;
  readonly text: string;
  readonly oldText?: string | undefined;
} & (
  | { readonly span: Span; readonly range?: EditRange | undefined }
  | { readonly span?: undefined; readonly range: EditRange }
);

/** A whole range, with the unit that its columns count. */
export interface EditRange extends Range {
  readonly unit?: Unit | undefined;
}

/** A variable in scope where the problem arose. */
export interface Variable {
  readonly name: string;
  readonly type?: string | undefined;
  /** The value, as the user's language would print it. */
  readonly value?: string | undefined;
}

/** One call on a stack. */
export interface StackFrame {
  readonly name?: string | undefined;
  readonly location?: Location | undefined;
}

/** A part of the model while it is being built. */
export type Draft<T = Diagnostic> = { -readonly [Key in keyof T]: T[Key] };
