import { resolvePlace, type Lookup } from "@x/source";
import { compareLocations, type Location } from "@x/span";
import type { Diagnostic } from "./diagnostic.js";

/** A stable sort by anchor. Diagnostics without one come first, as those about a whole file do in it. */
export function sortByAnchor(diagnostics: readonly Diagnostic[], lookup: Lookup): Diagnostic[] {
  const unplaced: Diagnostic[] = [];
  const placed: { readonly diagnostic: Diagnostic; readonly anchor: Location }[] = [];
  for (const diagnostic of diagnostics) {
    const anchor = diagnostic.labels?.[0];
    if (!anchor) {
      unplaced.push(diagnostic);
      continue;
    }
    // Lines and offsets can only be compared through the text.
    const source = !anchor.span && anchor.range ? lookup(anchor.file) : undefined;
    const span = source ? resolvePlace(anchor, source).span : anchor.span;
    placed.push({ diagnostic, anchor: span ? { file: anchor.file, span } : anchor });
  }
  placed.sort((a, b) => compareLocations(a.anchor, b.anchor));
  return unplaced.concat(placed.map(({ diagnostic }) => diagnostic));
}
