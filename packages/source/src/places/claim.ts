// Step 1 of a proof: what a foreign value says of its place, gathered from the usual field names.
import type { PartialPosition } from "@x/span";
import { fieldsOf, hasOnly, HOLDERS, isNumber, isObject, readOffsets } from "@x/span/internal";
import type { Fields, Offsets } from "@x/span/internal";
import { rangeHolder } from "./unchecked.js";

/** The numbers and texts of a foreign value, as its library counted them. */
export interface Claim {
  readonly offsets?: ClaimedOffsets | undefined;
  readonly from?: ClaimedPosition | undefined;
  readonly to?: PartialPosition | undefined;
  /** Strings that may be all of its own text, as a token's `value` may. */
  readonly texts: readonly string[];
  /** Strings that may be only a part of it, as a call's `name` is. */
  readonly names: readonly string[];
  /** Its own text as it was written, where a field's name says so. */
  readonly verbatim?: string | undefined;
  /** Whether its type says that it is whole tokens of code, as an expression is. */
  readonly isCode?: boolean | undefined;
  /** Set if the value has a shape that our types promise to read in the usual way. */
  readonly usual?: Habits | undefined;
}

/** Offsets that have no `end` are a point, or the start of the value's own text. */
export interface ClaimedOffsets extends Pick<Offsets, "start" | "endsBy"> {
  readonly end?: number | undefined;
}

/** A line and perhaps a column. */
export interface ClaimedPosition extends PartialPosition {
  /** Whether the names are those of libraries that count lines from 1. */
  readonly isFromOne: boolean;
}

/** How the libraries that have a shape mostly count. */
export interface Habits {
  readonly firstColumn?: 0 | 1;
  readonly skipsBom?: boolean;
}

const list = (names: string): readonly string[] => names.split(" ");

const ANY_HOLDERS = [...HOLDERS, ...list("_location locationData sourceSpan pos index")];
const STARTS = list(
  "start startIndex startOffset startPos startPosition begin from offset sourceIndex pos index position",
);
const ENDS = list(
  "end endIndex endOffset endPos endpos endPosition to stop stopIndex sourceEndIndex",
);
const PAIRS = list("position pos span loc location");
const POINT_OFFSETS = list("offset index pos");
const LINES_FROM_ONE = list("line lineNumber startLine startLineNumber");
const LINES = [...LINES_FROM_ONE, "row", "lineno", "first_line"];
const COLUMNS = list("column col colno columnNumber startColumn startCol character first_column");
const END_LINES = list("endLine endline endLineNumber last_line");
const END_COLUMNS = list("endColumn endCol endcol endColumnNumber last_column");
const VERBATIM = list("raw image lexeme");
const TEXTS = [...VERBATIM, "text", "value", "val"];
const NAMES = list("name content data original");
const CODE_TYPES =
  /^Identifier$|^(?!.*(Empty|Content|Text)).+(Expression|Statement|Literal|Declaration|Body)$/;

/** What a node, a token or a location claims. */
export function readClaim(value: Fields): Claim {
  const records = [value];
  for (const name of ANY_HOLDERS) {
    const holder = value[name];
    if (isObject(holder) && !Array.isArray(holder)) records.push(holder);
  }
  const usual = readOffsets(value);
  const found = usual && usual.endsBy !== "nothing" ? undefined : firstOf(records, anyOffsets);
  const isUsual = usual !== undefined && found?.end === undefined;
  const offsets = isUsual ? withoutOwnLength(usual) : found;
  const { from, to } = firstOf(usual ? [usual.holder, ...records] : records, positionsIn) ?? {};

  // An edit's `text` is what it puts there.
  const mayBeEdit = isUsual && offsets?.end !== undefined && !(from ?? value.type ?? value.kind);
  const texts = stringsIn(value, mayBeEdit ? TEXTS.filter((name) => name !== "text") : TEXTS);
  // Vue keeps a node's text in its `loc`, where others keep the name of the file.
  const names = [...stringsIn(value, NAMES), ...stringsIn(usual?.holder ?? {}, ["source"])];
  if (value.type === "Comment") names.push(`<!--${names.join()}-->`);
  // moo's `text` is all that tells how long a token is.
  const isMoo = isUsual && usual.endsBy === "length" && offsets?.end === undefined;
  const [verbatim] = isMoo ? texts : stringsIn(value, VERBATIM);
  const isCode = typeof value.type === "string" && CODE_TYPES.test(value.type);
  const habits = isUsual ? habitsOf(value, usual) : offsets ? undefined : habitsOfLines(value);
  return { offsets, from, to, texts, names, verbatim, isCode, usual: habits };
}

