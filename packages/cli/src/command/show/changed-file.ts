import type { Entry } from "@x/reports/internal";
import type { Lookup } from "@x/source";

/** The file that an entry shows to have changed. */
export function changedFile(entry: Entry, lookup: Lookup): string | undefined {
  if (entry.kind === "changed") return entry.file;
  if (entry.kind === "evidence") {
    const differs = !entry.matches && entry.proves !== "nothing";
    return differs && lookup(entry.file) ? entry.file : undefined;
  }
  if (entry.kind !== "diagnostic") return undefined;
  const { file, span, range } = entry.diagnostic.labels?.[0] ?? {};
  if (file === undefined || span || !range) return undefined;
  // Some tools put the end of a file on the line after its last.
  return range.start.line > (lookup(file)?.lineCount ?? Infinity) + 1 ? file : undefined;
}
