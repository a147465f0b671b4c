import type { PlaceLike, Span, SpanLike } from "@x/span";
import { placeIn } from "../places/place-in.js";
import { isOffTheText, type Place } from "../places/place.js";
import { resolvePlace, type ResolvedPlace } from "../resolving/resolve-place.js";
import type { PlaceLabel, Source, SourceLabel } from "../source/source.js";
import { embed } from "./embed.js";

/**
 * A part of a file that is parsed on its own, such as a script in HTML. It takes places in its own
 * text, clamps them to it, and gives places in the file. `embed` does more: it gives a `Source`.
 */
export class Fragment {
  /** The file that holds the fragment. */
  readonly source: Source;
  /** Where the fragment lies in that file. */
  readonly span: Span;
  readonly #inner: Source;

  /** `place` counts from the start of `outer`, which may itself be a fragment. */
  constructor(outer: Source | Fragment, place: PlaceLike) {
    // Not `instanceof`, as `outer` may come from another installed copy.
    const isNested = "source" in outer;
    const around = isNested ? embed(outer.source, outer.span) : outer;
    const { start, end } = resolvePlace(placeIn(around, place), around).span;
    const base = isNested ? outer.span.start : 0;
    this.source = isNested ? outer.source : outer;
    this.span = { start: base + start, end: base + end };
    this.#inner = embed(this.source, this.span);
  }

  /** The text to hand to the embedded language's parser. */
  get text(): string {
    return this.#inner.text;
  }

  /** A label in the file for a place in the fragment. One that is not in it labels the file. */
  label(place: SpanLike, message?: string): SourceLabel;
  label(place: PlaceLike, message?: string): PlaceLabel;
  label(placeLike: PlaceLike, message?: string): PlaceLabel {
    const place = placeIn(this.#inner, placeLike);
    const isKnown = (place.span ?? place.range) && !isOffTheText(place, this.#inner);
    return this.source.label(isKnown ? this.resolve(place).span : {}, message);
  }

  /** The place in the file for any place in the fragment, such as a parser's line and column. */
  resolve(place: Place): ResolvedPlace {
    // Lines of the fragment need not be whole lines of the file, so the result is always exact.
    const { start, end } = resolvePlace(place, this.#inner).span;
    const span = { start: this.span.start + start, end: this.span.start + end };
    return resolvePlace({ span }, this.source);
  }
}
