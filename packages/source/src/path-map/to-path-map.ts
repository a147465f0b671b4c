import type { Span } from "@x/span";
import { fitSpan } from "../boundaries.js";
import type { Source } from "../source.js";
import { PathMap, type SyntaxProblem } from "./path-map.js";
import { MAX_ERRORS, type TreeNode } from "./tree.js";

/** A parser's result as a map: errors fitted to the text, in order, and one for each place. */
export function toPathMap(
  source: Source,
  root: TreeNode | undefined,
  problems: readonly { readonly span: Span; readonly message: string }[],
): PathMap {
  const file = source.name;
  const errors = problems
    .map(({ span, message }) => ({ span: fitSpan(source.text, span.start, span.end), message }))
    .sort((a, b) => a.span.start - b.span.start)
    .filter((error, index, all) => error.span.start !== all[index - 1]?.span.start)
    .slice(0, MAX_ERRORS)
    .map(({ span, message }): SyntaxProblem => ({
      severity: "error",
      message,
      labels: [{ file, span }],
    }));
  const { start } = source.lineSpan(1);
  return new PathMap(root ?? { file, span: { start, end: start }, value: undefined }, errors);
}
