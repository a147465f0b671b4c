import type { Label } from "@x/diag";
import type { Source } from "@x/source";

/** A minified file would otherwise be copied into every one of its findings. */
export const MAX_EXCERPT = 4096;

/** Adds the lines that a label covers, from a text that the report quotes and we cannot open. */
export function withExcerpt(label: Label, quoted: Source): Label {
  if (!label.range || !quoted.hasLine(label.range.start.line)) return label;
  const { line } = label.range.start;
  const { start } = quoted.lineSpan(line);
  const { end } = quoted.lineSpan(label.range.end?.line ?? line);
  if (end - start > MAX_EXCERPT) return label;
  return { ...label, excerpt: { line, text: quoted.text.slice(start, end) } };
}
