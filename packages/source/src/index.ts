export { checkPlace, type PlaceProblem } from "./check-place.js";
export { Cursor, type CursorOptions } from "./cursor.js";
export {
  applyContentChanges,
  editSource,
  type ContentChange,
  type ContentChangeOptions,
} from "./edit-source.js";
export { decodeSource, decodeText, type DecodeOptions } from "./encoding/decode.js";
export { encodeSource } from "./encoding/encode.js";
export { fromFileUri, toFileUri, type FileUriOptions } from "./file-uri.js";
export { Fragment } from "./fragment.js";
export { toLookup, type Lookup, type Sources } from "./lookup.js";
export { baseName, displayName } from "./names.js";
export { toPrintable } from "./printable.js";
export { resolvePlace, type Place, type ResolvedPlace } from "./resolve-place.js";
export { SourceError, type SourceErrorReason } from "./source-error.js";
export { SourceSet, type SourceSetOptions } from "./source-set.js";
export {
  Source,
  type GuardedEdit,
  type PlaceLabel,
  type SourceLabel,
  type SourceOptions,
} from "./source.js";
export { fromByteSpan, linesOf } from "./spans.js";
