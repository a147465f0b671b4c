import type { Label } from "@x/diag";
import { fromFileUri, toFileUri, toLookup, type Lookup, type Sources } from "@x/source";
import { toLspRange, type LspRange, type Range, type Unit } from "@x/span";
import { afterBom, rangeOfLabel } from "../ranges.js";
import { isUri, NO_FILE, perFile } from "../paths.js";
import type { LspOptions } from "./types.js";

/** Names files and places as one client sees them. */
export class ClientView {
  readonly lookup: Lookup;
  readonly unit: Unit;
  /** Stands in for the anchor of a diagnostic without labels. */
  readonly defaultAnchor: Label;
  /** A file's URI. Clients spell them differently, so the first spelling met is used throughout. */
  readonly uriOf: (file: string) => string;
  readonly #countBom: boolean;

  constructor(sources: Sources | undefined, options: LspOptions) {
    const { root = "/", unit = "utf-16", defaultFile = NO_FILE } = options;
    const spellings = new Map<string, string>();
    this.lookup = toLookup(sources);
    this.unit = unit;
    this.#countBom = options.countBom ?? false;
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
    const place = rangeOfLabel(label, this.lookup, this.unit);
    if (place.precision === "file") {
      return toLspRange({ start: { line: 1, column: 1 }, end: { line: 1, column: 1 } });
    }
    if (place.precision === "column" || place.hasText)
      return this.toClient(place.range, label.file);
    const { start, end } = place.range;
    return toLspRange({ start, end: { line: end.line + 1, column: 1 } });
  }

  /** A range of a file as the client counts it. */
  toClient(range: Range, file: string): LspRange {
    return toLspRange(this.#countBom ? afterBom(range, this.lookup(file), this.unit) : range);
  }
}
