import type { PlaceLike, Span } from "@x/span";
import { exactPlaceIn } from "../places/place-in.js";
import { isOffTheText } from "../places/place.js";
import { resolvePlace } from "../resolving/resolve-place.js";
import { Source } from "../source/source.js";
import type { Part } from "./parts.js";

/** Where the text of an embedded source came from. */
export interface Embedding {
  readonly outer: Source;
  /** In order. With none, the text is empty and has no place in `outer`. */
  readonly parts: readonly Part[];
}

/** A registered symbol, so that another installed copy of this package finds the embedding too. */
const EMBEDDING = /* @__PURE__ */ Symbol.for("x.Source.embedding");

/**
 * A source whose text is some parts of another, joined: a script in HTML, or the lines of a fence in
 * a quotation without their `> `. `toOuter` of `@x/diag` takes its findings back to the file.
 *
 * @param name By default the name of `outer`. Give another if findings have labels in both.
 * @throws {RangeError} If a part is not in `outer` or starts before the last ends.
 *
 * @example
 * const script = embed(page, textNode);
 */
export function embed(
  outer: Source,
  parts: PlaceLike | readonly PlaceLike[],
  name: string = outer.name,
): Source {
  const refusal = (why: string): RangeError =>
    new RangeError(`cannot embed text of ${outer.name}: ${why}`);
  const found: Part[] = [];
  let text = "";
  for (const [index, place] of (isList(parts) ? parts : [parts]).entries()) {
    const span = spanOfPart(place, outer);
    if (!span) throw refusal(`part ${index} is not a place in it`);
    const reached = found.at(-1)?.end ?? 0;
    if (span.start < reached) {
      throw refusal(`part ${index} starts at ${span.start}, but the one before ends at ${reached}`);
    }
    found.push({ ...span, at: text.length });
    text += outer.text.slice(span.start, span.end);
  }

  const inner = new Source(name, text, { encoding: outer.encoding });
  const embedding: Embedding = { outer, parts: found };
  return Object.defineProperty(inner, EMBEDDING, { value: embedding });
}

/** What `embed` made a source from, if it made it. */
export function embeddingOf(source: Source): Embedding | undefined {
  return Reflect.get(source, EMBEDDING) as Embedding | undefined;
}

function isList(parts: PlaceLike | readonly PlaceLike[]): parts is readonly PlaceLike[] {
  return Array.isArray(parts) && typeof parts[0] !== "number";
}

function spanOfPart(placeLike: PlaceLike, outer: Source): Span | undefined {
  const place = exactPlaceIn(outer, placeLike);
  const { span, precision } = resolvePlace(place, outer);
  return precision === "file" || isOffTheText(place, outer) ? undefined : span;
}
