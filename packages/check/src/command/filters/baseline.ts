import type { Diagnostic } from "@x/diag";
import type { ProjectFiles } from "../io/project-files.js";
import { findOldRoot, hasSamePaths, identityOf, type SplitCode } from "./identity.js";
import { essence, type OldFinding } from "./old-finding.js";
import { claim, type Occurrence } from "./pairing.js";

/** The old findings that share a file, a code and a message. */
interface Group {
  readonly paths: readonly string[];
  readonly all: Occurrence[];
  unclaimed: Set<Occurrence> | undefined;
  /** Places that were matched in an earlier batch, which a watcher reports again. */
  readonly known: Set<string>;
  /** The state of the file that `unclaimed` and `known` hold for. */
  version?: unknown;
}

/** Tells new findings from those of an older report. */
export class Baseline {
  /** Groups under one key differ in the paths that their message names. */
  readonly #groups = new Map<string, Map<string, Group>>();
  readonly #project: ProjectFiles;
  readonly #splitCode: SplitCode;

  constructor(findings: readonly OldFinding[], project: ProjectFiles, splitCode: SplitCode) {
    this.#splitCode = splitCode;
    this.#project = project;
    const slashed = (file: string): string => file.replaceAll("\\", "/");
    const files = new Set(findings.map(({ file }) => slashed(file)));
    const oldRoot = findOldRoot(files, (name) => typeof project.open(name) === "object");
    for (const finding of findings) {
      const isMoved = oldRoot !== undefined && slashed(finding.file).startsWith(oldRoot);
      this.#add(isMoved ? slashed(finding.file).slice(oldRoot.length) : finding.file, finding);
    }
  }

  /** How many of the old findings have not been met. */
  get unmet(): number {
    const groups = [...this.#groups.values()].flatMap((variants) => [...variants.values()]);
    return groups.reduce((sum, { unclaimed, all }) => sum + (unclaimed?.size ?? all.length), 0);
  }

  /** Those of some findings that the old report has too. Like findings must come in one call. */
  knownAmong(diagnostics: readonly Diagnostic[]): Set<Diagnostic> {
    const batches = new Map<Group, Map<Occurrence, Diagnostic>>();
    const known = new Set<Diagnostic>();
    for (const diagnostic of diagnostics) {
      const group = this.#groupOf(diagnostic);
      if (!group) continue;
      const occurrence = this.#occurrenceOf(diagnostic);
      const batch = batches.get(group) ?? new Map<Occurrence, Diagnostic>();
      batches.set(group, batch);
      if (group.known.has(placeOf(occurrence))) known.add(diagnostic);
      else batch.set(occurrence, diagnostic);
    }

    for (const [group, batch] of batches) {
      const fresh = new Set(batch.keys());
      claim((group.unclaimed ??= new Set(group.all)), fresh);
      for (const [occurrence, diagnostic] of batch) {
        if (fresh.has(occurrence)) continue;
        known.add(diagnostic);
        group.known.add(placeOf(occurrence));
      }
    }
    return known;
  }

  #add(file: string, finding: OldFinding): void {
    const { key, paths } = identityOf(finding, this.#project.root, this.#splitCode);
    const variants = this.#groups.get(`${file}\n${key}`) ?? new Map<string, Group>();
    const group = variants.get(paths.join()) ?? {
      paths,
      all: [],
      unclaimed: undefined,
      known: new Set(),
    };
    this.#groups.set(`${file}\n${key}`, variants.set(paths.join(), group));
    group.all.push(finding.occurrence);
  }

  /** A finding's group, started afresh if its file has been saved since the last batch. */
  #groupOf(diagnostic: Diagnostic): Group | undefined {
    const file = diagnostic.labels?.[0]?.file ?? "";
    const { key, paths } = identityOf(diagnostic, this.#project.root, this.#splitCode);
    const variants = this.#groups.get(`${file}\n${key}`);
    const group =
      variants?.get(paths.join()) ??
      [...(variants?.values() ?? [])].find((each) => hasSamePaths(each.paths, paths));
    if (!group) return undefined;

    const opened = this.#project.open(file);
    const version = typeof opened === "string" ? opened : opened.stats.ctimeNs;
    if (group.version !== version) {
      group.version = version;
      group.unclaimed = undefined;
      group.known.clear();
    }
    return group;
  }

  #occurrenceOf({ labels }: Diagnostic): Occurrence {
    const { file = "", range } = labels?.[0] ?? {};
    const { line = 0, column = 0 } = range?.start ?? {};
    const text = line > 0 ? this.#project.lookup(file)?.lineText(line) : undefined;
    return { line, column, text: essence(text), isExact: true };
  }
}

function placeOf({ line, column }: Occurrence): string {
  return `${line}:${column}`;
}
