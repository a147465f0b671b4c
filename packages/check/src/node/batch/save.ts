import { resolve } from "node:path";
import type { ChosenFix } from "@x/diag";
import type { WriteResult } from "@x/diag/node";
import { resolvePlace } from "@x/source";
import { formatLocation } from "@x/span";
import type { Mended } from "../../checker/mend.js";
import { writePatch } from "../../command/fix/patch.js";
import { rehearse } from "../../command/fix/rehearse.js";
import type { Output } from "../../command/io/output.js";
import type { ProjectFiles } from "../../command/io/project-files.js";
import type { BatchOptions } from "./options.js";

/** Where fixed text can go. */
export interface Destination {
  readonly options: BatchOptions;
  readonly project: ProjectFiles;
  readonly stdout: Output;
}

/** Writes a file's fixes to the disk, or prints them as a patch. Standard input is only tried. */
export async function save(
  { result }: Mended,
  { options, project, stdout }: Destination,
): Promise<WriteResult> {
  if (!options.diff && options.stdinName === undefined) {
    const { writeFixes } = await import("@x/diag/node");
    return writeFixes(result, { pathOf: (name) => resolve(project.root, name) });
  }
  const rehearsed = rehearse(result, project);
  if (options.diff) await writePatch(rehearsed.written, options, stdout);
  return rehearsed;
}

/** A line for each fix that may have changed what the code means, so that it can be looked at. */
export function describeUnsafe(applied: readonly ChosenFix[], { sourceOf }: Mended): string[] {
  return applied.flatMap(({ diagnostic, fix }) => {
    const source = sourceOf(diagnostic);
    const [edit] = fix.edits;
    if (fix.applicability !== "unsafe" || !source || !edit) return [];
    const { start } = resolvePlace(edit, source).range;
    const place = formatLocation({ file: source.name, range: { start } });
    return `fixed ${place}: ${diagnostic.message}: ${fix.message}`;
  });
}
