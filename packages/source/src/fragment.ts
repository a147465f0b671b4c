import { toSpan, type Span, type SpanLike } from "@x/span";
import { fitSpan } from "./boundaries.js";
import { resolvePlace, type Place, type ResolvedPlace } from "./resolve-place.js";
import { Source, type SourceLabel } from "./source.js";

/**
 * A part of a file that is parsed on its own, such as a script in HTML. It takes places in its own
 * text, clamps them to it, and gives places in the file.
 */
export class Fragment {
  /** The file that holds the fragment. */
  readonly source: Source;
  /** Where the fragment lies in that file. */
  readonly span: Span;
  readonly #inner: Source;

  /** `spanLike` counts from the start of `outer`, which may itself be a fragment. */
  constructor(outer: Source | Fragment, spanLike: SpanLike) {
    const { start, end } = toSpan(spanLike);
    const span = fitSpan(outer.text, start, end);
    this.source = outer instanceof Fragment ? outer.source : outer;
    this.span = outer instanceof Fragment ? outer.#outward(span) : span;
    this.#inner = new Source(this.source.name, outer.text.slice(span.start, span.end));
  }

  /** The text to hand to the embedded language's parser. */
  get text(): string {
    return this.#inner.text;
  }

  /** A label in the file for a span or a node of the fragment. */
  label(spanLike: SpanLike, message?: string): SourceLabel {
    const { start, end } = toSpan(spanLike);
    return this.source.label(this.#outward(fitSpan(this.text, start, end)), message);
  }

  /** The place in the file for any place in the fragment, such as a parser's line and column. */
  resolve(place: Place): ResolvedPlace {
    // Lines of the fragment need not be whole lines of the file, so the result is always exact.
    const { span } = resolvePlace(place, this.#inner);
    return resolvePlace({ span: this.#outward(span) }, this.source);
  }

  #outward({ start, end }: Span): Span {
    return { start: this.span.start + start, end: this.span.start + end };
  }
}
