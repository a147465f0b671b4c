import type { Diagnostic } from "@x/diag";
import { Source, type Lookup } from "@x/source";
import { visible } from "@x/reports/internal";
import type { Context, Entry } from "@x/reports/internal";
import { openInput, readWhole } from "./input.js";

/** A finding, as far as it is compared. */
interface Finding {
  readonly line: number;
  readonly column: number;
  /** The line that it is on, less its blanks. An old report may not say. */
  readonly text: string | undefined;
  /** Whether a different text makes it a different finding. */
  readonly isExact: boolean;
}

/** The old findings that share a file, a code and a message. */
interface Group {
  readonly all: Finding[];
  unclaimed: Set<Finding>;
  /** Places that were matched in an earlier batch, which a watcher reports again. */
  readonly known: Set<string>;
  /** What `unclaimed` and `known` hold for. */
  version: unknown;
}

const TEXT_LENGTH = 1000;

/**
 * Tells new findings from those of an older report. The old report's lines belong to text that may
 * be gone, so findings are paired by the source that it quotes, and failing that by their number.
 */
export class Baseline {
  readonly #groups = new Map<string, Group>();
  readonly #lookup: Lookup;
  readonly #versionOf: (file: string) => unknown;

  private constructor(lookup: Lookup, versionOf: (file: string) => unknown) {
    this.#lookup = lookup;
    this.#versionOf = versionOf;
  }

  /** Reads the old report, in whatever format. `versionOf` changes when a file is saved. */
  static async read(
    path: string,
    context: Context,
    versionOf: (file: string) => unknown,
  ): Promise<Baseline> {
    const baseline = new Baseline(context.lookup, versionOf);
    const texts = new Map<string, Source | undefined>();
    const quotes = new Map<string, Pick<Finding, "text" | "isExact">>();

    await readWhole(openInput(path), { ...context, from: "auto" }, (entry) => {
      if (entry.kind === "evidence") {
        const { file, line, text, proves, matches } = entry;
        if (line !== undefined) quotes.set(`${line}:${file}`, { text, isExact: proves === "line" });
        else if (text !== undefined) texts.set(file, new Source(file, text));
        else if (proves === "file") texts.set(file, matches ? context.lookup(file) : undefined);
      }
      if (entry.kind !== "diagnostic") return;
      const { file = "", range, excerpt } = entry.diagnostic.labels?.[0] ?? {};
      const { line = 0, column = 0 } = range?.start ?? {};
      const whole = line > 0 ? texts.get(file)?.lineText(line) : undefined;
      const exact =
        whole ?? (excerpt && new Source(file, excerpt.text).lineText(line - excerpt.line + 1));
      const { text, isExact = false } =
        exact === undefined
          ? (quotes.get(`${line}:${file}`) ?? {})
          : { text: exact, isExact: true };
      baseline.#add(entry.diagnostic, { line, column, text: text && essence(text), isExact });
    });
    return baseline;
  }

  /** The entries, less the findings that the old report has too. */
  filter(entries: readonly Entry[]): Entry[] {
    const batches = new Map<Group, Map<Finding, Entry>>();
    const old = new Set<Entry>();
    for (const entry of entries) {
      const group = entry.kind === "diagnostic" && this.#groups.get(keyOf(entry.diagnostic));
      if (!group) continue;
      const { file = "", range } = entry.diagnostic.labels?.[0] ?? {};
      const { line = 0, column = 0 } = range?.start ?? {};
      let batch = batches.get(group);
      if (!batch) {
        batches.set(group, (batch = new Map<Finding, Entry>()));
        renew(group, this.#versionOf(file));
      }
      const text = line > 0 ? this.#lookup(file)?.lineText(line) : undefined;
      const finding = { line, column, text: text && essence(text), isExact: true };
      if (group.known.has(placeOf(finding))) old.add(entry);
      else batch.set(finding, entry);
    }

    for (const [group, batch] of batches) {
      const fresh = new Set(batch.keys());
      claim(group.unclaimed, fresh);
      for (const [finding, entry] of batch) {
        if (fresh.has(finding)) continue;
        old.add(entry);
        group.known.add(placeOf(finding));
      }
    }
    return entries.filter((entry) => !old.has(entry));
  }

  #add(diagnostic: Diagnostic, finding: Finding): void {
    const key = keyOf(diagnostic);
    let group = this.#groups.get(key);
    if (!group) {
      group = { all: [], unclaimed: new Set(), known: new Set(), version: Symbol() };
      this.#groups.set(key, group);
    }
    group.all.push(finding);
  }
}

function renew(group: Group, version: unknown): void {
  if (group.version === version) return;
  group.version = version;
  group.unclaimed = new Set(group.all);
  group.known.clear();
}

/** Some messages name a line, which moves with the code. */
function keyOf({ labels, code, message }: Diagnostic): string {
  return JSON.stringify([labels?.[0]?.file, code, message.replace(/\b(line|column) \d+/g, "$1")]);
}

function placeOf({ line, column }: Finding): string {
  return `${line}:${column}`;
}

function essence(line: string): string {
  return visible(line.slice(0, TEXT_LENGTH));
}

/** Pairs old findings with current ones, the surest pairs first, and removes both from their sets. */
function claim(old: Set<Finding>, current: Set<Finding>): void {
  pairBy(old, current, ({ text }) => text);
  const hasNoText = [...current].some(({ text }) => text === undefined);
  const loose = new Set([...old].filter(({ isExact }) => hasNoText || !isExact));
  for (const finding of loose) old.delete(finding);
  pairBy(loose, current, ({ column }) => column);
  pairBy(loose, current, () => "");
  for (const finding of loose) old.add(finding);
}

function pairBy(
  old: Set<Finding>,
  current: Set<Finding>,
  keyOf: (finding: Finding) => unknown,
): void {
  if (old.size === 0 || current.size === 0) return;
  const sides = new Map<unknown, [Finding[], Finding[]]>();
  for (const [side, findings] of [old, current].entries()) {
    for (const finding of findings) {
      const key = keyOf(finding);
      if (key === undefined) continue;
      if (!sides.has(key)) sides.set(key, [[], []]);
      sides.get(key)?.[side]?.push(finding);
    }
  }
  for (const [before, after] of sides.values()) {
    for (const paired of pairInOrder(before, after))
      if (!old.delete(paired)) current.delete(paired);
  }
}

/** All of the shorter list, and for each of them the nearest of the longer that keeps the order. */
function* pairInOrder(a: Finding[], b: Finding[]): Iterable<Finding> {
  const [few, many] = a.length <= b.length ? [a, b] : [b, a];
  for (const list of [few, many]) list.sort((x, y) => x.line - y.line || x.column - y.column);
  let spare = many.length - few.length;
  let next = 0;
  for (const finding of few) {
    const distance = (index: number): number =>
      Math.abs((many[index]?.line ?? Infinity) - finding.line);
    for (; spare > 0 && distance(next + 1) < distance(next); spare--) next++;
    yield finding;
    yield* many.slice(next, ++next);
  }
}
