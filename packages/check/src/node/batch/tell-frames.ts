import type { Diagnostic } from "@x/diag";
import { render } from "@x/render-ansi";
import { highlight } from "@x/render-ansi/highlight";
import { detectOptions } from "@x/render-ansi/node";
import type { Sources } from "@x/source";
import type { SharedOptions } from "../../command/options/shared-options.js";

/** Draws on standard error what keeps a file from being checked. */
export function tellFrames(
  diagnostics: readonly Diagnostic[],
  sources: Sources,
  { color, width, unicode, context }: SharedOptions,
): void {
  const detected = detectOptions(process.stderr);
  const look = { color: color ?? detected.color, width: width ?? detected.width, unicode, context };
  process.stderr.write(
    `${render(diagnostics, sources, { ...look, highlight, fixes: "compact" })}\n\n`,
  );
}
