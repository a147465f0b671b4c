import type { Span } from "@x/span";
import type { Source } from "../source/source.js";
import { characterAt, duplicateKey, impostorAt, type Fault } from "./slips.js";
import { LimitError } from "./tree.js";

/** Comments, whole strings, and the signs that open or close something. */
const STRUCTURE =
  /#.*|"""(?:[^\\]|\\[^])*?"{3,5}|'''[^]*?'{3,5}|(?!""")"(?:[^"\\\r\n]|\\.)*"|(?!''')'[^'\r\n]*'|"""|'''|["'[\]{}]/g;
const KEY = /"(?:[^"\\\r\n]|\\.)*"|'[^'\r\n]*'|[\w-]+/y;

/** The parser passes each character of a value as an argument, so the stack's size is its limit. */
const SURELY_READABLE = 50_000;

/** Why the parser overflowed the stack: a very long value, or else deep nesting. */
export function explainOverflow(text: string): LimitError {
  const tokens = text.matchAll(new RegExp(`${STRUCTURE.source}|\\w+`, "g"));
  for (const { 0: token, index } of tokens) {
    if (token.length <= SURELY_READABLE || token.startsWith("#")) continue;
    const message = `this value has ${token.length} characters, and the TOML parser reads only about 100000`;
    return new LimitError(characterAt(index), message);
  }
  return new LimitError({ start: 0, end: 0 });
}

export function findBareReturn(text: string): Fault | undefined {
  const offset = text.search(/\r(?!\n)/);
  const message =
    "TOML allows a carriage return only before a line feed; end lines with LF or CRLF";
  return offset < 0 ? undefined : { span: characterAt(offset), message };
}

/** The quote or the innermost bracket that is open at an offset. */
function openAt(text: string, offset: number): Span | undefined {
  const open: Span[] = [];
  for (const { 0: token, index: start } of text.matchAll(STRUCTURE)) {
    if (start >= offset) break;
    const span = { start, end: start + token.length };
    if (/^(?:"|'|"""|''')$/.test(token)) return span;
    if (token === "[" || token === "{") open.push(span);
    if (token === "]" || token === "}") open.pop();
  }
  return open.at(-1);
}

/** Just after the last thing that was written before an offset, comments aside. */
function endOfPrevious(source: Source, offset: number): number {
  let end = offset;
  for (
    let line = source.lineAt(offset);
    line >= source.firstLine;
    end = source.lineSpan(--line).end
  ) {
    const { start } = source.lineSpan(line);
    const written = source.text
      .slice(start, end)
      .replace(/#[^"']*$/, "")
      .trimEnd();
    if (written.trim() !== "") return start + written.length;
  }
  return offset;
}

function explainDuplicate(offset: number, source: Source): Fault {
  const { text } = source;
  KEY.lastIndex = offset;
  const spelt = KEY.exec(text)?.[0] ?? "";
  const name = spelt.replace(/^["']|["']$/g, "");
  const lead = text.slice(source.lineSpan(source.lineAt(offset)).start, offset);
  const escaped = name.replace(/\W/g, "\\$&");
  const earlier = Array.from(
    text
      .slice(0, offset)
      .matchAll(new RegExp(`(?<![\\w-])(["']?)${escaped}\\1(?=[ \\t]*[=.\\]])`, "g")),
  );
  // One that stands behind the same table or dotted key is the twin, rather than a namesake.
  const twin = earlier.findLast(
    ({ index }) =>
      text.slice(source.lineSpan(source.lineAt(index)).start, index).trim() === lead.trim(),
  );
  const first = twin ?? earlier.at(-1);
  const firstSpan = first && { start: first.index, end: first.index + first[0].length };
  return duplicateKey(name, { start: offset, end: offset + spelt.length }, firstSpan);
}

/** The parser says where it gave up. This says what must change. */
export function explainTomlError(reason: string, offset: number, source: Source): Fault {
  const { text } = source;
  if (/multiple times/i.test(reason)) return explainDuplicate(offset, source);
  const impostor = impostorAt(text, offset);
  if (impostor) return impostor;

  const open = openAt(text, offset + 1);
  const opener = open ? text.slice(open.start, open.end) : "";
  if (open && /^["']/.test(opener)) return { span: open, message: "this string is not closed" };
  const previous = endOfPrevious(source, offset);
  const gap = { start: previous, end: previous };
  const line = source.lineText(source.lineAt(offset));
  const startsEntry =
    open &&
    source.lineAt(open.start) < source.lineAt(offset) &&
    /^\s*(?:\[|[\w.-]+\s*=)/.test(line);
  const isUnclosed =
    /unterminated/i.test(reason) ||
    text.slice(offset).trim() === "" ||
    (startsEntry && opener === "[" && !/comma/i.test(reason));
  if (open && (isUnclosed || (startsEntry && opener === "[" && line.includes("=")))) {
    return { span: open, message: `this \`${opener}\` is not closed` };
  }
  if (/comma/i.test(reason) && /expected/i.test(reason))
    return { span: gap, message: "expected `,`" };
  if (/equal/i.test(reason) || text[offset] === ":") {
    return {
      span: text[offset] === ":" ? characterAt(offset) : gap,
      message: "expected `=` after the key",
    };
  }
  if (text[offset] === "," && !open)
    return { span: characterAt(offset), message: "TOML allows no comma after a value" };
  if (text[previous - 1] === "=") {
    const isBare =
      source.lineAt(previous) === source.lineAt(offset) && /\S/.test(text.charAt(offset));
    if (!isBare) return { span: characterAt(previous - 1), message: "expected a value after `=`" };
  }
  const word = /=[ \t]*([A-Za-z/][^\s#,\]}]*)/dg;
  const lineStart = source.lineSpan(source.lineAt(offset)).start;
  for (const match of line.matchAll(word)) {
    const [start = 0, end = 0] = (match.indices?.[1] ?? []).map((at) => at + lineStart);
    if (start <= offset && offset < end)
      return { span: { start, end }, message: "a string needs quotes" };
  }
  return { span: characterAt(offset), message: reason.charAt(0).toLowerCase() + reason.slice(1) };
}
