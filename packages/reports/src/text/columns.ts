// Turns the numbers of a header into a label, as exactly as what is known of its tool allows.
import type { Label } from "@x/diag";
import type { Source } from "@x/source";
import type { Span } from "@x/span";
import { compact } from "../core/compact.js";
import type { Context, Target } from "../core/context.js";
import { BYTES, CLANG, GCC, UTF_16, type Convention } from "../places/conventions.js";
import { hasLoneCr } from "../places/lines.js";
import { locate, type ToolRange } from "../places/locate.js";
import {
  coversTokens,
  deduceConvention,
  possibleOffset,
  USUAL_CONVENTIONS,
} from "../places/unknown-unit.js";
import type { Header } from "./header.js";
import { C_FAMILY, type Tool } from "./tools.js";

/** A header that has a line, with its file. */
export interface HeaderPlace extends Header {
  readonly target: Target;
  readonly line: number;
}

/** How a tool or the user says that columns count. */
export function statedConvention(
  { source }: Target,
  tool: Tool | undefined,
  context: Context,
): Convention | undefined {
  // gcc counts bytes where it cannot find the line again.
  if (tool?.counts === GCC && source && hasLoneCr(source)) return BYTES;
  return tool?.counts ?? (context.columns && { unit: context.columns, breaks: "cr" });
}

/** A header's range, with columns from 1 and an end that is not included. */
function rangeOf({ line, column, end }: HeaderPlace, tool: Tool | undefined): ToolRange {
  const shift = tool?.isFromZero ? 1 : 0;
  const moved = (by: number, given: number | undefined): number | undefined =>
    given === undefined ? undefined : given + by;
  const endShift = shift + (tool?.includesEnd ? 1 : 0);
  return {
    start: compact({ line, column: moved(shift, column) }),
    end: end && compact({ line: end.line, column: moved(endShift, end.column) }),
  };
}

/** For each report, the way of counting that a finding has proved for its file. */
const proven = /* @__PURE__ */ new WeakMap<Context, WeakMap<Source, Convention>>();

function learnConvention(
  source: Source,
  range: ToolRange,
  message: string,
  guesses: readonly Convention[],
  context: Context,
): Convention | undefined {
  const bySource = proven.get(context) ?? new WeakMap<Source, Convention>();
  proven.set(context, bySource);
  const deduced = deduceConvention(source, range, message, guesses);
  if (deduced?.isOnly) bySource.set(source, deduced.convention);
  return deduced?.convention ?? bySource.get(source);
}

/** The label for a header's numbers. Where the unit matters and is not known, it is the line. */
export function countedLabel(place: HeaderPlace, tool: Tool | undefined, context: Context): Label {
  const { target, line, message } = place;
  const { source, file } = target;
  const range = rangeOf(place, tool);
  const stated = statedConvention(target, tool, context);
  const guesses = C_FAMILY.test(file) ? [CLANG, GCC] : USUAL_CONVENTIONS;
  if (!source?.hasLine(line) || !range.start.column) {
    return locate(target, range, stated ?? guesses[0] ?? UTF_16);
  }
  const hasWideTab =
    tool?.widensTabs && source.lineText(line).slice(0, range.start.column).includes("\t");
  const convention = hasWideTab
    ? undefined
    : (stated ?? learnConvention(source, range, message, guesses, context));
  if (convention) return locate(target, range, convention);
  const lines = { start: { line }, end: range.end && { line: range.end.line } };
  return locate(target, lines, UTF_16);
}

/**
 * Which of the spans that a caret may stand for is meant, for a tool that we do not know: the one
 * that its column can mean too, in any unit and from 0 or 1, or else the one that is whole tokens.
 */
export function chooseCaret(
  spans: readonly Span[],
  place: HeaderPlace,
  isRun: boolean,
): Span | undefined {
  const { source } = place.target;
  const { line, column } = place;
  if (!source || spans.length <= 1) return spans[0];
  const columns = column === undefined ? [] : [column, column + 1];
  const offsets = [...USUAL_CONVENTIONS, GCC].flatMap((convention) =>
    columns.map((each) => possibleOffset(source, { line, column: each }, convention)),
  );
  const agreeing = spans.filter(({ start }) => offsets.includes(start));
  if (agreeing.length === 1) return agreeing[0];
  const candidates = agreeing.length > 0 ? agreeing : spans;
  const whole = isRun ? candidates.filter((span) => coversTokens(source.text, span)) : [];
  return whole.length === 1 ? whole[0] : undefined;
}
