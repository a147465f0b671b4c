// Finds the fixes whose result is already in the file, as it is when a report is used twice.
import { resolveFix, type Fix } from "@x/diag";
import type { Lookup, Source } from "@x/source";
import type { Edit } from "@x/span";

interface OwnedEdit extends Edit {
  readonly fix: Fix;
}

const growthOf = ({ start, end, text }: Edit): number => text.length - (end - start);

/** What a report's fixes for one file come to, if some of them already stand there. */
export interface Standing {
  readonly fixes: ReadonlySet<Fix>;
  /** The others whose places may have moved because of that. */
  readonly doubtful: ReadonlySet<Fix>;
}

export function findStanding(fixes: readonly Fix[], source: Source, lookup: Lookup): Standing {
  const edits = fixes
    .flatMap((fix) => editsIn(fix, source, lookup))
    .sort((a, b) => a.start - b.start);
  const growing = new Set<Fix>();
  const missing = new Set<Fix>();
  const shift = { inFile: 0, inLine: 0, line: 0 };
  for (const edit of edits) {
    const line = source.lineAt(edit.start);
    if (line !== shift.line) shift.inLine = 0;
    // Earlier edits have moved an offset, and a column if they were on its line.
    const starts = [edit.start, edit.start + shift.inFile, edit.start + shift.inLine];
    if (!starts.some((start) => source.text.startsWith(edit.text, start))) missing.add(edit.fix);
    // Shorter text may be the start of what it replaces, so only longer text shows anything.
    if (growthOf(edit) > 0) growing.add(edit.fix);
    shift.inFile += growthOf(edit);
    shift.inLine += growthOf(edit);
    shift.line = line;
  }

  const standing = new Set([...growing].filter((fix) => !missing.has(fix)));
  const done = edits.filter(({ fix }) => standing.has(fix));
  const doneLines = new Set(done.map(({ start }) => source.lineAt(start)));
  const addsLines = done.some(({ text }) => /[\r\n]/.test(text));
  const isSafe = (edit: Edit): boolean =>
    growthOf(edit) > 0 && !addsLines && !doneLines.has(source.lineAt(edit.start));
  const doubtful =
    done.length === 0 ? [] : edits.filter((edit) => !standing.has(edit.fix) && !isSafe(edit));
  return { fixes: standing, doubtful: new Set(doubtful.map(({ fix }) => fix)) };
}

function editsIn(fix: Fix, source: Source, lookup: Lookup): OwnedEdit[] {
  const resolution = resolveFix(fix, lookup);
  const own = resolution.ok
    ? resolution.files.find((file) => file.source.name === source.name)
    : undefined;
  return own?.edits.map((edit) => ({ ...edit, fix })) ?? [];
}
