import { toSpan, type PartialPosition, type Span, type SpanLike } from "@x/span";
import type { Label } from "../model/diagnostic.js";

interface BareLabel extends Pick<Label, "message" | "primary"> {
  readonly span: Span;
}

/**
 * A place without its file, which a collector bound to one also takes: a span, an AST node, a line
 * with or without a column, or a label less its `file`.
 */
export type BarePlace = SpanLike | PartialPosition | BareLabel;

/** Any place that a collector takes, as a label. `file` stands in where it names none. */
export function toLabel(place: Label | BarePlace | undefined, file: string): Label | undefined {
  if (typeof place === "string" || typeof place === "number") {
    const hint = typeof place === "string" ? "the message comes second" : "a line is `{ line }`";
    throw new TypeError(`expected a place, not a ${typeof place}: ${hint}`);
  }
  if (!place) return undefined;
  if ("file" in place) {
    // A node that names its file passes for a label of the whole file, which is not what was meant.
    const { start, end } = place as { readonly start?: unknown; readonly end?: unknown };
    const isNode = typeof start === "number" && typeof end === "number";
    return isNode ? { file: place.file, span: { start, end } } : place;
  }
  // Offsets win, as a lexer's token often has a line beside them. Other places give `NaN`.
  const span = toSpan(place as SpanLike);
  if (!Number.isNaN(span.start)) return { file, span };
  if ("span" in place) return { file, span: place.span, ...labelFields(place) };
  if (!("line" in place)) return { file, span };
  const { line, column } = place;
  return { file, range: { start: column === undefined ? { line } : { line, column } } };
}

/** A node may have a `span` too, and the rest of it must not be kept. */
function labelFields({ message, primary }: BareLabel): Omit<BareLabel, "span"> {
  return { ...(message !== undefined && { message }), ...(primary !== undefined && { primary }) };
}
