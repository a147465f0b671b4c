import type { Diagnostic, Label, Note } from "@x/diag";
import type { Finding } from "../diagnosing/findings.js";

/** Makes one diagnostic of those for a value that aliases repeat, or that breaks several rules. */
export class OneAPlace {
  readonly #byPlace = new Map<
    string,
    { first: Diagnostic; uses: Map<string, Label>; more: Set<string> }
  >();

  has(place: string, finding: Finding): boolean {
    return this.#byPlace.has(idOf(place, finding));
  }

  /** The first for a place gives the message, so they must come in the order of `mostTellingFirst`. */
  add(place: string, finding: Finding, diagnostic: Diagnostic): void {
    const id = idOf(place, finding);
    const group = this.#byPlace.get(id) ?? {
      first: diagnostic,
      uses: new Map<string, Label>(),
      more: new Set<string>(),
    };
    this.#byPlace.set(id, group);

    const useCount = group.uses.size;
    for (const label of diagnostic.labels?.slice(1) ?? [])
      group.uses.set(JSON.stringify(label), label);
    const isSameUse = group.uses.size === useCount;
    // Once a value is of the wrong kind, the rules that it breaks follow from that.
    const addsRule =
      finding.mistake.custom !== undefined || (group.first.code === "invalid-value" && isSameUse);
    if (addsRule && diagnostic.message !== group.first.message) group.more.add(diagnostic.message);
  }

  get diagnostics(): Diagnostic[] {
    return Array.from(this.#byPlace.values(), ({ first, uses, more }) => {
      const [anchor] = first.labels ?? [];
      const rules = Array.from(more, (message): Note => ({ kind: "note", message }));
      const notes = [...rules, ...(first.notes ?? [])];
      return {
        ...first,
        ...(anchor && { labels: [anchor, ...uses.values()] }),
        ...(notes.length > 0 && { notes }),
      };
    });
  }
}

function idOf(place: string, { mistake, severity }: Finding): string {
  const which = "keys" in mistake ? mistake.keys : mistake.kind === "unknown";
  return JSON.stringify([place, which, severity]);
}

/** Of several things that are wrong with one value, a list of what is allowed says the most. */
export function mostTellingFirst(findings: readonly Finding[]): Finding[] {
  const rankOf = ({ mistake }: Finding): number => {
    if (mistake.kind !== "mismatch") return 2;
    return mistake.values.length > 0 ? 0 : 1;
  };
  return [...findings].sort((a, b) => rankOf(a) - rankOf(b));
}
