import type { Label } from "@x/diag";
import { fromFileUri, toFileUri, toLookup, type Lookup, type Sources } from "@x/source";
import { toLspRange, type LspRange, type Unit } from "@x/span";
import { locate } from "../locate.js";
import { isUri, NO_FILE, perFile } from "../paths.js";
import type { LspOptions } from "./types.js";

/** Names files and places as one client sees them. */
export class Workspace {
  readonly lookup: Lookup;
  readonly encoding: Unit;
  /** Stands in for the anchor of a diagnostic without labels. */
  readonly defaultAnchor: Label;
  /** A file's URI. Clients spell them differently, so the first spelling met is used throughout. */
  readonly uriOf: (file: string) => string;

  constructor(sources: Sources | undefined, options: LspOptions) {
    const { root = "/", encoding = "utf-16", defaultFile = NO_FILE } = options;
    const spellings = new Map<string, string>();
    this.lookup = toLookup(sources);
    this.encoding = encoding;
    this.defaultAnchor = { file: defaultFile };
    this.uriOf = perFile((file) => {
      const uri = isUri(file) ? file : toFileUri(file, { root });
      const path = fromFileUri(uri) ?? uri;
      if (!spellings.has(path)) spellings.set(path, uri);
      return spellings.get(path) ?? uri;
    });
  }

  /** A label's range. A whole file is marked at its start rather than underlined throughout. */
  rangeOf(label: Label): LspRange {
    const place = locate(label, this.lookup, this.encoding);
    if (place.precision === "file") {
      return toLspRange({ start: { line: 1, column: 1 }, end: { line: 1, column: 1 } });
    }
    if (place.precision === "column" || place.hasText) return toLspRange(place.range);
    const { start, end } = place.range;
    return toLspRange({ start, end: { line: end.line + 1, column: 1 } });
  }
}
