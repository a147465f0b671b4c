import { applyFixes, type FixResult } from "@x/diag";
import type { WriteResult } from "@x/diag/node";
import { editSource, encodeSource } from "@x/source";
import { reasonOf } from "@x/source/internal-node";
import type { ProjectFiles } from "../io/project-files.js";

/** What writing would do, less the fixes of files that cannot be put in their encoding. */
export function rehearse(plan: FixResult, project: ProjectFiles): WriteResult {
  const unwritten = plan.files.flatMap(({ source, edits }) => {
    try {
      encodeSource(editSource(source, edits));
      return [];
    } catch (error) {
      return { file: source.name, reason: reasonOf(error) };
    }
  });
  const names = new Set(unwritten.map(({ file }) => file));
  const possible = plan.applied.filter(({ fix }) => !fix.edits.some(({ file }) => names.has(file)));
  const narrowed = possible.map(({ diagnostic, fix }) => ({ ...diagnostic, fixes: [fix] }));
  const { files } =
    names.size === 0 ? plan : applyFixes(narrowed, project.lookup, { unsafe: true });
  return { written: files, applied: possible, unwritten, warnings: [] };
}
