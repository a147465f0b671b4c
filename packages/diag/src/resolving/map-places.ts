import { displayName, toLookup, type Lookup, type Sources } from "@x/source";
import { compareLocations, type Location, type PartialRange } from "@x/span";
import type { Diagnostic, Draft, FileEdit, Label } from "../model/diagnostic.js";
import { isExcerptOf } from "./locate.js";
import { normalizeOne } from "./normalize.js";
import { normalizeEdit } from "./normalize-places.js";
import { rewritePlaces } from "./walk-places.js";

type PlaceMap = (place: Location) => Location | undefined;

/**
 * A copy of a diagnostic with every place mapped: those of its labels, notes, fixes, stack and
 * causes. Where `map` gives `undefined`, the place is taken away and its message becomes a note.
 * A fix is dropped unless all of its edits are mapped to exact places.
 *
 * A place that keeps its numbers and gets the name of another file loses its excerpt and its
 * `oldText`, and its fix is then no longer safe, unless `sources` has that file to hold them against.
 *
 * @example
 * const moved = mapPlaces(diagnostic, (place) => ({ ...place, file: `src/${place.file}` }));
 */
export function mapPlaces(
  diagnostic: Diagnostic,
  map: (place: Location) => Location | undefined,
  sources?: Sources,
): Diagnostic {
  const lookup = toLookup(sources);
  return rewritePlaces(normalizeOne(diagnostic), {
    label: (label) => mapLabel(label, map, lookup),
    edit: (edit) => mapEdit(edit, map, lookup),
    call: (location) => mapPlace(location, map),
  });
}

function mapLabel(label: Label, map: PlaceMap, lookup: Lookup): Label | undefined {
  const place = mapPlace(label, map);
  if (!place) return undefined;
  const { message, primary, excerpt } = label;
  const mapped: Draft<Label> = place;
  if (message !== undefined) mapped.message = message;
  if (primary !== undefined) mapped.primary = primary;
  if (!excerpt || !isSameRange(label.range, place.range)) return mapped;
  const source = lookup(place.file);
  const belongs = isRespelling(label.file, place.file) || (source && isExcerptOf(excerpt, source));
  if (belongs) mapped.excerpt = excerpt;
  return mapped;
}

function mapEdit(edit: FileEdit, map: PlaceMap, lookup: Lookup): FileEdit | undefined {
  const place = mapPlace(edit, map);
  if (!place) return undefined;
  // Where the map worked out a new place, `oldText` is what will catch a mistake in that.
  const hasMoved = compareLocations(place, { ...edit, file: place.file }) !== 0;
  const keepsGuard = hasMoved || isRespelling(edit.file, place.file) || lookup(place.file);
  return normalizeEdit({ ...place, text: edit.text, oldText: keepsGuard ? edit.oldText : null });
}

/** Whether two names differ only in the folder that they start from, as `a.js` and `/src/a.js` do. */
function isRespelling(one: string, other: string): boolean {
  if (one === other) return true;
  const [a, b] = [tailOf(one), tailOf(other)];
  return a.endsWith(b) || b.endsWith(a);
}

function tailOf(name: string): string {
  return `/${displayName(name.replaceAll("\\", "/"), "").replace(/^(?:\.{0,2}\/)+/, "")}`;
}

function mapPlace(old: Location, map: PlaceMap): Location | undefined {
  const mapped = map(placeOf(old.file, old.span, old.range));
  if (!mapped) return undefined;
  const { file, span, range } = mapped;
  // `{ ...place, range }` carries the old span along, and a span would win over the new range.
  const spanMoved = span?.start !== old.span?.start || span?.end !== old.span?.end;
  const rangeMoved = !isSameRange(range, old.range);
  if (span && spanMoved && !rangeMoved) return { file, span };
  if (range && rangeMoved && !spanMoved) return { file, range };
  return placeOf(file, span, range);
}

function placeOf(file: string, span: Location["span"], range: Location["range"]): Location {
  const place: Draft<Location> = { file };
  if (span) place.span = span;
  if (range) place.range = range;
  return place;
}

function isSameRange(a: PartialRange | undefined, b: PartialRange | undefined): boolean {
  return compareLocations({ file: "", range: a }, { file: "", range: b }) === 0;
}
