// Two fixes that each delete a statement may together leave a Python block empty, which does not
// parse. Ruff knows which of its fixes to keep apart, but its JSON does not say.
import type { Diagnostic, FileEdit, Fix } from "@x/diag";
import type { Lookup, Source } from "@x/source";
import { indentOf } from "../places/lines.js";

/** How far a statement that stays is looked for. A longer run of deleted lines counts as none. */
const FARTHEST = 200;
const NO_CODE = /^\s*(?:#|$)/;

/** Gives a function that lets the fix which would empty a block be only shown, until the next run. */
export function keepBlocksFilled(lookup: Lookup): (diagnostic: Diagnostic) => Diagnostic {
  const deletedBySource = new WeakMap<Source, Set<number>>();

  const emptiesBlock = ({ file, span, text }: FileEdit): boolean => {
    const source = lookup(file);
    if (!source || !span || text !== "") return false;
    const [first, last] = [
      source.lineAt(span.start),
      source.lineAt(Math.max(span.end - 1, span.start)),
    ];
    const indent = indentOf(source.lineText(first));
    const isWholeLines =
      span.start === source.lineSpan(first).start && span.end >= source.lineSpan(last).end;
    if (!isWholeLines || indent === 0 || NO_CODE.test(source.lineText(first))) return false;

    const deleted = deletedBySource.get(source) ?? new Set<number>();
    deletedBySource.set(source, deleted);
    const hasSibling = (from: number, step: number): boolean => {
      for (
        let line = from;
        source.hasLine(line) && Math.abs(line - from) < FARTHEST;
        line += step
      ) {
        const row = source.lineText(line);
        if (!deleted.has(line) && !NO_CODE.test(row)) return indentOf(row) >= indent;
      }
      return false;
    };
    if (!hasSibling(first - 1, -1) && !hasSibling(last + 1, 1)) return true;
    for (let line = first; line <= last; line++) deleted.add(line);
    return false;
  };

  const guard = (fix: Fix): Fix =>
    fix.edits.some(emptiesBlock) ? { ...fix, applicability: "display" } : fix;
  return (diagnostic) =>
    diagnostic.fixes ? { ...diagnostic, fixes: diagnostic.fixes.map(guard) } : diagnostic;
}
