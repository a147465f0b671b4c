// The libraries whose errors do not prove their place, each known by something that only it has.
import type { Source } from "@x/source";
import { LINE_BREAKS, lineStartsIn, placeIn } from "@x/source/internal";
import type { PlaceLike, Span } from "@x/span";
import { read } from "../../model/read.js";
import { findJsonFault } from "./json.js";
import { bomLength, numberAt, textAt } from "./reading.js";

/** Where an error is, if it is about this text, and its message if that needs more than tidying. */
type Found = readonly [place: Span | number | undefined, message?: string | undefined] | undefined;
type Finder = (error: object, message: string, source: Source) => Found;

/** For parsers that count from 1, in UTF-16 units, and end lines at LF alone. */
function offsetInLfLines(text: string, line = NaN, column = NaN): number {
  return column >= 1 ? lineStartsIn(text, LINE_BREAKS.lf)(line - 1) + column - 1 : NaN;
}

/** It passes on the errors of Babel and PostCSS, which count from the start of a block. */
const vueBlock: Finder = (_, message) =>
  /^\[@?vue\/compiler-sfc]/.test(message) ? [undefined] : undefined;

const jsYaml: Finder = (error, _, source) => {
  const position = numberAt(error, "mark", "position");
  if (position === undefined) return undefined;
  const text = source.text.slice(bomLength(source));
  const isThisText = textAt(error, "mark", "buffer")?.startsWith(text) ?? true;
  // It adds a final line break to a text that lacks one.
  const offset = Math.min(position, text.length) + bomLength(source);
  return [isThisText ? offset : undefined, textAt(error, "reason")];
};

const smolToml: Finder = (error, message, { text }) => {
  if (textAt(error, "codeblock") === undefined) return undefined;
  const offset = offsetInLfLines(text, numberAt(error, "line"), numberAt(error, "column"));
  return [offset, message.split("\n\n", 1)[0]];
};

const json5: Finder = (error, message, { text }) => {
  if (!message.startsWith("JSON5: ")) return undefined;
  const [line, column = NaN] = [numberAt(error, "lineNumber"), numberAt(error, "columnNumber")];
  // It gives the place after the character that it has read, which may be a line break or a pair.
  const after = offsetInLfLines(text, line, column + 1);
  const size = (text.codePointAt(after - 2) ?? 0) > 0xffff ? 2 : 1;
  return [after - size];
};

const less: Finder = (error, _, source) => {
  const quoted = read(error, "extract");
  if (!Array.isArray(quoted) || !("callLine" in error)) return undefined;
  // Its `index` counts a text whose CRLFs were made LFs.
  const [line = NaN, column = NaN] = [numberAt(error, "line"), numberAt(error, "column")];
  const isThisText = source.hasLine(line) && source.lineText(line) === quoted[1];
  return [isThisText ? source.offsetAt({ line, column: column + 1 }) : undefined];
};

const postcss: Finder = (error, _, source) => {
  if (textAt(error, "name") !== "CssSyntaxError") return undefined;
  const bom = bomLength(source);
  const text = source.text.slice(bom);
  // With a source map, only `input` has the place in the text that was parsed.
  const at = read(error, "input") ?? error;
  const start = bom + offsetInLfLines(text, numberAt(at, "line"), numberAt(at, "column"));
  const end = bom + offsetInLfLines(text, numberAt(at, "endLine"), numberAt(at, "endColumn"));
  const isThisText = (textAt(at, "source") ?? text) === text;
  return [isThisText ? { start, end: end || start } : undefined, textAt(error, "reason")];
};

const graphql: Finder = (error, _, source) => {
  const position = numberAt(error, "positions", 0);
  if (position === undefined) return undefined;
  if ((textAt(error, "source", "body") ?? source.text) !== source.text) return [undefined];
  const { span } = placeIn(source, read(read(error, "nodes"), 0) as PlaceLike);
  return [span?.start === position ? span : position];
};

const chevrotainAtTheEnd: Finder = (error, _, { text }) =>
  textAt(error, "token", "tokenType", "name") === "EOF" ? [text.length] : undefined;

/** Its exceptions have no message: a listener is told one beside them. */
const antlr: Finder = (error, message, source) => {
  if (numberAt(error, "offendingState") === undefined) return undefined;
  // A lexer has no token yet, so this is an empty one at the place where it gave up.
  const start = numberAt(error, "startIndex") ?? NaN;
  const empty = {
    tokenIndex: 0,
    channel: 0,
    source: [0, read(error, "input")],
    start,
    stop: start - 1,
  };
  const token = read(error, "offendingToken");
  const { span } = placeIn(source, token ?? empty);
  const text = textAt(token, "text");
  return [span, message || (text === undefined ? "unexpected character" : `unexpected '${text}'`)];
};

const ohm: Finder = (error, _, source) => {
  const [getInterval, summary] = [read(error, "getInterval"), textAt(error, "shortMessage")];
  if (typeof getInterval !== "function" || summary === undefined) return undefined;
  return [placeIn(source, Reflect.apply(getInterval, error, []) as PlaceLike).span, summary];
};

const moo: Finder = (error, message, { text }) => {
  const [, reason, line, column] = /^(.*) at line (\d+) col (\d+):\n\n/.exec(message) ?? [];
  // nearley passes these on, and adds a token and the words that matter.
  if (reason === undefined || numberAt(error, "token", "offset") !== undefined) return undefined;
  return [offsetInLfLines(text, Number(line), Number(column)), reason];
};

const json: Finder = (error, message, source) =>
  textAt(error, "name") === "SyntaxError" ? findJsonFault(message, source) : undefined;

const FINDERS = [
  vueBlock,
  jsYaml,
  smolToml,
  json5,
  less,
  postcss,
  graphql,
  chevrotainAtTheEnd,
  antlr,
  ohm,
  moo,
  json,
];

/** What an error of one of these libraries says, or `undefined` for any other. */
export function findByLibrary(
  error: object,
  message: string,
  source: Source,
): { readonly span: Span | undefined; readonly message: string } | undefined {
  for (const find of FINDERS) {
    const found = find(error, message, source);
    if (!found) continue;
    const [place, reason = message] = found;
    const span = typeof place === "number" ? { start: place, end: place } : place;
    return { span, message: reason };
  }
  return undefined;
}
