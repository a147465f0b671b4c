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
export { applyEdits, invertEdits, sortEdits } from "./edits.js";
export { EditError, SpanError } from "./errors.js";
export { compareLocations, formatLocation, parseLocation } from "./location.js";
export { shrinkEdits, widenEdits } from "./resize-edits.js";
export { type SpanLike, toSpan } from "./to-span.js";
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
