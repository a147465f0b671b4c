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
} from "./model.js";
export { annotate, type Details } from "./annotate.js";
export {
  applyFixes,
  type ChosenFix,
  type FixedFile,
  type FixOptions,
  type FixResult,
  type SkippedFix,
} from "./apply-fixes.js";
export { Catalogue, type CatalogueOptions } from "./catalogue.js";
export type { CodeDefinition, CodeInfo } from "./code.js";
export { Collector, type CollectorOptions } from "./collector.js";
export type { Dedup } from "./dedup.js";
export { annotateError, DiagnosticError } from "./diagnostic-error.js";
export { formatCatalogue } from "./format-catalogue.js";
export { toJsonValue } from "./json-value.js";
export { isPrimary } from "./label.js";
export { limitDiagnostics } from "./limit.js";
export type { BarePlace } from "./place.js";
export { resolveFix, type FixFault, type FixResolution, type SourceEdits } from "./resolve-fix.js";
export { countBySeverity, isError } from "./severity.js";
export { findDiagnostics, toDiagnostic } from "./thrown.js";
