import type { Diagnostic, Label, Severity } from "@x/diag";
import { locate } from "@x/diag/internal";
import type { ProjectFiles } from "../io/project-files.js";
import {
  findOldRoot,
  identityOf,
  type Identity,
  type ReadWording,
  type Wording,
} from "./identity.js";
import { OldFile, wholeKeyOf, type Compared, type OldEntry } from "./old-file.js";
import { essence, type OldFinding } from "./old-finding.js";
import { groupBy, pair, type Occurrence } from "./pairing.js";

/** Most formats lose the difference between the severities that share a rank. */
const RANKS: Record<Severity, number> = { fatal: 2, error: 2, warning: 1, info: 0, hint: 0 };

/** A finding of this run. */
interface Current extends Compared {
  readonly diagnostic: Diagnostic;
  readonly file: string;
}

/** What the findings in one version of a file have been paired with. */
interface Claims {
  readonly version: unknown;
  readonly entries: OldEntry[];
  /** The findings that were paired in an earlier batch, which a watcher reports again. */
  readonly known: Set<string>;
}

/** Tells new findings from those of an older report. */
export class Baseline {
  readonly #entries: readonly OldEntry[];
  readonly #files = new Map<string, OldFile>();
  readonly #claims = new Map<string, Claims>();
  readonly #linesOf = new Map<string, ReadonlySet<string | undefined>>();
  readonly #project: ProjectFiles;
  readonly #readWording: ReadWording;

  constructor(findings: readonly OldFinding[], project: ProjectFiles, readWording: ReadWording) {
    this.#readWording = readWording;
    this.#project = project;
    const slashed = (file: string): string => file.replaceAll("\\", "/");
    const files = new Set(findings.map(({ file }) => slashed(file)));
    const oldRoot = findOldRoot(files, (name) => typeof project.open(name) === "object");
    const entries = findings.map((finding) => {
      const isMoved = oldRoot !== undefined && slashed(finding.file).startsWith(oldRoot);
      const file = isMoved ? slashed(finding.file).slice(oldRoot.length) : finding.file;
      const rank = RANKS[finding.severity ?? "error"];
      const identity = this.#identityOf(finding);
      return { ...finding.occurrence, file, rank, identity, isClaimed: false };
    });
    this.#entries = entries;
    for (const [file, own] of groupBy(entries, ({ file }) => file)) {
      this.#files.set(file, new OldFile(own));
    }
  }

  /** How many of the old findings have not been met. */
  get unmet(): number {
    return this.#entries.filter(({ isClaimed }) => !isClaimed).length;
  }

  /** Those of some findings that the old report has too. Like findings must come in one call. */
  knownAmong(
    diagnostics: readonly Diagnostic[],
    printedNameOf: (diagnostic: Diagnostic) => string | undefined,
  ): Set<Diagnostic> {
    const all = diagnostics.map((diagnostic) => this.#toCurrent(diagnostic));
    const repeated = all.filter((each) => this.#claimsOf(each.file).known.has(markOf(each)));
    const known = new Set(repeated.map(({ diagnostic }) => diagnostic));
    const open = (): Current[] => all.filter(({ diagnostic }) => !known.has(diagnostic));
    const claim = (finding: Current, entry: OldEntry | undefined): void => {
      if (!entry) return;
      const claims = this.#claimsOf(finding.file);
      entry.isClaimed = true;
      claims.entries.push(entry);
      claims.known.add(markOf(finding));
      known.add(finding.diagnostic);
    };

    for (const like of groupsOf(open())) {
      const old = this.#files.get(like[0].file)?.like(like[0]) ?? [];
      for (const [finding, entry] of pair(old, like)) claim(finding, entry);
    }
    for (const finding of open()) {
      const reworded = this.#files.get(finding.file)?.rewordingOf(finding);
      claim(finding, reworded ?? this.#atSecondLabel(finding));
    }
    for (const like of groupsOf(open())) {
      const printedName = printedNameOf(like[0].diagnostic);
      if (printedName === undefined) continue;
      for (const [finding, entry] of this.#pairAsPrinted(like, printedName)) claim(finding, entry);
    }
    return known;
  }

  /** An earlier release anchored an error inside a library there, and not at the user's line. */
  #atSecondLabel(finding: Current): OldEntry | undefined {
    const label = finding.diagnostic.labels?.[1];
    if (!label || label.file === finding.file) return undefined;
    return this.#files.get(label.file)?.rewordingOf({ ...finding, ...this.#occurrenceAt(label) });
  }

  /**
   * An earlier release took a package's names from the root, so the line that it quotes is that of
   * the root's file, if there is one. An entry whose line has left that file was really about it.
   */
  #pairAsPrinted(like: readonly [Current, ...Current[]], name: string): Map<Current, OldEntry> {
    const source = this.#project.lookup(name);
    const lines = this.#linesOf.get(name) ?? new Set(source?.text.split(/\r\n?|\n/).map(essence));
    this.#linesOf.set(name, lines);
    const entries = (this.#files.get(name)?.like(like[0]) ?? []).filter(
      ({ text }) => !source || !text || lines.has(text),
    );
    const unquoted = entries.map((entry) => ({ ...entry, text: undefined, isExact: false, entry }));
    return new Map([...pair(unquoted, like)].map(([finding, { entry }]) => [finding, entry]));
  }

  /** A file's claims, given up if it has been saved since the last batch. */
  #claimsOf(file: string): Claims {
    const opened = this.#project.open(file);
    const version = typeof opened === "string" ? opened : opened.stats.ctimeNs;
    const earlier = this.#claims.get(file);
    if (earlier?.version === version) return earlier;
    for (const entry of earlier?.entries ?? []) entry.isClaimed = false;
    if (earlier) for (const each of this.#files.values()) each.reopen();
    const claims = { version, entries: [], known: new Set<string>() };
    this.#claims.set(file, claims);
    return claims;
  }

  #toCurrent(diagnostic: Diagnostic): Current {
    const anchor = diagnostic.labels?.[0] ?? { file: "" };
    const { line, column, text, isExact } = this.#occurrenceAt(anchor);
    const identity = this.#identityOf(diagnostic);
    const rank = RANKS[diagnostic.severity];
    return { line, column, text, isExact, rank, identity, diagnostic, file: anchor.file };
  }

  #identityOf(finding: Wording): Identity {
    return identityOf(this.#readWording(finding), this.#project.root);
  }

  #occurrenceAt(label: Label): Occurrence {
    const { file, range = locate(label, this.#project.lookup) } = label;
    const { line = 0, column = 0 } = range.start ?? {};
    const text = line > 0 ? this.#project.lookup(file)?.lineText(line) : undefined;
    return { line, column, text: essence(text), isExact: true };
  }
}

/** Findings that differ only in their lines and their severities. */
function groupsOf(findings: readonly Current[]): [Current, ...Current[]][] {
  const groups = groupBy(findings, (each) => `${each.file}\n${wholeKeyOf(each)}`);
  return [...groups.values()] as [Current, ...Current[]][];
}

function markOf(finding: Current): string {
  return `${finding.line}:${finding.column}:${finding.rank} ${wholeKeyOf(finding)}`;
}
