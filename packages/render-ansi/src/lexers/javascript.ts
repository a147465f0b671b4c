import type { Token } from "../look/look.js";
import { quoted } from "./language.js";

const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/y;
const STRING = /* @__PURE__ */ new RegExp(`${quoted('"')}|${quoted("'")}`, "y");
const TEMPLATE_PART = /[`}][^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)?/y;
// Bounded, so that a long line of divisions is not searched once for each.
const REGEXP = /\/(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.){0,2000}\]){1,2000}\/[a-z]*/y;
/** What a slash divides. After `<` it closes a JSX tag. */
const AFTER_OPERAND = /(?<=(?:[\w$)\]}"'`<\u0080-\uffff]|\+\+|--)[ \t]{0,40})/y;
const AFTER_KEYWORD =
  /(?<=(?<![\w$.])(?:return|typeof|case|in|of|void|delete|throw|else|do|yield|await)[ \t]{0,40})/y;

/** Where a sticky pattern's match at `at` ends, or -1. */
function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

function slashAt(text: string, start: number): Token | undefined {
  const commentEnd = endOf(COMMENT, text, start);
  if (commentEnd >= 0) return { start, end: commentEnd, kind: "comment" };
  const divides = endOf(AFTER_OPERAND, text, start) >= 0 && endOf(AFTER_KEYWORD, text, start) < 0;
  const end = divides ? -1 : endOf(REGEXP, text, start);
  return end < 0 ? undefined : { start, end, kind: "string" };
}

/**
 * The comments, strings, templates and regular expressions of JavaScript. It jumps from one to the
 * next without reading the code between them, which is what makes a large file cheap.
 */
export function* javaScriptLiterals(text: string, from: number): Generator<Token> {
  const inCode = /["'`/]/g;
  const inSubstitution = /["'`/{}]/g;
  /** For each `${` that is open, how many braces are open inside it. */
  const depths: number[] = [];
  for (let at = from; ;) {
    const start = endOf(depths.length > 0 ? inSubstitution : inCode, text, at) - 1;
    const character = text[start];
    if (character === undefined) return;
    const depth = depths.at(-1) ?? 0;
    let token: Token | undefined;
    if (character === "/") {
      token = slashAt(text, start);
    } else if (character === "{" || (character === "}" && depth > 0)) {
      depths[depths.length - 1] = depth + (character === "{" ? 1 : -1);
    } else if (character === "`" || character === "}") {
      if (character === "}") depths.pop();
      token = { start, end: endOf(TEMPLATE_PART, text, start), kind: "string" };
      if (text.endsWith("${", token.end)) depths.push(0);
    } else {
      token = { start, end: endOf(STRING, text, start), kind: "string" };
    }
    if (token) yield token;
    at = token?.end ?? start + 1;
  }
}
