import { javaScriptLiterals, LiteralIndex, type Literal } from "@x/render-ansi/internal";
import type { Span } from "@x/span";
import { PAINTS, type Paint } from "./colors.js";

const KEYWORDS = new Set(
  "as async await break case catch class const continue debugger default delete do else enum export extends false finally for from function get if implements import in instanceof interface let new null of package private protected public return set static super switch this throw true try typeof var void while with yield".split(
    " ",
  ),
);

const NUMBER = /0[box][\da-f_]+n?|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[-+]?\d+)?n?/;
const NAME = /(?:[\w$]|[^\s\0-\x7f]|\\u[\da-f]{4}|\\u\{[\da-f]+\})+/;
const SIGN = /=>|\.\.\.|\+\+|--|&&|\|\||(?:\*\*|<<|>>>?|[=!]=?|[-+*/%&|^<>])=?|[?~.,:;@#]/;
/** What lies between literals. Brackets and blanks get no colour, and the rest is invalid. */
const TOKEN = new RegExp(
  `(${NUMBER.source})|(${NAME.source})|(${SIGN.source})|[^\\s()[\\]{}]`,
  "gi",
);

/** Changes a stretch of text for display, before it is coloured. */
type Show = (text: string) => string;

/** Babel colours a template as one string, with all that is substituted in it. */
function* withWholeTemplates(text: string, from: number): Generator<Literal> {
  let depth = 0;
  let start = 0;
  for (const literal of javaScriptLiterals(text, from)) {
    const first = literal.kind === "string" ? text[literal.start] : "";
    if (depth === 0) start = literal.start;
    if (first === "}") depth--;
    if ((first === "`" || first === "}") && text.endsWith("${", literal.end)) depth++;
    if (depth === 0) yield start === literal.start ? literal : { ...literal, start };
  }
  if (depth > 0) yield { start, end: text.length, kind: "string" };
}

function paintOfName(name: string, code: string, at: number): Paint | undefined {
  if (KEYWORDS.has(name)) return PAINTS.keyword;
  const initial = name.charAt(0);
  const isTag = /^[a-z]\w*$/i.test(name) && (code.endsWith("<", at) || code.endsWith("</", at));
  return isTag || initial !== initial.toLowerCase() ? PAINTS.sign : undefined;
}

function colorCode(code: string, show: Show): string {
  let colored = "";
  let done = 0;
  for (const { 0: token, 1: number, 2: name, 3: sign, index } of code.matchAll(TOKEN)) {
    let paint: Paint | undefined = PAINTS.invalid;
    if (number) paint = PAINTS.number;
    else if (sign) paint = PAINTS.sign;
    else if (name) paint = paintOfName(name, code, index);
    if (!paint) continue;
    colored += show(code.slice(done, index)) + paint(show(token));
    done = index + token.length;
  }
  return colored + show(code.slice(done));
}

/** Colours parts of a text as JavaScript. Outside those parts it looks only for literals. */
export function colorerOf(text: string, show: Show): (part: Span) => string {
  const literals = new LiteralIndex(text, withWholeTemplates);
  return (part) => {
    let colored = "";
    let done = part.start;
    for (const { start, end, kind } of literals.overlapping(part)) {
      if (start > done) colored += colorCode(text.slice(done, start), show);
      const shown = show(text.slice(Math.max(start, done), Math.min(end, part.end)));
      const isRegExp = kind === "string" && text[start] === "/";
      // No colour stays on across a line break.
      if (kind === "prose") colored += shown;
      else colored += shown.replace(/.+/g, PAINTS[isRegExp ? "number" : kind]);
      done = end;
    }
    return colored + colorCode(text.slice(done, part.end), show);
  };
}

/** JavaScript or TypeScript in a terminal's colours. Without its escapes, the result is the text. */
export function highlight(text: string): string {
  return colorerOf(text, (part) => part)({ start: 0, end: text.length });
}
