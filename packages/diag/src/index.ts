export type {
  Applicability,
  Diagnostic,
  EditRange,
  Excerpt,
  FileEdit,
  Fix,
  JsonValue,
  Label,
  Note,
  Severity,
  StackFrame,
  Tag,
  Variable,
} from "./model/diagnostic.js";
export { annotate, type Details } from "./model/annotate.js";
export {
  applyFixes,
  type ChosenFix,
  type FixedFile,
  type FixResult,
  type SkippedFix,
} from "./fixes/apply-fixes.js";
export type { FixOptions } from "./fixes/choose-fix.js";
export { mapPlaces } from "./resolving/map-places.js";
export { Catalogue, type CatalogueOptions } from "./codes/catalogue.js";
export type { CodeDefinition, CodeInfo } from "./codes/code.js";
export { Collector, type CollectorOptions } from "./collecting/collector.js";
export type { Dedup } from "./collecting/dedup.js";
export { annotateError, DiagnosticError } from "./errors/diagnostic-error.js";
export { formatCatalogue } from "./codes/format-catalogue.js";
export { toJsonValue } from "./model/json-value.js";
export { isPrimary } from "./model/label.js";
export { limitDiagnostics } from "./model/limit.js";
export type { BarePlace } from "./collecting/place.js";
export {
  resolveFix,
  type FixFault,
  type FixResolution,
  type SourceEdits,
} from "./fixes/resolve-fix.js";
export { countBySeverity, isError } from "./model/severity.js";
export { findDiagnostics } from "./errors/links.js";
export { toDiagnostic, type ThrownOptions } from "./errors/thrown.js";
export { toOuter } from "./embedding/to-outer.js";
export {
  fixUntilStable,
  type AbandonedFixes,
  type StableFixOptions,
  type StableFixResult,
} from "./fixes/fix-until-stable.js";
export { suppress, type SuppressOptions } from "./suppressing/suppress.js";
