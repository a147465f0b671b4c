export { checkPlace, type PlaceProblem } from "./resolving/check-place.js";
export { Cursor, type CursorOptions } from "./text/cursor.js";
export {
  applyContentChanges,
  editSource,
  type ContentChange,
  type ContentChangeOptions,
} from "./editing/edit-source.js";
export { decodeSource, decodeText, type DecodeOptions } from "./encoding/decode.js";
export { encodeSource } from "./encoding/encode.js";
export { fromFileUri, toFileUri, type FileUriOptions } from "./names/file-uri.js";
export { embed } from "./embedding/embed.js";
export { Fragment } from "./embedding/fragment.js";
export { toLookup, type Lookup, type Sources } from "./lookup/lookup.js";
export { baseName, displayName } from "./names/names.js";
export { toPrintable } from "./printing/printable.js";
export type { Place } from "./places/place.js";
export { resolvePlace, type ResolvedPlace } from "./resolving/resolve-place.js";
export { SourceError, type SourceErrorReason } from "./source/source-error.js";
export { SourceSet, type SourceSetOptions } from "./lookup/source-set.js";
export {
  Source,
  type GuardedEdit,
  type PlaceLabel,
  type SourceLabel,
  type SourceOptions,
} from "./source/source.js";
export { fromByteSpan, linesOf } from "./resolving/spans.js";
