// The parsers whose errors hold one place in the text that they were given.
import type { Source } from "@x/source";
import { placeIn } from "@x/source/internal";
import { toSpan, type PlaceLike, type Span, type SpanLike } from "@x/span";
import { read } from "../../model/read.js";
import { findJsonFault } from "./json.js";
import { bomLength, numberAt, textAt, type ErrorReader } from "./reading.js";

/** Where an error is, and its message without the place and the frame that the parser put in it. */
type Found = readonly [place: Span | number | undefined, message: string] | undefined;
type Finder = (error: object, message: string, source: Source) => Found;

const before = (message: string, tail: RegExp): string => message.split(tail, 1)[0] ?? message;

/** For parsers that count from 1, in UTF-16 units, and end lines at LF alone. */
function offsetInLfLines(text: string, line = NaN, column = NaN): number | undefined {
  let start = 0;
  for (let left = line - 1; left > 0; left--) {
    start = text.indexOf("\n", start) + 1;
    if (start === 0) return undefined;
  }
  return line >= 1 && column >= 1 ? start + column - 1 : undefined;
}

const acornAndBabel: Finder = (error, message) => {
  const offset = numberAt(error, "loc", "index") ?? numberAt(error, "pos");
  if (offset === undefined || !read(error, "loc")) return undefined;
  // @babel/core also puts the file's name before the message.
  const text = before(message, / \(\d+:\d+\):?(?:\n|$)/);
  return [offset, text.replace(/^(?:unknown(?: file)?|(?:[a-z]:)?[\\/][^\n:]*): /i, "")];
};

const jsYaml: Finder = (error, message, source) => {
  const position = numberAt(error, "mark", "position");
  if (position === undefined) return undefined;
  const text = source.text.slice(bomLength(source));
  const isThisText = textAt(error, "mark", "buffer")?.startsWith(text) ?? true;
  // It adds a final line break to a text that lacks one.
  const offset = Math.min(position, text.length) + bomLength(source);
  return [isThisText ? offset : undefined, textAt(error, "reason") ?? message];
};

const yaml: Finder = (error, message) => {
  const [start, end] = [numberAt(error, "pos", 0), numberAt(error, "pos", 1)];
  if (start === undefined || end === undefined) return undefined;
  return [{ start, end }, before(message, / at line \d+, column \d+(?::\n|$)/)];
};

const smolToml: Finder = (error, message, { text }) => {
  if (textAt(error, "codeblock") === undefined) return undefined;
  const offset = offsetInLfLines(text, numberAt(error, "line"), numberAt(error, "column"));
  return [offset, before(message, /\n\n/)];
};

const postcss: Finder = (error, message, source) => {
  if (textAt(error, "name") !== "CssSyntaxError") return undefined;
  const bom = bomLength(source);
  const text = source.text.slice(bom);
  // With a source map, only `input` has the place in the text that was parsed.
  const at = read(error, "input") ?? error;
  const start = offsetInLfLines(text, numberAt(at, "line"), numberAt(at, "column"));
  const end = offsetInLfLines(text, numberAt(at, "endLine"), numberAt(at, "endColumn"));
  const isThisText = (textAt(at, "source") ?? text) === text;
  const isFound = isThisText && start !== undefined;
  const span = isFound ? { start: start + bom, end: (end ?? start) + bom } : undefined;
  return [span, textAt(error, "reason") ?? message];
};

const graphql: Finder = (error, message, { text }) => {
  const position = numberAt(error, "positions", 0);
  if (position === undefined) return undefined;
  if ((textAt(error, "source", "body") ?? text) !== text) return [undefined, message];
  const node = toSpan(read(read(error, "nodes"), 0) as SpanLike);
  return [node.start === position ? node : position, message];
};

const chevrotain: Finder = (error, message, { text }) => {
  const token = read(error, "token");
  if (typeof read(token, "startOffset") === "number") {
    const isEnd = textAt(token, "tokenType", "name") === "EOF";
    return [isEnd ? text.length : toSpan(token as SpanLike), message];
  }
  const isLexingError = numberAt(error, "offset") !== undefined && numberAt(error, "length");
  if (!isLexingError) return undefined;
  return [toSpan(error), before(message, / at offset: \d+, skipped /)];
};

const ohm: Finder = (error) => {
  const [getInterval, summary] = [read(error, "getInterval"), textAt(error, "shortMessage")];
  if (typeof getInterval !== "function" || summary === undefined) return undefined;
  const interval = Reflect.apply(getInterval, error, []) as SpanLike;
  return [toSpan(interval), summary.replace(/^Line \d+, col \d+: /, "")];
};

const moo: Finder = (_, message, { text }) => {
  const [, reason, line, column] = /^(.*) at line (\d+) col (\d+):\n\n/.exec(message) ?? [];
  if (reason === undefined) return undefined;
  return [offsetInLfLines(text, Number(line), Number(column)), reason];
};

/** Peggy's `location`, a vfile message's `place`, and parse5's errors, which have only a code. */
const located: Finder = (error, message, source) => {
  const isParse5 = numberAt(error, "startCol") !== undefined;
  const place = isParse5 ? error : (read(error, "location") ?? read(error, "place"));
  const { span } = placeIn(source, place as PlaceLike);
  return span && [span, textAt(error, "reason") ?? (message || (textAt(error, "code") ?? ""))];
};

const json: Finder = (error, message, source) =>
  textAt(error, "name") === "SyntaxError" ? findJsonFault(message, source) : undefined;

const FINDERS = [
  acornAndBabel,
  jsYaml,
  yaml,
  smolToml,
  postcss,
  graphql,
  chevrotain,
  ohm,
  moo,
  located,
  json,
];

/** Without the text, the place is left in the message, where it at least is not lost. */
export const readPlacedError: ErrorReader = (error, source) => {
  if (!source) return undefined;
  for (const find of FINDERS) {
    const found = find(error, textAt(error, "message") ?? "", source);
    if (!found) continue;
    const [place, message] = found;
    const span = typeof place === "number" ? { start: place, end: place } : place;
    // A place beyond the text shows that the error is about another.
    const fits = span !== undefined && span.start >= 0 && span.start <= source.text.length;
    return fits ? { message, labels: [source.label(span)] } : undefined;
  }
  return undefined;
};
