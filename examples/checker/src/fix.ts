import { applyFixes } from "@x/diag";
import { writeFixes } from "@x/diag/node";
import { editSource, toPrintable, type Source } from "@x/source";
import { check } from "./index.js";

/** Applies each fix that has no rival, saves the file in its own encoding and says what changed. */
export async function fixFile(source: Source, passes = 10): Promise<Source> {
  const clear = check(source).filter(({ fixes }) => fixes?.length === 1);
  // Every fix here is a guess, so asking for fixes is asking for unsafe ones.
  const { written, applied, unwritten, signal } = await writeFixes(
    applyFixes(clear, source, { unsafe: true }),
  );
  for (const { diagnostic, fix } of applied) {
    const { line, column } = source.positionAt(fix.edits[0]?.span?.start ?? 0);
    console.error(
      toPrintable(`fixed ${source.name}:${line}:${column}: ${diagnostic.message}: ${fix.message}`),
    );
  }
  if (signal) process.kill(process.pid, signal);
  if (unwritten[0]) throw new Error(`${source.name} was left alone: ${unwritten[0].reason}`);
  if (!written[0]) return source;

  // Reading on from the fixed text also finds what a syntax error was hiding.
  const next = editSource(source, written[0].edits);
  return passes > 1 ? fixFile(next, passes - 1) : next;
}