/** The length of a string is in UTF-16 units whatever the offset counts, so the text says more. */
function withoutOwnLength(offsets: Offsets): ClaimedOffsets {
  const { start, end, endsBy, holder } = offsets;
  const isOwnLength = endsBy === "length" && holder.length === undefined && end > start;
  return isOwnLength || endsBy === "nothing" ? { start, endsBy } : offsets;
}

function habitsOf(value: Fields, { holder }: Offsets): Habits {
  const point = isObject(holder.start) ? holder.start : holder;
  if (isNumber(point.offset) && isNumber(point.line)) {
    // unist and PostCSS drop a byte order mark before they count. Peggy, Vue and css-tree do not.
    const isBare = holder === value && hasOnly(value, /^(start|end|input|line|column|offset)/);
    const isUnist = isBare || holder === value.position || holder === value.source;
    return { firstColumn: 1, skipsBom: isUnist && !("source" in holder) };
  }
  const isBabel = isNumber(point.index) || isNumber(fieldsOf(fieldsOf(value.loc).start).index);
  return isBabel || rangeHolder(value)?.[1] === 0 ? { firstColumn: 0 } : {};
}

function habitsOfLines(value: Fields): Habits | undefined {
  const [, firstColumn] = rangeHolder(value) ?? [];
  return firstColumn === undefined ? undefined : { firstColumn };
}

/** Offsets under names that libraries use in different ways. */
function anyOffsets(at: Fields): ClaimedOffsets | undefined {
  const pair = firstOf(PAIRS, (name) => (Array.isArray(at[name]) ? fieldsOf(at[name]) : undefined));
  const [from, to] = pointsIn(at);
  const start = numberIn(pair ?? {}, ["0"]) ?? numberIn(at, STARTS) ?? offsetOfPoint(from);
  if (start === undefined) return undefined;
  const end =
    numberIn(pair ?? {}, ["1"]) ?? numberIn(at, ENDS) ?? numberIn(to, ENDS) ?? offsetOfPoint(to);
  if (end !== undefined) return { start, end, endsBy: "next" };
  const length = lengthOfText(at);
  if (length !== undefined) return { start, end: start + length, endsBy: "length" };
  return { start, endsBy: "nothing" };
}

/** A node that is also a list of its children has their number as its `length`. */
function lengthOfText(at: Fields): number | undefined {
  const { length } = at;
  if (!isNumber(length)) return undefined;
  const isCount = (list: unknown): boolean => Array.isArray(list) && list.length === length;
  return Object.values(at).some(isCount) ? undefined : length;
}

function offsetOfPoint(point: Fields): number | undefined {
  // Beside a column, as Svelte has it, `character` is an offset.
  return numberIn(point, "column" in point ? [...POINT_OFFSETS, "character"] : POINT_OFFSETS);
}

/** Its two ends. These may be its first and last token, and then it ends where the last one does. */
function pointsIn(at: Fields): readonly [from: Fields, to: Fields] {
  const from = [at.start, at.startPosition, at.begin, at.from].find(isObject);
  return [fieldsOf(from), fieldsOf([at.end, at.endPosition, at.to].find(isObject))];
}

function positionsIn(at: Fields): Pick<Claim, "from" | "to"> | undefined {
  const [first, last] = pointsIn(at);
  const from = positionIn(first, LINES, COLUMNS) ?? positionIn(at, LINES, COLUMNS);
  if (!from) return undefined;
  const to =
    positionIn(last, END_LINES, END_COLUMNS) ??
    positionIn(last, LINES, COLUMNS) ??
    positionIn(at, END_LINES, END_COLUMNS);
  return { from, to };
}

function positionIn(
  at: Fields,
  lines: readonly string[],
  columns: readonly string[],
): ClaimedPosition | undefined {
  const line = numberIn(at, lines);
  if (line === undefined) return undefined;
  const isEditors = !("column" in at) && ("character" in at || "ch" in at);
  const isFromOne = line > 0 && !isEditors && line === numberIn(at, LINES_FROM_ONE);
  return { line, column: numberIn(at, columns), isFromOne };
}

function numberIn(at: Fields, names: readonly string[]): number | undefined {
  for (const name of names) {
    const field = at[name];
    if (isNumber(field)) return field;
  }
  return undefined;
}

function stringsIn(at: Fields, names: readonly string[]): string[] {
  const strings: string[] = [];
  for (const name of names) {
    const field = at[name];
    if (typeof field === "string" && field !== "") strings.push(field);
  }
  return strings;
}

function firstOf<Item, Found>(
  items: readonly Item[],
  find: (item: Item) => Found | undefined,
): Found | undefined {
  for (const item of items) {
    const found = find(item);
    if (found !== undefined) return found;
  }
  return undefined;
}
