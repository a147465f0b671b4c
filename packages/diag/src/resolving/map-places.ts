import { compareLocations, type Location, type PartialRange } from "@x/span";
import type { Diagnostic, Draft, FileEdit, Label } from "../model/diagnostic.js";
import { normalizeOne } from "./normalize.js";
import { normalizeEdit } from "./normalize-places.js";
import { rewritePlaces } from "./walk-places.js";

type PlaceMap = (place: Location) => Location | undefined;

/**
 * A copy of a diagnostic with every place mapped: those of its labels, notes, fixes, stack and
 * causes. Where `map` gives `undefined`, the place is taken away and its message becomes a note.
 * A fix is dropped unless all of its edits are mapped to exact places.
 *
 * @example
 * const moved = mapPlaces(diagnostic, (place) => ({ ...place, file: `src/${place.file}` }));
 */
export function mapPlaces(
  diagnostic: Diagnostic,
  map: (place: Location) => Location | undefined,
): Diagnostic {
  return rewritePlaces(normalizeOne(diagnostic), {
    label: (label) => mapLabel(label, map),
    edit: (edit) => mapEdit(edit, map),
    call: (location) => mapPlace(location, map),
  });
}

function mapLabel(label: Label, map: PlaceMap): Label | undefined {
  const place = mapPlace(label, map);
  if (!place) return undefined;
  const { message, primary, excerpt } = label;
  const mapped: Draft<Label> = place;
  if (message !== undefined) mapped.message = message;
  if (primary !== undefined) mapped.primary = primary;
  // An excerpt quotes the lines of the old place, so it survives only a change of name.
  if (excerpt && isSameRange(label.range, place.range)) mapped.excerpt = excerpt;
  return mapped;
}

function mapEdit(edit: FileEdit, map: PlaceMap): FileEdit | undefined {
  const place = mapPlace(edit, map);
  return place && normalizeEdit({ ...place, text: edit.text, oldText: edit.oldText });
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
