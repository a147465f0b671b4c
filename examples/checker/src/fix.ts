import { writeFileSync } from "node:fs";
import { applyFixes } from "@x/diag";
import { encodeSource, Source, toPrintable } from "@x/source";
import { check } from "./index.js";

/** Applies each fix that has no rival, saves the file in its own encoding and says what changed. */
export function fixFile(source: Source, passes = 10): Source {
  const clear = check(source).filter(({ fixes }) => fixes?.length === 1);
  // Every fix here is a guess, so asking for fixes is asking for unsafe ones.
  const { files, applied } = applyFixes(clear, source, { unsafe: true });
  const [fixed] = files;
  if (!fixed) return source;

  writeFileSync(source.name, encodeSource(source, fixed.text));
  for (const { diagnostic, fix } of applied) {
    const { line, column } = source.positionAt(fix.edits[0]?.span?.start ?? 0);
    console.error(
      toPrintable(`fixed ${source.name}:${line}:${column}: ${diagnostic.message}: ${fix.message}`),
    );
  }
  // Reading on from the fixed text also finds what a syntax error was hiding.
  const next = new Source(source.name, fixed.text, { encoding: source.encoding });
  return passes > 1 ? fixFile(next, passes - 1) : next;
}
