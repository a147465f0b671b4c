import { dirname, resolve } from "node:path";
import type { Diagnostic } from "@x/diag";
import { locate } from "@x/diag/internal";
import { encodeSource, SourceError, type Source } from "@x/source";
import { describeBug } from "../../checker/bug.js";
import type { AnyDefinition } from "../../checker/definition.js";
import { inspect, type Inspection } from "../../checker/inspect.js";
import { mend, type Mended } from "../../checker/mend.js";
import { isSyntaxError } from "../../checker/syntax.js";
import type { Filters } from "../../command/filters/filters.js";
import { tell, type Output } from "../../command/io/output.js";
import type { Writer } from "../../command/show/writer.js";
import type { SettingsFiles } from "../project/settings-files.js";
import type { Progress } from "./progress.js";
import { readFound } from "./read-found.js";
import { describeUnsafe, save, type Destination } from "./save.js";
import { stillHidden } from "./still-hidden.js";
import { Tally } from "./tally.js";
import { tellFrames } from "./tell-frames.js";

/** What a run works with. */
export interface BatchSetup extends Destination {
  readonly definition: AnyDefinition;
  /** It starts each line on standard error. */
  readonly command: string;
  readonly settings: SettingsFiles;
  readonly filters: Filters;
  readonly writer: Writer;
  /** Where the writer writes. */
  readonly output: Output;
  readonly progress: Progress;
}

/** Takes files one at a time from reading to showing, and keeps nothing of a clean one. */
export class Batch {
  readonly tally = new Tally();
  /** The signal that came while a file was written. The run must then stop. */
  signal: NodeJS.Signals | undefined;
  readonly #setup: BatchSetup;
  readonly #failures = new Set<string>();

  constructor(setup: BatchSetup) {
    this.#setup = setup;
  }

  /** Says that something could not be checked, which fails the run. */
  complain(problem: string): void {
    this.tally.troubles++;
    this.#tell([`${this.#setup.command}: ${problem}`]);
  }

  async checkFile(name: string, isNamed: boolean): Promise<void> {
    const { project } = this.#setup;
    let source: Source;
    try {
      const path = resolve(project.root, name);
      source = project.decode(name, path, isNamed ? undefined : readFound(path));
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      this.complain(error.message);
      return;
    }
    await this.checkSource(source, isNamed);
  }

  async checkSource(source: Source, isNamed: boolean): Promise<void> {
    const { options, project, stdout } = this.#setup;
    const checked = await this.#checkAndMend(source, isNamed);
    const mended = checked?.mended;
    const isSaved = mended !== undefined && (await this.#save(mended, source));
    const left = isSaved ? mended.last : checked?.first;
    if (options.fix && !options.diff && options.stdinName !== undefined) {
      // Whatever went wrong, an editor that replaces its buffer with this must get the text back.
      await stdout.write(encodeSource(left?.source ?? source));
    }
    if (left) await this.#show(left, !mended || isSaved);
    // A document that is written at the end still needs the texts of its findings.
    if (this.#setup.writer.isLive) project.held.delete(source.name);
  }

  /** All that runs the checker's own code. It gives nothing if that has a bug. */
  async #checkAndMend(
    source: Source,
    isNamed: boolean,
  ): Promise<{ first: Inspection; mended?: Mended } | undefined> {
    const { definition, project, settings, options, command } = this.#setup;
    const path = resolve(project.root, source.name);
    const { rules } = await settings.of(dirname(path));
    const how = { rules, isNamed, path };
    try {
      const all = await inspect(source, definition, how);
      this.tally.checkedFiles++;
      const hidden = this.#hiddenAmong(all);
      const first = without(all, hidden);
      const canFix =
        all.failures.length === 0 && first.diagnostics.some(({ fixes }) => fixes?.length);
      if (!options.fix || !canFix) return { first };
      const recheck = async (text: Source): Promise<Inspection> => {
        const now = await inspect(text, definition, how);
        return without(now, stillHidden({ source, diagnostics: [...hidden] }, now));
      };
      return { first, mended: await mend(first, { unsafe: options.unsafe, recheck }) };
    } catch (bug) {
      this.#fail([describeBug(bug, command, source.name)]);
      return undefined;
    }
  }

  #hiddenAmong(inspection: Inspection): Set<Diagnostic> {
    const { options, project, filters } = this.#setup;
    const isFiltered = options.baseline !== undefined || options.since !== undefined;
    if (!isFiltered || inspection.diagnostics.length === 0) return new Set();
    this.#hold(inspection);
    // The filters compare lines, as reports have them.
    const originals = new Map(
      inspection.diagnostics.map((diagnostic) => {
        const labels = diagnostic.labels?.map((label) => {
          const { start, end } = locate(label, project.lookup);
          return start ? { ...label, range: { start, end } } : label;
        });
        return [{ ...diagnostic, labels }, diagnostic] as [Diagnostic, Diagnostic];
      }),
    );
    const hidden = filters.hiddenAmong([...originals.keys()], (each) => ({
      isSyntaxError: isSyntaxError(each),
    }));
    return new Set(
      [...originals].flatMap(([copy, original]) => (hidden.has(copy) ? original : [])),
    );
  }

