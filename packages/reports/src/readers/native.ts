import type { Diagnostic, Label } from "@x/diag";
import { hashText, parseJson, parseJsonLines } from "@x/render-json";
import type { Source } from "@x/source";
import { compact } from "../report/compact.js";
import { targetOf, type Context, type Emit } from "../report/context.js";

const hashes = new WeakMap<Source, string>();

/** Reads our own JSON: a whole report, or one of its JSON Lines. */
export function readNative(text: string, isLine: boolean, context: Context, emit: Emit): void {
  const report = isLine ? parseJsonLines(text.replaceAll("\n", " ")) : parseJson(text);
  for (const { file: name, hash } of report.files) {
    const { file, source } = targetOf(name, context);
    if (source && !hashes.has(source)) hashes.set(source, hashText(source.text));
    const matches = source !== undefined && hashes.get(source) === hash;
    emit({ kind: "evidence", file, matches, proves: "file" });
  }
  for (const diagnostic of report.diagnostics) {
    emit({ kind: "diagnostic", diagnostic: renameFiles(diagnostic, context.nameOf) });
  }
}

function renameFiles(diagnostic: Diagnostic, nameOf: Context["nameOf"]): Diagnostic {
  const rename = <T extends Pick<Label, "file">>(place: T): T => {
    const file = nameOf(place.file);
    return file === place.file ? place : { ...place, file };
  };
  const { labels, notes, fixes, cause } = diagnostic;
  return {
    ...diagnostic,
    ...compact({
      labels: labels?.map(rename),
      notes: notes?.map((note) =>
        note.labels ? { ...note, labels: note.labels.map(rename) } : note,
      ),
      fixes: fixes?.map((fix) => ({ ...fix, edits: fix.edits.map(rename) })),
      cause: cause && renameFiles(cause, nameOf),
    }),
  };
}
