import { applyEdits, type Edit, type Span } from "@x/span";
import { ParseError, parseTOML, type AST } from "toml-eslint-parser";
import { Source } from "../source/source.js";
import { withWrittenDate } from "./dates.js";
import type { PathMap } from "./path-map.js";
import { soundValue, toPathMap } from "./to-path-map.js";
import { explainOverflow, explainTomlError, findBareReturn } from "./toml-slips.js";
import { LimitError, listOf, mappingOf, MAX_DEPTH, type TreeNode } from "./tree.js";

// The parser keeps over a kilobyte for each value, so a larger file could exhaust a heap of 1 GB.
const MAX_LENGTH = 4_000_000;
const MAX_SIGNS = 300_000;

/** Every key and value comes with one of a few signs, so counting those needs no parser. */
function checkSize(text: string): void {
  const start = { start: 0, end: 0 };
  if (text.length > MAX_LENGTH) throw new LimitError(start, `more than ${MAX_LENGTH} characters`);
  if (text.replace(/[^,=.[]+/g, "").length > MAX_SIGNS) {
    throw new LimitError(
      start,
      `too many keys and values: more than ${MAX_SIGNS} of the signs , = . [`,
    );
  }
}

/** A table, or an array of tables, that later lines may still add to. */
interface OpenTable {
  span: Span;
  /** Each place where its name is written. */
  readonly keys: Span[];
  readonly isList: boolean;
  readonly members: Map<string, OpenTable | TreeNode>;
}

const spanOf = ({ range: [start, end] }: AST.TOMLNode): Span => ({ start, end });
const nameOf = (key: AST.TOMLBare | AST.TOMLQuoted): string =>
  key.type === "TOMLBare" ? key.name : key.value;
const openTable = (span: Span, isList = false): OpenTable => ({
  span,
  keys: [],
  isList,
  members: new Map(),
});

/**
 * Parses TOML 1.1, keeping the place of each key and value. It does not throw: the first syntax error
 * is in `errors`, and there is then no value. An integer beyond 2^53 is a `bigint`, and a date a `Date`.
 *
 * @example
 * const label = parseTomlMap(source).find("server.port");
 */
export function parseTomlMap(source: Source): PathMap {
  // A space in place of the byte order mark keeps every offset.
  const text = source.text.replace(/^\ufeff/, " ");
  const bareReturn = findBareReturn(text);
  if (bareReturn) return toPathMap(source, "toml", undefined, [bareReturn]);
  try {
    checkSize(text);
    const program = parseTOML(text, { tomlVersion: "1.1" });
    const [top] = program.body;
    const first = top.body[0] ? spanOf(top.body[0]).start : source.lineSpan(1).start;
    const root = openTable({ start: first, end: first });
    for (const entry of top.body) {
      if (entry.type === "TOMLKeyValue") addPair(root, entry, source.name, 0);
      else addTable(root, entry, source.name);
    }
    const comments = program.comments.map(({ range: [start, end] }) => ({ start, end }));
    return toPathMap(source, "toml", close(root, source.name), [], {
      comments,
      reread: rereader(source),
    });
  } catch (error) {
    const limit = error instanceof RangeError ? explainOverflow(text) : error;
    if (limit instanceof LimitError) return toPathMap(source, "toml", undefined, [limit]);
    if (!(error instanceof ParseError)) throw error;
    return toPathMap(source, "toml", undefined, [
      explainTomlError(error.message, error.index, source),
    ]);
  }
}

function rereader({ name, text }: Source): (edits: readonly Edit[]) => unknown {
  return (edits) => soundValue(parseTomlMap(new Source(name, applyEdits(text, edits))));
}

/** Walks down a dotted key, making its tables. A name of an array of tables leads to its last. */
function descend(
  from: OpenTable,
  keys: AST.TOMLKey["keys"],
  entry: Span,
  endsInList = false,
): OpenTable {
  if (keys.length > MAX_DEPTH) throw new LimitError(entry);
  let table = from;
  for (const [index, key] of keys.entries()) {
    table.span = { start: table.span.start, end: entry.end };
    const addsItem = endsInList && index === keys.length - 1;
    const known = table.members.get(nameOf(key));
    const member = known && "members" in known ? known : openTable(entry, addsItem);
    table.members.set(nameOf(key), member);
    member.keys.push(spanOf(key));
    member.span = { start: member.span.start, end: entry.end };
    if (addsItem) member.members.set(String(member.members.size), openTable(entry));
    const last = member.isList ? member.members.get(String(member.members.size - 1)) : undefined;
    table = last && "members" in last ? last : member;
  }
  table.span = { start: table.span.start, end: entry.end };
  return table;
}

function addTable(root: OpenTable, header: AST.TOMLTable, file: string): void {
  const table = descend(root, header.key.keys, spanOf(header), header.kind === "array");
  for (const pair of header.body) addPair(table, pair, file, header.resolvedKey.length);
}

function addPair(table: OpenTable, pair: AST.TOMLKeyValue, file: string, depth: number): void {
  const { keys } = pair.key;
  const owner = descend(table, keys.slice(0, -1), spanOf(pair));
  for (const key of keys.slice(-1)) {
    owner.members.set(nameOf(key), {
      ...toNode(pair.value, file, depth + keys.length),
      key: spanOf(key),
    });
  }
}

function toNode(node: AST.TOMLContentNode, file: string, depth: number): TreeNode {
  const span = spanOf(node);
  if (depth > MAX_DEPTH) throw new LimitError({ start: span.start, end: span.start + 1 });
  if (node.type === "TOMLArray") {
    return { file, span, ...listOf(node.elements.map((item) => toNode(item, file, depth + 1))) };
  }
  if (node.type === "TOMLInlineTable") {
    const table = openTable(span);
    for (const pair of node.body) addPair(table, pair, file, depth);
    return { ...close(table, file), span };
  }
  if ("datetime" in node) return { file, span, value: withWrittenDate(node.value, node.datetime) };
  const isHuge = node.kind === "integer" && !Number.isSafeInteger(node.value);
  return { file, span, value: isHuge ? node.bigint : node.value };
}

function close(
  { span, keys: [key, ...repeatedKeys], isList, members }: OpenTable,
  file: string,
): TreeNode {
  const closed = new Map<string, TreeNode>();
  for (const [name, member] of members)
    closed.set(name, "members" in member ? close(member, file) : member);
  return {
    file,
    span,
    key,
    repeatedKeys,
    ...(isList ? listOf([...closed.values()]) : mappingOf(closed)),
  };
}
