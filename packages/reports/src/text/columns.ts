// Turns the numbers of a header into a label, as exactly as what is known of its tool allows.
import type { Label } from "@x/diag";
import type { Source } from "@x/source";
import type { PartialPosition } from "@x/span";
import type { Context, Target } from "../core/context.js";
import { UTF_16, type Convention } from "../places/conventions.js";
import { hasLoneCr } from "../places/lines.js";
import { labelOfRange, spanLabel, type ToolRange } from "../places/tool-range.js";
import {
  deduceConvention,
  mayCountTabStops,
  namedAfterBlank,
  USUAL_CONVENTIONS,
} from "../places/unknown-unit.js";
import type { Header } from "./header.js";
import type { Tool } from "./tools.js";

/** A header that has a line, with its file. */
export interface HeaderPlace extends Header {
  readonly target: Target;
  readonly line: number;
}

/** How a tool or the user says that columns count. */
function statedConvention(
  { target: { source }, isStep }: HeaderPlace,
  tool: Tool | undefined,
  context: Context,
): Convention | undefined {
  if (isStep && tool?.stepCounts) return tool.stepCounts;
  if (tool?.countsAfterLoneCr && source && hasLoneCr(source)) return tool.countsAfterLoneCr;
  return tool?.counts ?? (context.columns && { unit: context.columns, breaks: "cr" });
}

/** A header's range, with columns from 1 and an end that is not included. */
function rangeOf({ line, column, end }: HeaderPlace, tool: Tool | undefined): ToolRange {
  const shift = tool?.isFromZero ? 1 : 0;
  const endShift = shift + (tool?.includesEnd ? 1 : 0);
  return { start: moved(line, column, shift), end: end && moved(end.line, end.column, endShift) };
}

function moved(line: number, column: number | undefined, by: number): PartialPosition {
  return column === undefined ? { line } : { line, column: column + by };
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
  const { source } = target;
  const range = rangeOf(place, tool);
  const stated = statedConvention(place, tool, context);
  const guesses = tool?.mayCount ?? USUAL_CONVENTIONS;
  if (!source?.hasLine(line) || !range.start.column) {
    return labelOfRange(target, range, stated ?? guesses[0] ?? UTF_16);
  }
  const hasWideTab =
    tool?.widensTabs && source.lineText(line).slice(0, range.start.column).includes("\t");
  const convention = hasWideTab
    ? undefined
    : (stated ?? learnConvention(source, range, message, guesses, context));
  const label = convention && labelOfRange(target, range, convention);
  const isSettled = stated !== undefined || tool?.mayCount !== undefined;
  if (label?.span && !isSettled && mayCountTabStops(source, range, label.span, message)) {
    return labelOfLines(place, range);
  }
  const named =
    label?.span && !isSettled ? namedAfterBlank(source.text, label.span, message) : undefined;
  if (named) return spanLabel(target.file, source, named);
  return label ?? labelOfLines(place, range);
}

function labelOfLines({ target, line }: HeaderPlace, range: ToolRange): Label {
  const lines = { start: { line }, end: range.end && { line: range.end.line } };
  return labelOfRange(target, lines, UTF_16);
}
