import type { Source } from "@x/source";
import type { Comments } from "./comments.js";
import type { Directive } from "./directive.js";

/** The lines in which a directive silences its codes. Line 0 is the file as a whole. */
export interface Scope {
  readonly directive: Directive;
  /** The `-end` of a `-start`. */
  readonly closer?: Directive;
  readonly first: number;
  readonly last: number;
}

/** Why a directive has no scope. */
export type Slip = "unknown-keyword" | "no-code" | "never-ended" | "never-started";

/** What may follow `NAME-ignore`. */
export const SUFFIXES: readonly string[] = ["", "-start", "-end", "-file"];

/** The scope of each directive, in a file's order. One that is not well formed silences nothing. */
export function scopesOf(
  directives: readonly Directive[],
  comments: Comments,
  source: Source,
): { readonly scopes: Scope[]; readonly slips: Map<Directive, Slip> } {
  const scopes: Scope[] = [];
  const slips = new Map<Directive, Slip>();
  const open: Directive[] = [];

  const close = (closer: Directive): void => {
    const index = open.findLastIndex((opener) => isEndedBy(opener, closer));
    const [directive] = index < 0 ? [] : open.splice(index, 1);
    if (!directive) slips.set(closer, "never-started");
    else if (directive.codes.length > 0) {
      scopes.push({ directive, closer, ...linesBetween(directive, closer, source) });
    }
  };

  for (const directive of directives) {
    const { suffix, codes, comment } = directive;
    if (suffix === "-start") open.push(directive);
    if (!SUFFIXES.includes(suffix)) slips.set(directive, "unknown-keyword");
    else if (suffix === "-end") close(directive);
    else if (codes.length === 0) slips.set(directive, "no-code");
    else if (suffix === "-file") scopes.push({ directive, first: 0, last: Infinity });
    else if (suffix === "") {
      const line = comments.lineMeantBy(comment) ?? Infinity;
      scopes.push({ directive, first: line, last: line });
    }
  }
  for (const directive of open) if (!slips.has(directive)) slips.set(directive, "never-ended");
  return { scopes, slips };
}

/** An `-end` that names codes ends only a `-start` that has them. */
function isEndedBy(opener: Directive, closer: Directive): boolean {
  return closer.codes.every(({ text }) => opener.codes.some((code) => code.text === text));
}

/** The comments' own lines count, for the code that they share them with. */
function linesBetween(
  opener: Directive,
  closer: Directive,
  source: Source,
): Pick<Scope, "first" | "last"> {
  return { first: source.lineAt(opener.comment.end), last: source.lineAt(closer.comment.start) };
}
