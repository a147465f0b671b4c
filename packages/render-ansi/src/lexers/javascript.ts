import { endOf, quoted, type Literal } from "./language.js";

const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/y;
const STRING = /* @__PURE__ */ new RegExp(`${quoted('"')}|${quoted("'")}`, "y");
const TEMPLATE_PART = /[`}][^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)?/y;
// Bounded, so that a long line of divisions is not searched once for each.
const REGEXP = /\/(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.){0,2000}\]){1,2000}\/[a-z]*/y;
/** What a slash divides, or `<` compares. After `<`, a slash closes a JSX tag. */
const AFTER_OPERAND = /(?<=(?:[\w$)\]}"'`<\u0080-\uffff]|\+\+|--)[ \t]{0,40})/y;
const AFTER_KEYWORD =
  /(?<=(?<![\w$.])(?:return|typeof|case|default|in|of|void|delete|throw|else|do|yield|await)[ \t]{0,40})/y;

/** A tag that has an attribute or closes itself, as no list of type parameters does. */
const SURE_TAG =
  /<(?!(?:const|in|out) )[\w$.:-]+(?:\s*[/{]|\s+(?!extends\s)[\w$]|<[^<>\n]{1,200}>\s+[\w${/])/y;
/** `<T>` is a tag, a cast or the start of a generic function. */
const BARE_TAG = /<([\w$.:-]*)\s*>/y;
/** It has no escapes, and may span lines. */
const ATTRIBUTE_VALUE = /"[^"]*"|'[^']*'|.+/y;
const CLOSING_TAG = /<\/[^<>]*>?/y;

/** What the scanner is inside of. `types` are the type arguments of a tag. */
type Nest = "program" | "braces" | "substitution" | "tag" | "types" | "children";

const IN_BRACES = /["'`/{}<]/g;
const IN_TAG = /["'/{<>]/g;
/** The characters that matter in each. */
const STOPS: Readonly<Record<Nest, RegExp>> = {
  program: /["'`/<]/g,
  braces: IN_BRACES,
  substitution: IN_BRACES,
  tag: IN_TAG,
  types: IN_TAG,
  children: /[{}<>]/g,
};

function startsOperand(text: string, at: number): boolean {
  return endOf(AFTER_OPERAND, text, at) < 0 || endOf(AFTER_KEYWORD, text, at) >= 0;
}

function literalAt(
  pattern: RegExp,
  kind: Literal["kind"],
  text: string,
  start: number,
): Literal | undefined {
  const end = endOf(pattern, text, start);
  return end < 0 ? undefined : { start, end, kind };
}

class Scanner implements IterableIterator<Literal> {
  readonly #text: string;
  readonly #nests: Nest[] = [];
  /** Where each closing tag was last seen, or -1, so that no stretch is searched twice for it. */
  readonly #closings = new Map<string, number>();
  #at: number;

  constructor(text: string, from: number) {
    this.#text = text;
    this.#at = from;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Literal, undefined> {
    for (;;) {
      const from = this.#at;
      const nest = this.#nests.at(-1) ?? "program";
      const stop = endOf(STOPS[nest], this.#text, from) - 1;
      if (stop < 0) return { done: true, value: undefined };
      this.#at = stop + 1;
      let literal: Literal | undefined;
      if (nest === "children" && stop > from) literal = { start: from, end: stop, kind: "prose" };
      else if (nest === "children") this.#inChildren(stop);
      else if (nest === "tag" || nest === "types") literal = this.#inTag(stop, nest);
      else literal = this.#inCode(stop, nest);
      if (!literal) continue;
      this.#at = literal.end;
      return { done: false, value: literal };
    }
  }

  #inCode(at: number, nest: Nest): Literal | undefined {
    const text = this.#text;
    const character = text[at];
    if (character === "/") {
      const comment = literalAt(COMMENT, "comment", text, at);
      if (comment || !startsOperand(text, at)) return comment;
      return literalAt(REGEXP, "string", text, at);
    }
    if (character === '"' || character === "'") return literalAt(STRING, "string", text, at);
    if (character === "<" && this.#opensElement(at)) this.#nests.push("tag");
    if (character === "{") this.#nests.push("braces");
    if (character === "}") this.#nests.pop();
    if (character !== "`" && !(character === "}" && nest === "substitution")) return undefined;
    const end = endOf(TEMPLATE_PART, text, at);
    if (text.endsWith("${", end)) this.#nests.push("substitution");
    return { start: at, end, kind: "string" };
  }

  #inTag(at: number, nest: "tag" | "types"): Literal | undefined {
    const text = this.#text;
    const character = text[at];
    if (character === "/") return literalAt(COMMENT, "comment", text, at);
    if (character === "{") this.#nests.push("braces");
    else if (character === "<") this.#nests.push("types");
    else if (character !== ">") return literalAt(ATTRIBUTE_VALUE, "string", text, at);
    else if (text[at - 1] !== "=") {
      this.#nests.pop();
      if (nest === "tag" && text[at - 1] !== "/") this.#nests.push("children");
    }
    return undefined;
  }

  #inChildren(at: number): void {
    const nests = this.#nests;
    const character = this.#text[at];
    const closingEnd = endOf(CLOSING_TAG, this.#text, at);
    if (closingEnd >= 0) {
      nests.pop();
      this.#at = closingEnd;
    } else if (character === "<" || character === "{") {
      nests.push(character === "<" ? "tag" : "braces");
    } else {
      // JSX allows no `>` or `}` in text, so an element was left open, and this is code again.
      while (nests.at(-1) === "children") nests.pop();
      this.#at = at;
    }
  }

  #opensElement(at: number): boolean {
    const text = this.#text;
    if (!startsOperand(text, at)) return false;
    if (endOf(SURE_TAG, text, at) >= 0) return true;
    BARE_TAG.lastIndex = at;
    const name = BARE_TAG.exec(text)?.[1];
    if (name === undefined) return false;
    let closing = this.#closings.get(name) ?? 0;
    if (closing >= 0 && closing <= at) closing = text.indexOf(`</${name}>`, at);
    this.#closings.set(name, closing);
    return closing >= 0;
  }
}

/**
 * The comments, strings, templates, regular expressions and JSX text of JavaScript. It jumps from
 * one to the next without reading the code between them, which is what makes a large file cheap.
 */
export function javaScriptLiterals(text: string, from: number): IterableIterator<Literal> {
  return new Scanner(text, from);
}
