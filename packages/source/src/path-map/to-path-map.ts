import type { Span } from "@x/span";
import { fitSpan } from "../text/boundaries.js";
import type { Source } from "../source/source.js";
import { PathMap, type Extras, type SyntaxProblem } from "./path-map.js";
import type { Fault } from "./slips.js";
import type { DataLanguage } from "./trace.js";
import { MAX_ERRORS, type TreeNode } from "./tree.js";

/** A parser's result as a map: errors fitted to the text, in order, and one for each place. */
export function toPathMap(
  source: Source,
  language: DataLanguage,
  root: TreeNode | undefined,
  faults: readonly Fault[],
  extras?: Extras,
): PathMap {
  const file = source.name;
  const fitted = ({ start, end }: Span): Span => fitSpan(source.text, start, end);
  const errors = faults
    .map(({ span, message, other }) => ({ span: fitted(span), message, other }))
    .sort((a, b) => a.span.start - b.span.start)
    .filter((error, index, all) => error.span.start !== all[index - 1]?.span.start)
    .slice(0, MAX_ERRORS)
    .map(({ span, message, other }): SyntaxProblem => {
      const others = other ? [{ file, span: fitted(other.span), message: other.message }] : [];
      return { severity: "error", message, labels: [{ file, span }, ...others] };
    });
  const { start } = source.lineSpan(1);
  const value = language === "yaml" && errors.length === 0 ? null : undefined;
  const empty = { file, span: { start, end: start }, value, isEmpty: true };
  return new PathMap(root ?? empty, errors, new Map([[file, { source, language }]]), extras);
}

/** A map's value, if it has no syntax errors. */
export function soundValue({ value, errors }: PathMap): unknown {
  return errors.length === 0 ? value : undefined;
}
