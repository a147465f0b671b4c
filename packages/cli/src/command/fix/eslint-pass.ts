import type { Diagnostic, FileEdit } from "@x/diag";
import { toolCalled } from "@x/reports/internal";
import type { Span } from "@x/span";

/**
 * Chooses ESLint's fixes as one pass of `eslint --fix` does: in order of place, and none that even
 * touches the one before. Rules rely on that to keep their fixes apart. The rest are `deferred`.
 */
export function planEslintPass(diagnostics: readonly Diagnostic[]): {
  now: Diagnostic[];
  deferred: Diagnostic[];
} {
  const others: Diagnostic[] = [];
  const candidates: { diagnostic: Diagnostic; file: string; span: Span }[] = [];
  for (const diagnostic of diagnostics) {
    const edit = ownEdit(diagnostic);
    if (edit?.span) candidates.push({ diagnostic, file: edit.file, span: edit.span });
    else others.push(diagnostic);
  }
  candidates.sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);

  const chosen: Diagnostic[] = [];
  const deferred: Diagnostic[] = [];
  const reached = new Map<string, number>();
  for (const { diagnostic, file, span } of candidates) {
    if (span.start <= (reached.get(file) ?? -1)) {
      deferred.push(diagnostic);
      continue;
    }
    reached.set(file, span.end);
    chosen.push(diagnostic);
  }
  return { now: [...chosen, ...others], deferred };
}

function ownEdit({ tool, fixes }: Diagnostic): FileEdit | undefined {
  const fix = fixes?.[0];
  const isOwn = fix?.applicability === "safe" && toolCalled(tool)?.keepsFixesApart;
  return isOwn ? fix.edits[0] : undefined;
}
