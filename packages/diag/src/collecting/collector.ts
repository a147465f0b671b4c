import { toLookup, type Lookup, type Source, type Sources } from "@x/source";
import { createDiagnostic, type Details } from "../model/annotate.js";
import type { Catalogue, CreateDetails } from "../codes/catalogue.js";
import { Seen, type Dedup } from "./dedup.js";
import { DiagnosticError } from "../errors/diagnostic-error.js";
import { asReported } from "../errors/links.js";
import { Journal } from "./journal.js";
import type { Diagnostic, Severity } from "../model/diagnostic.js";
import { toLabel, type BarePlace, type FilePlace } from "./place.js";
import { applyPolicy, checkPolicy, type Policy } from "./policy.js";
import { sortByAnchor } from "../model/sort.js";

/** Options of a `Collector`. */
export interface CollectorOptions extends Policy {
  /** What counts as a repeat. The default is `exact`. */
  readonly dedup?: Dedup | undefined;
  /** Gives lines and columns to the messages of errors, and lets lines sort among spans. */
  readonly sources?: Sources | undefined;
}

/** What a collector shares with its `forFile` views. */
interface Shared {
  readonly options: CollectorOptions;
  readonly journal: Journal;
  readonly boundSources: Map<string, Source>;
}

/**
 * Gathers diagnostics in the order reported, without repeats. A place is a label, a location or
 * `undefined`; a `Collector<BarePlace>`, from `forFile`, takes more. Each reporting method returns
 * `false` if it dropped the diagnostic.
 *
 * @example
 * const collector = new Collector();
 * collector.error(source.label(node), "cannot find `totl`", { code: "E0001" });
 */
export class Collector<in Place extends BarePlace = never> implements Iterable<Diagnostic> {
  #shared: Shared;
  #bound: string | Source | undefined;

  constructor(options: CollectorOptions = {}) {
    checkPolicy(options);
    const { sources } = options;
    // An iterator can be read only once. Any other form is asked afresh, as its files may change.
    const isIterator = sources !== undefined && "next" in sources;
    const shared: Shared = {
      options: { ...options, sources: isIterator ? toLookup(sources) : sources },
      journal: new Journal(new Seen(options.dedup ?? "exact", (file) => lookupOf(shared)(file))),
      boundSources: new Map(),
    };
    this.#shared = shared;
  }

  /** A view of this collector that also takes nodes, tokens, ranges and positions in one file. */
  forFile(file: string | Source): Collector<BarePlace> {
    const view = new Collector<BarePlace>();
    view.#shared = this.#shared;
    view.#bound = file;
    if (typeof file !== "string") this.#shared.boundSources.set(file.name, file);
    return view;
  }

  /** The name of the file that this is a view of, if it came from `forFile`. */
  get file(): string | undefined {
    return typeof this.#bound === "object" ? this.#bound.name : this.#bound;
  }

  /** Records a diagnostic, unless it is a repeat or its code is off. It never throws. */
  add(diagnostic: Diagnostic): boolean {
    const { options, journal } = this.#shared;
    const kept = applyPolicy(diagnostic, options);
    if (!kept) return false;
    // What an error carries is a copy with excerpts, and a repeat of what was reported.
    const reported = asReported(diagnostic);
    return journal.push(kept, reported === diagnostic ? kept : applyPolicy(reported, options));
  }