  /** Whether the fixed text took the file's place, or with `--diff` could have. */
  async #save(mended: Mended, source: Source): Promise<boolean> {
    const { options, progress } = this.#setup;
    if (mended.abandoned !== undefined) return this.#leaveAlone(source, mended.abandoned);
    if (mended.result.files.length === 0) return true;
    progress.clear();
    const { applied, unwritten, warnings, signal } = await save(mended, this.#setup);
    this.signal ??= signal;
    this.#tell(warnings);
    if (unwritten[0]) return this.#leaveAlone(source, unwritten[0].reason);
    this.tally.fixedFiles++;
    this.tally.fixes += applied.length;
    if (!options.diff) this.#tell(describeUnsafe(applied, mended));
    return true;
  }

  #leaveAlone({ name }: Source, reason: string): false {
    this.tally.isUnfinished = true;
    this.#tell([`${name}: left alone: ${reason}`]);
    return false;
  }

  async #show(inspection: Inspection, isFixable: boolean): Promise<void> {
    const { source, diagnostics, failures } = inspection;
    if (diagnostics.length + failures.length === 0) return;
    const { writer, output, progress } = this.#setup;
    this.#hold(inspection);
    this.#fail(failures);
    for (const diagnostic of diagnostics) {
      this.tally.count(diagnostic, isFixable ? source : undefined);
      if (!output.isClosed) await writer.write({ kind: "diagnostic", diagnostic });
    }
    // A person sees each file's findings as they come.
    if (!output.stream.isTTY && !process.stderr.isTTY) return;
    progress.clear();
    await output.flush();
  }

  #hold({ source, included }: Inspection): void {
    for (const each of [...included, source]) this.#setup.project.held.set(each.name, each);
  }

  /** Shows each failure once, however many files meet it. */
  #fail(failures: readonly Diagnostic[]): void {
    const { project, options, progress } = this.#setup;
    for (const failure of failures) {
      this.tally.troubles++;
      const key = JSON.stringify([failure.message, failure.labels?.[0]]);
      if (this.#failures.has(key)) continue;
      this.#failures.add(key);
      progress.clear();
      tellFrames([failure], project.lookup, options);
    }
  }

  #tell(lines: readonly string[]): void {
    if (lines.length > 0) this.#setup.progress.clear();
    tell(lines);
  }
}

function without(inspection: Inspection, hidden: ReadonlySet<Diagnostic>): Inspection {
  if (hidden.size === 0) return inspection;
  return { ...inspection, diagnostics: inspection.diagnostics.filter((each) => !hidden.has(each)) };
}
