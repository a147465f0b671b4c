import type { Source } from "@x/source";
import { placeAtItsWord, placeIn } from "@x/source/internal";
import type { PlaceLike, Span } from "@x/span";
import type { Label } from "../model/diagnostic.js";
import { toPlainLabel } from "../model/plain.js";

interface BareLabel extends Pick<Label, "message" | "primary"> {
  readonly span: Span;
}

/**
 * A place without its file, which a collector bound to one also takes: a span, a parser's node or
 * token, a range, a line with or without a column, or a label less its `file`.
 */
export type BarePlace = PlaceLike | BareLabel;

/** A place that names its file: a label, or a line and a column beside a `file`. */
export type FilePlace =
  Label | { readonly file: string; readonly line: number; readonly column?: number | undefined };

/** Any place that a collector takes, as a label. `bound` stands in where it names no file. */
export function toLabel(
  place: FilePlace | BarePlace | undefined,
  bound: string | Source | undefined,
): Label | undefined {
  if (typeof place === "string" || typeof place === "number") {
    const hint = typeof place === "string" ? "the message comes second" : "a line is `{ line }`";
    throw new TypeError(`expected a place, not a ${typeof place}: ${hint}`);
  }
  const [file, source] = typeof bound === "object" ? [bound.name, bound] : [bound];
  if (!place) return file === undefined ? undefined : { file };
  if ("file" in place && typeof place.file === "string") return toPlainLabel(place);

  // A node may have a `message` of its own, which is no label's.
  const { message, primary }: Partial<BareLabel> = "span" in place ? (place as BareLabel) : {};
  return {
    file: file ?? "",
    ...(source ? placeIn(source, place) : placeAtItsWord(place)),
    ...(message !== undefined && { message }),
    ...(primary !== undefined && { primary }),
  };
}
