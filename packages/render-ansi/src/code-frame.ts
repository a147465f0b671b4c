import type { Severity } from "@x/diag";
import { resolvePlace, Source } from "@x/source";
import { toSpan, type PartialRange, type SpanLike } from "@x/span";
import { drawFrame } from "./frame/draw-frame.js";
import { gutterFor } from "./frame/gutter.js";
import { markOf } from "./frame/mark.js";
import { planFrame } from "./frame/plan.js";
import { lookFor, type FrameOptions } from "./look/look.js";

/** How `codeFrame` draws. Unlike `render`, it shows 2 lines of context by default. */
export interface CodeFrameOptions extends FrameOptions {
  /** What to say beside the carets. */
  readonly message?: string | undefined;
  /** Picks the colour of the carets. Default: `error`. */
  readonly severity?: Severity | undefined;
}

function isRange(place: SpanLike | PartialRange): place is PartialRange {
  return typeof (place as Partial<PartialRange>).start?.line === "number";
}

/** Numbered lines with carets under a span, a node or a range. A bad place is clamped. */
export function codeFrame(
  textOrSource: string | Source,
  spanOrRange: SpanLike | PartialRange,
  options: CodeFrameOptions = {},
): string {
  const source = typeof textOrSource === "string" ? new Source("", textOrSource) : textOrSource;
  const place = isRange(spanOrRange) ? { range: spanOrRange } : { span: toSpan(spanOrRange) };
  const view = { source, skipped: 0 };
  const look = lookFor(options, 2);
  const mark = markOf(
    resolvePlace(place, source),
    view,
    options.severity ?? "error",
    options.message,
  );
  const plan = planFrame([mark], [view], look);
  const rows: string[] = [];
  drawFrame(rows, plan, gutterFor(plan.lastLine, look), look);
  return rows.join("\n");
}
