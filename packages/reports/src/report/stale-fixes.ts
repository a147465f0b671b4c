import type { Fix } from "@x/diag";
import type { Lookup, Source } from "@x/source";
import type { Emit } from "./context.js";

/**
 * Makes a fix `display` only, where the report shows that it was made for other text. Whoever gets
 * the diagnostics next no longer has the report's evidence, and would apply it.
 */
export function disarmStaleFixes(lookup: Lookup, emit: Emit): Emit {
  const changed = new WeakSet<Source>();
  const isStale = (fix: Fix): boolean =>
    fix.edits.some(({ file }) => {
      const source = lookup(file);
      return source !== undefined && changed.has(source);
    });

  return (entry) => {
    if (entry.kind === "evidence" && !entry.matches) {
      const source = lookup(entry.file);
      if (source) changed.add(source);
    }
    if (entry.kind !== "diagnostic" || !entry.diagnostic.fixes?.some(isStale)) {
      emit(entry);
      return;
    }
    const fixes = entry.diagnostic.fixes.map((fix): Fix =>
      isStale(fix) ? { ...fix, applicability: "display" } : fix,
    );
    emit({ kind: "diagnostic", diagnostic: { ...entry.diagnostic, fixes } });
  };
}
