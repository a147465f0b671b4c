import { codeFrameColumns } from "./code-frame-columns.js";
import type { BabelCodeFrameOptions } from "./types.js";

let hasWarned = false;

/** The older form of `codeFrameColumns`. As in Babel, its first use gives a deprecation warning. */
export function codeFrame(
  text: string,
  line: number,
  column: number | null,
  options?: BabelCodeFrameOptions,
): string {
  if (!hasWarned) {
    hasWarned = true;
    const warning = "The default export of the code frame is deprecated: use `codeFrameColumns`.";
    // A bundler's stand-in for `process` may lack the method.
    const host = globalThis.process as Partial<NodeJS.Process> | undefined;
    host?.emitWarning?.(warning, "DeprecationWarning");
  }
  return codeFrameColumns(text, { start: { line, column: Math.max(Number(column), 0) } }, options);
}
