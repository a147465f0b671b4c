import { fieldsOf, hasOnly, isNumber, isObject, type Fields } from "./fields.js";
import type { Span } from "./types.js";

/** Offsets as their shape is usually meant: in UTF-16 units, with the end left out. */
export interface Offsets extends Span {
  /** What gave the end: the offset after the last character, the last's own, or a length. */
  readonly endsBy: "next" | "last" | "length" | "nothing";
  /** The object that had them: the value itself, or one of its fields. */
  readonly holder: Fields;
}

/** The fields in which nodes keep their location. */
export const HOLDERS: readonly string[] = [
  "span",
  "range",
  "position",
  "sourceCodeLocation",
  "location",
  "loc",
  "source",
  "$cstNode",
];

/**
 * The one table of the shapes that `SpanLike` promises. It says what they mean unless the text shows
 * otherwise, which @x/source looks into. It throws only what a getter throws.
 */
export function readOffsets(value: Fields): Offsets | undefined {
  // swc's `span` counts bytes from 1, and would pass for one of ours.
  if ("ctxt" in value) return undefined;
  let found = offsetsIn(value, value);
  for (const name of HOLDERS) {
    if (found) break;
    const holder = value[name];
    if (isObject(holder)) found = offsetsIn(holder, value);
  }
  return found;
}

function offsetsIn(holder: Fields, node: Fields): Offsets | undefined {
  const ending = (endsBy: Offsets["endsBy"], start: unknown, end: unknown): Offsets | undefined => {
    if (!isNumber(start) || !isNumber(end)) return undefined;
    const added = endsBy === "length" ? start : Number(endsBy === "last");
    return { start, end: end + added, endsBy, holder };
  };
  const { start, end, range, offset, length, startIndex, startOffset, endOffset } = holder;
  if (typeof holder.getStart === "function") {
    return ending("next", startOfTypeScript(holder), end ?? holder.pos);
  }
  const indexEndsBy = isNumber(startIndex) && holder === node && howIndexEnds(node);
  const offsetEndsBy = isNumber(startOffset) && howOffsetEnds(holder, node);
  const [from, to] = isObject(start) ? [start, fieldsOf(end ?? start)] : [holder, undefined];
  const pointOffset = isNumber(from.line) ? (isNumber(from.offset) ? "offset" : "index") : "";
  return (
    (indexEndsBy ? ending(indexEndsBy, startIndex, holder.endIndex) : undefined) ??
    // ESLint and yaml. Some of ESLint's parsers leave a stale `start` beside it.
    (Array.isArray(range) ? ending("next", range[0], range[1]) : undefined) ??
    // Ours, acorn, Babel and graphql; then Lezer, and Ohm
    ending("next", start, end) ??
    ending("next", holder.from, holder.to) ??
    ending("next", holder.startIdx, holder.endIdx) ??
    (offsetEndsBy ? ending(offsetEndsBy, startOffset, endOffset) : undefined) ??
    // Chevrotain's tokens have no end if it tracks only their start.
    ending("length", startOffset, lengthOf(holder.image)) ??
    ending("length", start, length ?? (hasOnly(holder, /^(start|file)$/) ? 0 : undefined)) ??
    ending("length", offset, length ?? lengthOf(holder.text)) ??
    // Points with an offset beside their line: Babel's, Peggy's, unist's and PostCSS's
    ending(to ? "next" : "nothing", from[pointOffset], (to ?? from)[pointOffset])
  );
}

function lengthOf(text: unknown): number | undefined {
  return typeof text === "string" ? text.length : undefined;
}

function startOfTypeScript(node: Fields): unknown {
  // A node that was built rather than parsed.
  if (Number(node.pos) < 0) return undefined;
  try {
    return (node as { getStart(): unknown }).getStart();
  } catch {
    // Without parent pointers a node cannot reach its text to skip the comments before it.
    return node.pos;
  }
}

/** tree-sitter's `endIndex` is the one after the last character, and htmlparser2's is the last. */
function howIndexEnds(node: Fields): Offsets["endsBy"] | undefined {
  if (node.startPosition || hasOnly(node, /^(startIndex|endIndex|type)$/)) return "next";
  if (!isHtmlparser2(node)) return undefined;
  // An element without an end tag runs on over the tag that closed it.
  const { next, parent, endIndex } = node;
  const isClosedByAnother = next
    ? Number(fieldsOf(next).startIndex) <= Number(endIndex)
    : fieldsOf(parent).endIndex === endIndex;
  return isClosedByAnother && node.attribs ? undefined : "last";
}

/** Whether it is a node of htmlparser2. Cheerio makes the same nodes from parse5's locations. */
export function isHtmlparser2(node: Fields): boolean {
  return isNumber(node.startIndex) && "nodeType" in node && !node.sourceCodeLocation;
}

/** parse5's `endOffset` is the one after the last character, and Chevrotain's is the last. */
function howOffsetEnds(holder: Fields, node: Fields): Offsets["endsBy"] | undefined {
  if (holder.startCol) return "next";
  const isCstNode = isObject(node.children) && !Array.isArray(node.children);
  const isLocation = holder.startColumn && hasOnly(holder, /^(start|end)/);
  return "image" in node || isCstNode || isLocation ? "last" : undefined;
}
