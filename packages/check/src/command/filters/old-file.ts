import { hasSamePaths, type Identity } from "./identity.js";
import { groupBy, type Ranked } from "./pairing.js";
import { isRewordingOf } from "./rewording.js";

/** A finding, old or current, as far as it is compared. */
export interface Compared extends Ranked {
  readonly identity: Identity;
}

/** An entry of the baseline. */
export interface OldEntry extends Compared {
  /** Whether a current finding has been paired with it. */
  isClaimed: boolean;
}

/** Rewordings are looked for among this many entries at one spot, which keeps the time linear. */
const MOST_TRIED = 20;

function keyOf({ identity }: Compared): string {
  return `${identity.code} ${identity.message}`;
}

/** What like findings in one checkout share. */
export function wholeKeyOf(finding: Compared): string {
  return `${keyOf(finding)}\n${finding.identity.paths.join()}`;
}

/** The entries of a baseline for one file. */
export class OldFile {
  readonly #entries: readonly OldEntry[];
  readonly #byKey: ReadonlyMap<string, readonly OldEntry[]>;
  readonly #byWholeKey: ReadonlyMap<string, readonly OldEntry[]>;
  #bySpot: Map<string, OldEntry[]> | undefined;

  constructor(entries: readonly OldEntry[]) {
    this.#entries = entries;
    this.#byKey = groupBy(entries, keyOf);
    this.#byWholeKey = groupBy(entries, wholeKeyOf);
  }

  /** The unclaimed entries that say what a finding says. */
  like(finding: Compared): OldEntry[] {
    const { paths } = finding.identity;
    const entries =
      this.#byWholeKey.get(wholeKeyOf(finding)) ?? this.#byKey.get(keyOf(finding)) ?? [];
    return entries.filter((old) => !old.isClaimed && hasSamePaths(old.identity.paths, paths));
  }

  /** An unclaimed entry at a finding's spot that says the same in other words. */
  rewordingOf(finding: Compared): OldEntry | undefined {
    const { text, line, column, rank, identity } = finding;
    const says = (old: OldEntry): boolean =>
      old.rank >= rank &&
      hasSamePaths(old.identity.paths, identity.paths) &&
      isRewordingOf(old.identity, identity);
    const spots = [`${line}:${column}`, `text ${text ?? ""}`, `line ${line}`, `column ${column}`];
    for (const spot of text ? spots : spots.filter((each) => !each.startsWith("text"))) {
      const entries = (this.#bySpot ??= this.#index()).get(spot) ?? [];
      while (entries.at(-1)?.isClaimed) entries.pop();
      const found = entries
        .slice(-MOST_TRIED)
        .findLast((old) => !old.isClaimed && mayBeAt(old, finding) && says(old));
      if (found) return found;
    }
    return undefined;
  }

  /** To be called when entries are no longer claimed. */
  reopen(): void {
    this.#bySpot = undefined;
  }

  /** The unclaimed entries by each of their spots, last first. */
  #index(): Map<string, OldEntry[]> {
    const spotted = this.#entries
      .filter(({ isClaimed }) => !isClaimed)
      .reverse()
      .flatMap((entry) => spotsOf(entry).map((spot) => ({ spot, entry })));
    const groups = [...groupBy(spotted, ({ spot }) => spot)];
    return new Map(groups.map(([spot, all]) => [spot, all.map(({ entry }) => entry)]));
  }
}

/** An entry that has the text of its line is known by that. Any other has only its numbers. */
function spotsOf({ text, line, column, isExact }: OldEntry): string[] {
  const byText = text ? [`text ${text}`] : [];
  const byNumbers = isExact && text ? [] : [`column ${column}`];
  return [`${line}:${column}`, ...byText, `line ${line}`, ...byNumbers];
}

function mayBeAt(old: OldEntry, { text }: Compared): boolean {
  return !old.isExact || text === undefined || old.text === text;
}
