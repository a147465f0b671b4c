import type { Diagnostic } from "@x/diag";
import { stableMessage } from "@x/diag/internal";
import { resolvePlace, type Source } from "@x/source";
import { computeEdits, type Edit, type Span } from "@x/span";

/** Some findings, and the text that they are about. */
export interface Findings {
  readonly source: Source;
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Those findings of a text that fixes have changed which were hidden before. The filters speak of the
 * file on the disk, so what they hid is followed through the edits. Each hides at most one.
 */
export function stillHidden(hidden: Findings, now: Findings): Set<Diagnostic> {
  const found = new Set<Diagnostic>();
  if (hidden.diagnostics.length === 0) return found;
  const move = moverFor(computeEdits(hidden.source.text, now.source.text));
  const alike = new Map<string, Map<Diagnostic, number>>();
  for (const diagnostic of now.diagnostics) {
    const group = alike.get(keyOf(diagnostic)) ?? new Map<Diagnostic, number>();
    alike.set(keyOf(diagnostic), group.set(diagnostic, startOf(diagnostic, now.source)));
  }
  for (const old of hidden.diagnostics) {
    const isHere = old.labels?.[0]?.file === hidden.source.name;
    const { start, end } = isHere ? move(startOf(old, hidden.source)) : { start: 0, end: 0 };
    const group = alike.get(keyOf(old));
    for (const [diagnostic, at] of group ?? []) {
      if (at < start || at > end) continue;
      found.add(diagnostic);
      group?.delete(diagnostic);
      break;
    }
  }
  return found;
}

function keyOf({ code, message }: Diagnostic): string {
  return `${code ?? ""}\n${stableMessage(message)}`;
}

function startOf({ labels }: Diagnostic, source: Source): number {
  const anchor = labels?.[0];
  return anchor?.file === source.name ? resolvePlace(anchor, source).span.start : 0;
}

/** Where an offset may be after sorted edits: at one place, or anywhere in an edit that touches it. */
function moverFor(edits: readonly Edit[]): (offset: number) => Span {
  return (offset) => {
    let growth = 0;
    for (const { start, end, text } of edits) {
      if (offset < start) break;
      if (offset <= end) return { start: start + growth, end: start + growth + text.length };
      growth += text.length - (end - start);
    }
    return { start: offset + growth, end: offset + growth };
  };
}
