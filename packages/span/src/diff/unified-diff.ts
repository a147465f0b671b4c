import { computeHunks, type Hunk, type HunkOptions } from "./hunks.js";

/** The names in a diff's header, and how much to show around a change. */
export interface UnifiedDiffOptions extends HunkOptions {
  /** The name after `---`, such as `a/app.js`. */
  readonly from: string;
  /** The name after `+++`, such as `b/app.js`. */
  readonly to: string;
}

const SIGNS = { context: " ", removed: "-", added: "+" };

/**
 * A patch that GNU `patch` and `git apply` accept, or `""` if the texts are equal.
 *
 * @example
 * const patch = unifiedDiff(before, after, { from: "a/sum.js", to: "b/sum.js" });
 */
export function unifiedDiff(before: string, after: string, options: UnifiedDiffOptions): string {
  const hunks = computeHunks(before, after, options);
  if (hunks.length === 0) return "";
  let patch = `--- ${formatName(options.from)}\n+++ ${formatName(options.to)}\n`;
  for (const hunk of hunks) {
    patch += `@@ -${formatLines(hunk.before)} +${formatLines(hunk.after)} @@\n`;
    for (const { kind, text } of hunk.lines) {
      patch += SIGNS[kind] + text;
      if (!text.endsWith("\n")) patch += "\n\\ No newline at end of file\n";
    }
  }
  return patch;
}

/** The format names an empty run by the line before it, and leaves out a count of 1. */
function formatLines({ line, count }: Hunk["before"]): string {
  return count === 1 ? `${line}` : `${count === 0 ? line - 1 : line},${count}`;
}

/** C-style quotes keep a name from forging a line, and a tab tells `patch` where its spaces end. */
function formatName(name: string): string {
  const escaped = name.replace(/["\\]|[\0-\x1f\x7f]/g, (special) =>
    special === '"' || special === "\\"
      ? `\\${special}`
      : `\\${special.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  if (escaped !== name || name.trim() !== name) return `"${escaped}"`;
  return name.includes(" ") ? `${name}\t` : name;
}
