import type { TextSpan } from "./types.js";

/** What makes an identifier. The defaults are JavaScript's, without its reserved words. */
export interface IdentifierOptions {
  /** Matches a character that may come first. */
  readonly start?: RegExp | undefined;
  /** Matches a character that may come later. */
  readonly part?: RegExp | undefined;
  readonly reserved?: Iterable<string> | undefined;
}

/** Why a name is not a valid identifier. */
export interface IdentifierProblem {
  readonly kind: "empty" | "invalid-start" | "invalid-character" | "reserved";
  readonly message: string;
  /** The offending part of the name. */
  readonly span: TextSpan;
  /** The nearest valid name. Absent if the rules allow nothing like it. */
  readonly suggestion?: string;
}

type Test = (text: string) => boolean;

interface Rules {
  readonly isStart: Test;
  readonly isPart: Test;
  readonly isReserved: Test;
}

/** The first reason why `name` is not a valid identifier, or `undefined` if it is one. */
export function checkIdentifier(
  name: string,
  options: IdentifierOptions = {},
): IdentifierProblem | undefined {
  const { start = /[\p{ID_Start}$_]/u, part = /[\p{ID_Continue}$\u200c\u200d]/u } = options;
  const reserved = new Set(options.reserved);
  // Unlike `test`, `search` keeps no state in a global pattern.
  const rules: Rules = {
    isStart: (char) => char.search(start) === 0,
    isPart: (char) => char.search(part) === 0,
    isReserved: (word) => reserved.has(word),
  };
  const problem = findProblem(name, rules);
  if (!problem) return undefined;
  const suggestion = mend(name, rules);
  return findProblem(suggestion, rules) ? problem : { ...problem, suggestion };
}

function findProblem(
  name: string,
  { isStart, isPart, isReserved }: Rules,
): IdentifierProblem | undefined {
  const whole = { start: 0, end: name.length };
  if (name === "") return { kind: "empty", message: "a name cannot be empty", span: whole };
  let start = 0;
  for (const char of name) {
    const span = { start, end: start + char.length };
    if (!(start === 0 ? isStart : isPart)(char)) {
      return isPart(char)
        ? { kind: "invalid-start", message: `a name cannot start with ${describe(char)}`, span }
        : { kind: "invalid-character", message: `a name cannot contain ${describe(char)}`, span };
    }
    start = span.end;
  }
  if (!isReserved(name)) return undefined;
  return { kind: "reserved", message: `\`${name}\` is a reserved word`, span: whole };
}

function describe(char: string): string {
  if (char === " ") return "a space";
  if (!/[\p{C}\p{Z}\p{M}]/u.test(char)) return `\`${char}\``;
  return `U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Joins the valid runs with underscores, then pads whichever end still needs it. */
function mend(name: string, { isStart, isPart, isReserved }: Rules): string {
  const joiner = isPart("_") ? "_" : "";
  const isAllowed = (char: string): boolean => isPart(char) || isStart(char);
  const chars: string[] = [];
  let gap = false;
  for (const char of name) {
    // `é` becomes `e` where only ASCII is allowed.
    const kept = isAllowed(char) ? char : char.normalize("NFKD").replace(/\p{M}/gu, "");
    // An invisible character or a lone accent was never a break between words.
    if (kept === "" || (!isAllowed(char) && /\p{Cf}/u.test(char))) continue;
    for (const piece of kept) {
      if (!isAllowed(piece)) gap = chars.length > 0;
      else if (gap) {
        chars.push(joiner, piece);
        gap = false;
      } else chars.push(piece);
    }
  }
  if (!isStart(chars[0] ?? "")) {
    if (isStart("_")) chars.unshift("_");
    else chars.splice(0, chars.findIndex(isStart));
  }
  let mended = chars.join("");
  while (isReserved(mended)) mended += joiner || "1";
  return mended;
}
