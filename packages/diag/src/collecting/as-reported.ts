import { originals } from "../errors/links.js";
import type { Diagnostic } from "../model/diagnostic.js";

/** A caught diagnostic as it was before its error gave it excerpts. Any other is itself. */
export function asReported(diagnostic: Diagnostic): Diagnostic {
  return originals.get(diagnostic) ?? diagnostic;
}