  /** Reports something that fails the run. */
  error(place: FilePlace | Place | undefined, message: string, details?: Details): boolean {
    return this.add(createDiagnostic("error", toLabel(place, this.#bound), message, details));
  }

  /** Reports something that is probably a mistake. */
  warning(place: FilePlace | Place | undefined, message: string, details?: Details): boolean {
    return this.add(createDiagnostic("warning", toLabel(place, this.#bound), message, details));
  }

  /** Reports something worth knowing. */
  info(place: FilePlace | Place | undefined, message: string, details?: Details): boolean {
    return this.add(createDiagnostic("info", toLabel(place, this.#bound), message, details));
  }

  /** Reports something that could be better. */
  hint(place: FilePlace | Place | undefined, message: string, details?: Details): boolean {
    return this.add(createDiagnostic("hint", toLabel(place, this.#bound), message, details));
  }

  /** Records a fatal diagnostic, then throws a `DiagnosticError` that carries it. */
  fatal(place: FilePlace | Place | undefined, message: string, details?: Details): never {
    this.#abort(createDiagnostic("fatal", toLabel(place, this.#bound), message, details));
  }

  /** Reports a code of a catalogue, as its `create` words it. Like `fatal`, a fatal code throws. */
  report<Codes, Code extends keyof Codes & string>(
    catalogue: Catalogue<Codes>,
    code: Code,
    place: FilePlace | Place | undefined,
    ...details: CreateDetails<Codes[Code]>
  ): boolean {
    const diagnostic = catalogue.create(code, toLabel(place, this.#bound), ...details);
    return diagnostic.severity === "fatal" ? this.#abort(diagnostic) : this.add(diagnostic);
  }

  /** How many diagnostics it holds. */
  get size(): number {
    return this.#shared.journal.entries.length;
  }

  /** How many it holds of each severity, as of now. */
  get counts(): Record<Severity, number> {
    return { ...this.#shared.journal.counts };
  }

  /** Whether it holds an error or a fatal diagnostic. */
  get hasErrors(): boolean {
    const { fatal, error } = this.#shared.journal.counts;
    return fatal + error > 0;
  }

  /** Whether it holds a warning. */
  get hasWarnings(): boolean {
    return this.#shared.journal.counts.warning > 0;
  }

  /** The diagnostics in the order reported, in a new array. */
  all(): Diagnostic[] {
    return this.#shared.journal.entries.map((entry) => entry.diagnostic);
  }

  /** The diagnostics by file and place, or by `compare`. Ties stay in the order reported. */
  sorted(compare?: (a: Diagnostic, b: Diagnostic) => number): Diagnostic[] {
    return compare ? this.all().sort(compare) : sortByAnchor(this.all(), lookupOf(this.#shared));
  }

  /** Iterates over what it holds now, so the loop may report more. */
  [Symbol.iterator](): Iterator<Diagnostic> {
    return this.all().values();
  }

  /** Keeps the first `size` diagnostics and forgets the rest, which can then be reported again. */
  truncate(size: number): void {
    this.#shared.journal.truncate(size);
  }

  /** Forgets every diagnostic. */
  clear(): void {
    this.truncate(0);
  }

  /**
   * Runs a synchronous function and returns its result. What it reported is rolled back if it
   * throws or `keep` says no; by default, if it returns `undefined`, `null` or `false`. Calls nest,
   * and a fatal diagnostic always survives.
   */
  speculate<T>(run: () => T, keep?: (result: T, reported: Diagnostic[]) => boolean): T {
    const { journal } = this.#shared;
    const start = journal.time;
    let kept = false;
    try {
      const result = run();
      if (result instanceof Promise) {
        throw new TypeError("speculate cannot roll back an async function: use size and truncate");
      }
      kept = keep ? keep(result, journal.since(start)) : (result ?? false) !== false;
      return result;
    } finally {
      if (!kept) journal.rollBack(start);
    }
  }

  /** A fresh collector with this one's options, holding its diagnostics and then the others'. */
  merge(...others: readonly Iterable<Diagnostic>[]): Collector {
    const merged = new Collector(this.#shared.options);
    for (const part of [this, ...others]) {
      for (const diagnostic of part) merged.add(diagnostic);
      if (!(#shared in part)) continue;
      for (const [name, source] of part.#shared.boundSources) {
        merged.#shared.boundSources.set(name, source);
      }
    }
    return merged;
  }

  /** An error that carries all the diagnostics as `sorted` orders them, if one of them is an error. */
  toError(sources?: Sources): DiagnosticError | undefined {
    if (!this.hasErrors) return undefined;
    const lookup = sources ? toLookup(sources) : lookupOf(this.#shared);
    return new DiagnosticError(sortByAnchor(this.all(), lookup), lookup);
  }

  #abort(fatal: Diagnostic): never {
    const diagnostic = applyPolicy(fatal, this.#shared.options) ?? fatal;
    this.#shared.journal.push(diagnostic);
    throw new DiagnosticError(diagnostic, lookupOf(this.#shared));
  }
}

function lookupOf({ boundSources, options }: Shared): Lookup {
  const lookup = toLookup(options.sources);
  return (file) => boundSources.get(file) ?? lookup(file);
}
