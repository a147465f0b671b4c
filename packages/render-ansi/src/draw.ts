import type { Diagnostic } from "@x/diag";
import { normalize } from "@x/diag/internal";
import type { Sources } from "@x/source";
import type { Sink } from "./look/sink.js";
import { contextFor, type RenderOptions } from "./options.js";
import { styleNamed } from "./styles/styles.js";

/** Writes diagnostics one after another, with the blank row that their style puts between them. */
export function drawerFor(
  sink: Sink,
  sources: Sources | undefined,
  options: RenderOptions,
): (diagnostic: Diagnostic) => void {
  const { draw, isSpaced } = styleNamed(options.style);
  const context = contextFor(sources, options);
  return (diagnostic) => {
    if (isSpaced && sink.rowCount > 0) sink.row();
    draw(sink, diagnostic, context);
  };
}

/** What a caller passed, as diagnostics that have their declared types. */
export function toDiagnostics(given: Diagnostic | Iterable<Diagnostic>): Iterable<Diagnostic> {
  // An error has a message and a stack too, so an untyped caller can take it for a diagnostic.
  if (given instanceof Error) {
    throw new TypeError(
      "an Error is no diagnostic: use findDiagnostics or toDiagnostic of @x/diag",
    );
  }
  return normalize(given);
}
