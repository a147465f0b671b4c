import type { Label } from "@x/diag";
import { excerptOf } from "@x/diag/internal";
import type { Source } from "@x/source";
import { compact } from "../core/compact.js";

/** A minified file would otherwise be copied into every one of its findings. */
export const MAX_EXCERPT = 4096;

/** Adds the lines that a label covers, from a text that the report quotes. */
export function withExcerpt(label: Label, quoted: Source): Label {
  return compact({ ...label, excerpt: label.range && excerptOf(label.range, quoted, MAX_EXCERPT) });
}
