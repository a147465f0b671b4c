import type { Diagnostic } from "@x/diag";
import type { Sources } from "@x/source";
import { drawerFor, toDiagnostics } from "./draw.js";
import type { RenderOptions } from "./options.js";
import { LinkPainter } from "./paint/painter.js";

/**
 * Diagnostics as text for a terminal or a log, without a final line break. A label whose source is
 * unknown, or lacks its line, falls back to `file:line:column`, then to the file.
 *
 * @example
 * const source = new Source("a.js", "let x = y;");
 * const label = source.label({ start: 8, end: 9 }, "not found");
 * console.error(render({ severity: "error", message: "unknown name", labels: [label] }, source));
 */
export function render(
  diagnostics: Diagnostic | Iterable<Diagnostic>,
  sources?: Sources,
  options: RenderOptions = {},
): string {
  const painter = new LinkPainter(options);
  const draw = drawerFor(painter, sources, options);
  const drawn: string[] = [];
  for (const diagnostic of toDiagnostics(diagnostics)) {
    draw(diagnostic);
    drawn.push(painter.take());
  }
  return drawn.join("");
}
