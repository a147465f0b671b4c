// What the explanations of syntax errors share.
import type { Span } from "@x/span";

/** A syntax error, at what the person must change. */
export interface Fault {
  readonly span: Span;
  readonly message: string;
  /** A second place, such as the first of two equal keys. */
  readonly other?: { readonly span: Span; readonly message: string } | undefined;
}

export const characterAt = (start: number): Span => ({ start, end: start + 1 });

export function duplicateKey(name: string, span: Span, first: Span | undefined): Fault {
  return {
    span,
    message: `duplicate key \`${name}\``,
    other: first && { span: first, message: "first set here" },
  };
}

const IMPOSTORS: readonly (readonly [RegExp, string])[] = [
  [/[“”„‘’]/, 'a curly quote; use a straight `"`'],
  [/[\u00a0\u202f\u2007]/, "a no-break space; use an ordinary space"],
  [/[\u1680\u2000-\u200a\u205f\u3000]/, "a special space; use an ordinary one"],
  [/[\u200b-\u200f\u2028\u2029\u2060\ufeff]/, "an invisible character; remove it"],
  [/[\uff01-\uff5e]/, "a full-width character; use the ASCII one"],
];

/** The fault at a character that only looks like syntax, as a word processor or a web page leaves them. */
export function impostorAt(text: string, offset: number): Fault | undefined {
  const character = text.charAt(offset);
  const what = IMPOSTORS.find(([pattern]) => pattern.test(character))?.[1];
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return what === undefined
    ? undefined
    : { span: characterAt(offset), message: `U+${code} is ${what}` };
}
