// The libraries whose nodes carry no evidence that would show their place, each known by a sure sign.
import type { Span } from "@x/span";
import { fieldsOf, isHtmlparser2, isNumber, readOffsets, type Fields } from "@x/span/internal";
import type { IndexedText } from "../text/indexed-text.js";
import type { Proof } from "./prove.js";
import { advance, bomRules } from "./readings.js";

/** The place of a node of one of these libraries, or `undefined` for any other value. */
export function placeByLibrary(node: Fields, source: IndexedText): Proof | undefined {
  if (typeof node.getStart === "function") {
    const offsets = readOffsets(node);
    return { span: offsets && { start: offsets.start, end: offsets.end } };
  }
  if (isHtmlparser2(node)) return { span: spanOfHtml(node, source.text) };
  const first = fieldsOf(node.symbol ?? (isAntlrToken(node) ? node : node.start));
  if (!isAntlrToken(first)) return undefined;
  const last = isAntlrToken(fieldsOf(node.stop)) ? fieldsOf(node.stop) : first;
  const [from, to] = [spanOfAntlr(first, source), spanOfAntlr(last, source)];
  // A rule that matched nothing stops at the token before its start.
  return { span: from && to && { start: from.start, end: Math.max(from.start, to.end) } };
}

function isAntlrToken({ tokenIndex, channel, source }: Fields): boolean {
  return isNumber(tokenIndex) && isNumber(channel) && Array.isArray(source);
}

/** ANTLR counts UTF-16 units or code points, as its stream was made. The stream's size shows which. */
function spanOfAntlr(token: Fields, source: IndexedText): Span | undefined {
  const size = Number(fieldsOf(fieldsOf(token.source)[1]).size);
  const spans = (["utf-16", "utf-32"] as const).flatMap((unit) =>
    bomRules(source).flatMap((skipsBom) => {
      const at = (count: number): number => advance(source, Number(skipsBom), count, unit);
      const span = { start: at(Number(token.start)), end: at(Number(token.stop) + 1) };
      return at(size) === source.text.length && span.start <= span.end ? [span] : [];
    }),
  );
  const isOne = (all: Span[]): boolean =>
    all.every(({ start, end }) => start === all[0]?.start && end === all[0].end);
  const withText = spans.filter(({ start, end }) => source.text.slice(start, end) === token.text);
  return [withText, spans].find((all) => all.length > 0 && isOne(all))?.[0];
}

const OPEN_TAG = /<(?:[^>=]|=\s*(?:"[^"]*"|'[^']*')?)*>/y;

/** htmlparser2 lets an element without an end tag run on over the tag that closed it. */
function spanOfHtml(node: Fields, text: string): Span | undefined {
  const { attribs, children, name } = node;
  const [start, after] = [Number(node.startIndex), Number(node.endIndex ?? NaN) + 1];
  if (!(start <= after)) return undefined;
  if (!attribs) return after <= text.length ? { start, end: after } : undefined;

  const tag = String(name).toLowerCase();
  if (text.slice(start, start + tag.length + 1).toLowerCase() !== `<${tag}`) return undefined;
  const last: unknown = Array.isArray(children) ? children.at(-1) : undefined;
  OPEN_TAG.lastIndex = start;
  const openTagEnd = OPEN_TAG.test(text) ? OPEN_TAG.lastIndex : undefined;
  const contentEnd = last ? spanOfHtml(fieldsOf(last), text)?.end : openTagEnd;
  if (contentEnd === undefined) return undefined;
  const closing = text.lastIndexOf("</", after - 1);
  const closed = /^<\/([^\s>]+)\s*>/.exec(text.slice(closing));
  const isOwn = closing >= contentEnd && closed?.[1]?.toLowerCase() === tag;
  return { start, end: isOwn ? closing + closed[0].length : contentEnd };
}
