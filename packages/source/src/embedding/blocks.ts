// The gaps between parts are of three kinds. One that holds a line break ends a *block*, as between
// two scripts of a page. One at the start of an inner line is that line's *margin*, such as `> `.
// Any other is a *hole*, such as the `${name}` of a template.
import { countLeading } from "@x/span/internal";
import type { Span } from "@x/span";
import type { Source } from "../source/source.js";
import type { Embedding } from "./embed.js";
import { afterGap, beforeGap, innerEndOf, type Part } from "./parts.js";

/** A span of the inner text that lies on consecutive lines of the outer one. */
export interface Block extends Span {
  readonly parts: readonly Part[];
  /** What a new line must start with. Absent where the other lines do not show it. */
  readonly margin: string | undefined;
  /** The margin of the first line. Absent where other text stands there, such as `<script>`. */
  readonly firstMargin: string | undefined;
  /** Whether it starts a line and ends with a line break, and other text follows straight on. */
  readonly isFenced: boolean;
  /** The inner offsets of its holes, in order. */
  readonly holes: readonly number[];
}

const INDENT_OR_QUOTE = /^[ \t>]*$/;
const USUAL_MARGIN = /^(?:[ \t>]|[*/#]+(?=[ \t]))*/;
const LIST_MARK = /(?:[-+*]|\d{1,9}[.)])(\t)?/g;
const hasWord = (text: string): boolean => /\p{L}|\p{N}/u.test(text);

const known = /* @__PURE__ */ new WeakMap<Embedding, readonly Block[]>();

export function isLineBreak(character: string | undefined): boolean {
  return character === "\n" || character === "\r";
}

/** The block that holds a span of the inner text. An empty span between two is in the later. */
export function blockAround(span: Span, inner: Source, embedding: Embedding): Block | undefined {
  const blocks =
    known.get(embedding) ?? runsOf(embedding).map((run) => toBlock(run, inner, embedding.outer));
  known.set(embedding, blocks);
  const begun = countLeading(blocks.length, (index) => (blocks[index]?.start ?? 0) <= span.start);
  const block = blocks[begun - 1];
  return block && span.end <= block.end ? block : undefined;
}

/** Whether a hole lies strictly inside a span. */
export function hasHole({ holes }: Block, { start, end }: Span): boolean {
  const passed = countLeading(holes.length, (index) => (holes[index] ?? 0) <= start);
  return (holes[passed] ?? Infinity) < end;
}

function runsOf({ outer, parts }: Embedding): Part[][] {
  const runs: Part[][] = [];
  for (const part of parts) {
    const run = runs.at(-1);
    const gap = outer.text.slice(run?.at(-1)?.end ?? part.start, part.start);
    if (run && !/[\r\n]/.test(gap)) run.push(part);
    else runs.push([part]);
  }
  return runs;
}

function toBlock(parts: readonly Part[], inner: Source, outer: Source): Block {
  const start = parts[0]?.at ?? 0;
  const end = parts.reduce((_, part) => innerEndOf(part), start);
  const text = inner.text.slice(start, end);
  const gapAt = (offset: number): string =>
    outer.text.slice(beforeGap(parts, offset), afterGap(parts, offset));
  const gaps = parts.map(({ at }) => at).filter((at) => at > start && gapAt(at) !== "");
  const holes = gaps.filter((at) => !isLineBreak(inner.text[at - 1]));

  const from = afterGap(parts, start);
  const lead = outer.text.slice(outer.lineSpan(outer.lineAt(from)).start, from);
  // A blank line says little: it has `>` for `> `, and in a list nothing.
  const filledLines = text.matchAll(/[\r\n](?=[ \t]*[^ \t\r\n])/g);
  const margins = Array.from(filledLines, ({ index }) => gapAt(start + index + 1));
  const shown =
    margins.length > 0
      ? commonMargin(margins, lead)
      : marginOfOneLine(lead, text, beforeGap(parts, end), outer);

  const isMargin = lead === "" || (shown !== undefined && isShortFormOf(lead, shown));
  const startsLine = isMargin || INDENT_OR_QUOTE.test(lead) || Boolean(shown);
  const endsLine = text === "" || isLineBreak(text.at(-1));
  const following = /^.*/.exec(outer.text.slice(afterGap(parts, end)))?.[0] ?? "";
  const isFenced = startsLine && endsLine && following !== "";

  // Lines that end in something, such as a `\`, would need that added too.
  const hasLineEndings = holes.some((at) => isLineBreak(inner.text[at]));
  const hasUnseenMargin = shown === "" && gaps.length > holes.length;
  const fenceHasMore = isFenced && Boolean(shown) && isLongerForm(usualMarginOf(following), shown);
  const openerHasMore = startsLine && opensFurtherIn(outer, outer.lineAt(from) - 1, shown);
  const isUnclear = hasLineEndings || hasUnseenMargin || fenceHasMore || openerHasMore;
  const margin = isUnclear ? undefined : shown;
  const firstMargin = isMargin || openerHasMore ? lead : undefined;
  return { start, end, parts, margin, firstMargin, isFenced, holes };
}

/** Whether a line opens a fence beyond a margin. Markdown then takes more off a line that has more. */
function opensFurtherIn(outer: Source, line: number, margin: string | undefined): boolean {
  const opener = outer.hasLine(line) ? outer.lineText(line) : "";
  const lead = opener.slice(0, Math.max(opener.search(/```|~~~/), 0));
  const indent = lead.replace(LIST_MARK, (mark, tab?: string) => tab ?? " ".repeat(mark.length));
  return isLongerForm(indent, margin);
}

/** The longest of some margins, if they differ only in blanks. */
function commonMargin(margins: readonly string[], lead: string): string | undefined {
  const longest = margins.reduce((a, b) => (b.length > a.length ? b : a));
  if (!margins.every((each) => isShortFormOf(each, longest))) return undefined;
  if (longest !== "" && isLongerForm(lead, longest)) return lead;
  // Words are a margin, as `REM ` is, only if the first line has them too.
  return hasWord(longest) && lead !== longest ? undefined : longest;
}

/** With no second line to go by, the margin is what the line shares with the one after the block. */
function marginOfOneLine(
  lead: string,
  text: string,
  outerEnd: number,
  outer: Source,
): string | undefined {
  const isIndentOrQuote = INDENT_OR_QUOTE.test(lead);
  const lastLine = outer.lineAt(outerEnd);
  const { start, end } = outer.lineSpan(lastLine);
  const endsBeforeLine = outerEnd === start || (text === "" && isIndentOrQuote);
  const isInline = !endsBeforeLine && outerEnd < end;
  if (isInline) return "";

  const nextLine = endsBeforeLine ? lastLine : lastLine + 1;
  const next = outer.hasLine(nextLine) ? outer.lineText(nextLine) : "";
  const nextMargin = usualMarginOf(next);
  if (text.trim() === "" && nextMargin.startsWith(lead)) return nextMargin;
  if (isIndentOrQuote) return lead;
  if (hasWord(lead)) return "";
  return next.startsWith(lead.trimEnd()) ? lead : undefined;
}

/** Whether a margin is another with at most some blanks left out, as `>` is `> `. */
function isShortFormOf(short: string, full: string): boolean {
  const marksOf = (margin: string): string => margin.replace(/[ \t]/g, "");
  return short === full || (short.length <= full.length && marksOf(short) === marksOf(full));
}

function isLongerForm(long: string, margin = ""): boolean {
  return long !== margin && isShortFormOf(margin, long);
}

function usualMarginOf(line: string): string {
  return USUAL_MARGIN.exec(line)?.[0] ?? "";
}
