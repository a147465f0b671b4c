import type { BarePlace, Catalogue, Diagnostic, Label } from "@x/diag";
import type { CreateDetails } from "@x/diag/internal";
import type { Source } from "@x/source";
import type { PlaceLike } from "@x/span";

/** How a comment is written: its opener, as `"#"`, or its opener and its closer. */
export type CommentForm = string | readonly [open: string, close: string];

/** A kind of file that has the checker's language inside it. */
export interface Embedding {
  /** Globs for those files. */
  readonly files: readonly string[];
  /** The texts to check, each made by `embed` of `@x/source`. */
  readonly find: (source: Source) => Iterable<Source>;
  /** Matches what would end such a text early, as `</style` does. A fix that writes it is dropped. */
  readonly closer?: RegExp | undefined;
}

/** What a check tells its findings to. The functions may be taken apart from it. */
export interface CheckContext<Codes = unknown> {
  /** Reports a code of the catalogue at a node, a token, a span or a label. */
  readonly report: <Code extends keyof Codes & string>(
    code: Code,
    place: BarePlace | Label | undefined,
    ...details: CreateDetails<Codes[Code]>
  ) => void;
  /** Reports a diagnostic that is already made. */
  readonly add: (diagnostic: Diagnostic) => void;
  /** Says where a comment is, with its opener and closer. Only these can suppress a finding. */
  readonly comment: (place: PlaceLike) => void;
}

/** Where a text comes from. */
export interface Origin {
  /** Whether the user named the file. Otherwise it was found, or is open in an editor. */
  readonly isNamed: boolean;
  /** The file's absolute path, where it has one. */
  readonly path: string | undefined;
}

/** All that a check is given. Only `xdiag check` knows of the rest. */
export interface FullContext<Codes = unknown> extends CheckContext<Codes>, Origin {
  /** Hands over another text that labels lie in. */
  readonly include: (source: Source) => void;
  /** Says that the file could not be checked, through no fault of its own. */
  readonly fail: (diagnostic: Diagnostic) => void;
}

/** What `defineChecker` takes. */
export interface CheckerDefinition<Codes = unknown, Context = CheckContext<Codes>> {
  /** The command's name. It also names the comments, `NAME-ignore`, and the settings, `NAME.json`. */
  readonly name: string;
  readonly version: string;
  /** Globs for the files to check in a folder. One without a slash matches at any depth. */
  readonly files: readonly string[];
  readonly catalogue: Catalogue<Codes>;
  readonly embedded?: readonly Embedding[] | undefined;
  /** How to write a comment on a line of its own. With it, editors offer "ignore this line". */
  readonly lineComment?: CommentForm | ((source: Source) => CommentForm | undefined) | undefined;
  /** Checks one text. It may throw its parser's error. */
  check(source: Source, context: Context): void | Promise<void>;
}

/** A definition whose codes do not matter. */
export interface AnyDefinition extends Omit<CheckerDefinition, "catalogue" | "check"> {
  readonly catalogue: Pick<Catalogue, "get" | "list">;
  check(source: Source, context: never): void | Promise<void>;
}

/** The opener and the closer of a comment in a source, if the checker says how one is written. */
export function commentFormOf(
  { lineComment }: AnyDefinition,
  source: Source,
): readonly [open: string, close: string] | undefined {
  const form = typeof lineComment === "function" ? lineComment(source) : lineComment;
  return typeof form === "string" ? [form, ""] : form;
}
