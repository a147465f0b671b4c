import type { Span } from "@x/span";

/** A word of a comment, and where it stands in the file. */
export interface Word extends Span {
  readonly text: string;
}

/** What a comment such as `// calc-ignore-file a, b: reason` says. */
export interface Directive {
  readonly comment: Span;
  /** Such as `calc-ignore-file`. */
  readonly keyword: Word;
  /** What follows `NAME-ignore` in the keyword, such as `-file`. */
  readonly suffix: string;
  readonly codes: readonly Word[];
  /** Words after the codes that no colon marks as a reason. */
  readonly stray: Word | undefined;
  /** Whether the comment says nothing else, and has its delimiters, so that it can go whole. */
  readonly isRemovable: boolean;
}

const REASON = /^[ \t]*(?::|--\s)/;

/** Made on first use, since their Unicode tables take milliseconds to load. */
const makePatterns = () => ({
  // Any language's way to open a comment, with the stars of a block's first line.
  opener: /^(?:(?:@?rem|dnl)\s|[^\p{L}\p{N}\s]*)[\s*]*/iu,
  suffix: /(?:-[\p{L}\p{N}]+)*(?![\p{L}\p{N}_`'"])/uy,
  // A code ends in a letter or a digit, so that `*/`, `-->` and the reason's colon are not part of it.
  firstCode: /[ \t]+([\p{L}\p{N}@_$](?:[^\s,]*[\p{L}\p{N}_])?)/uy,
  nextCode: /[ \t]*,[\s*]*([\p{L}\p{N}@_$](?:[^\s,]*[\p{L}\p{N}_])?)/uy,
  wordsOnLine: /^[^\p{L}\p{N}\r\n]*([\p{L}\p{N}](?:.*[\p{L}\p{N}])?)/uy,
});
let patterns: ReturnType<typeof makePatterns> | undefined;

/** The directive that a comment begins with. One that only mentions it further on has none. */
export function readDirective(comment: Span, whole: string, name: string): Directive | undefined {
  patterns ??= makePatterns();
  const text = whole.slice(comment.start, comment.end);
  const opener = patterns.opener.exec(text)?.[0] ?? "";
  const stem = `${name}-ignore`;
  // An opener such as `//` would take the `@` of a scoped name with it.
  const stemAt = text.lastIndexOf(stem, opener.length);
  if (stemAt < 0) return undefined;
  const suffix = matchAt(patterns.suffix, text, stemAt + stem.length)?.[0];
  if (suffix === undefined) return undefined;

  const wordBefore = (end: number, word: string): Word => ({
    start: comment.start + end - word.length,
    end: comment.start + end,
    text: word,
  });
  let at = stemAt + stem.length + suffix.length;
  const keyword = wordBefore(at, stem + suffix);
  const codes: Word[] = [];
  for (
    let code = matchAt(patterns.firstCode, text, at);
    code;
    code = matchAt(patterns.nextCode, text, at)
  ) {
    at += code[0].length;
    codes.push(wordBefore(at, code[1] ?? ""));
  }

  const rest = text.slice(at);
  const hasReason = REASON.test(rest);
  const words = hasReason ? null : matchAt(patterns.wordsOnLine, rest, 0);
  const stray = words ? wordBefore(at + words[0].length, words[1] ?? "") : undefined;
  const isRemovable = stemAt > 0 && (hasReason || !/[\p{L}\p{N}]/u.test(rest));
  return { comment, keyword, suffix, codes, stray, isRemovable };
}

function matchAt(sticky: RegExp, text: string, offset: number): RegExpExecArray | null {
  sticky.lastIndex = offset;
  return sticky.exec(text);
}
