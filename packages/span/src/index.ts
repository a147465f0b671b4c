export { formatArea, parseArea } from "./area-text.js";
export { Area } from "./area.js";
export {
  fromEstreeLoc,
  fromInclusiveRange,
  fromLspPosition,
  fromLspRange,
  fromOffsetLength,
  type LspPosition,
  type LspRange,
  type OffsetLength,
  toEstreeLoc,
  toInclusiveRange,
  toLspPosition,
  toLspRange,
  toOffsetLength,
} from "./converters.js";
export { computeEdits } from "./diff/compute-edits.js";
export { computeHunks, type Hunk, type HunkLine, type HunkOptions } from "./diff/hunks.js";
export { unifiedDiff, type UnifiedDiffOptions } from "./diff/unified-diff.js";
export { applyEdits, invertEdits } from "./edits.js";
export { EditError, SpanError } from "./errors.js";
export {
  between,
  compare,
  contains,
  cover,
  difference,
  equal,
  intersect,
  isEmpty,
  isWithin,
  overlaps,
  type RangeShift,
  shift,
  union,
} from "./intervals.js";
export { compareLocations, formatLocation, parseLocation } from "./location.js";
export { formatMarkers, type MarkedText, type MarkerOptions, parseMarkers } from "./markers.js";
export type { PlaceLike, SpanLike } from "./place-like.js";
export { comparePositions, formatPosition, parsePosition } from "./positions.js";
export type { PointOf, SameKind } from "./points.js";
export type { Tokenizer } from "./replace/code.js";
export {
  type MatchOptions,
  matchReplacement,
  type MatchResult,
  type MatchRule,
  type Replacement,
} from "./replace/match-replacement.js";
export { shrinkEdits, widenEdits } from "./resize-edits.js";
export { sortEdits } from "./sort-edits.js";
export { type SideOptions, SpanMap, type SpanMapJson } from "./span-map.js";
export { toSpan } from "./to-span.js";
export type {
  Edit,
  Location,
  PartialPosition,
  PartialRange,
  Position,
  Range,
  Span,
  Unit,
} from "./types.js";
