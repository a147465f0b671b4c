import { createWriter, tell, type Output, type Shown, type Writer } from "@x/check/internal-node";
import { countBySeverity, isError, type Severity } from "@x/diag";
import { UnreadLines, type Emit, type Entry } from "@x/reports/internal";
import type { Lookup } from "@x/source";
import type { Options } from "../options/options.js";
import type { Setup } from "../reading/set-up.js";
import { XDIAG } from "./tool.js";

/** Takes what the readers find, filters it, and writes it in the chosen format. */
export class Display {
  /** The findings that are left after the filters. */
  readonly counts: Record<Severity, number> = countBySeverity([]);
  readonly unread = new UnreadLines();
  readonly writer: Writer;
  readonly emit: Emit;
  /** To be called before new text is read, if findings are written as they come. */
  readonly onArrival: (() => void) | undefined;
  /** Before the filters: whether there was an error, and one that names a file. */
  readonly seen = { error: false, placedError: false, logs: 0 };
  readonly #setup: Setup;
  readonly #output: Output;
  readonly #queue: Shown[] = [];
  readonly #changed = new Set<string>();
  #drained = Promise.resolve();

  constructor(options: Options, setup: Setup, output: Output) {
    const { project } = setup;
    this.#setup = setup;
    this.#output = output;
    this.writer = createWriter({ options, project, output, tool: XDIAG });
    this.emit = (entry) => {
      this.#take(entry);
    };
    // A document that is written at the end must describe one state of each file.
    this.onArrival = this.writer.isLive ? project.refresh.bind(project) : undefined;
  }

  /** Writes what has been found so far. A tool's two streams may both call it. */
  drain(): Promise<void> {
    return (this.#drained = this.#drained.then(() => this.#write(this.#queue.splice(0))));
  }

  /** Closes the output, and says on standard error what else the user should know. */
  async end(mentionsFailures: boolean): Promise<void> {
    await this.writer.end(this.counts);
    await this.#output.flush();
    const warning = "has changed since the report, so its places may be off";
    const unread = this.unread.get(this.seen.error || !mentionsFailures);
    const remarks = [
      ...[...this.#changed].map((file) => `xdiag: ${file} ${warning}`),
      ...this.#setup.remarks(unread),
    ];
    tell(remarks);
  }

  #take(entry: Entry): void {
    const file = changedFile(entry, this.#setup.project.lookup);
    if (file !== undefined) this.#changed.add(file);
    if (entry.kind === "log") {
      this.unread.add(entry.text);
      if (entry.text.trim() !== "") this.seen.logs++;
      if (this.writer.showsLogs) this.#queue.push({ kind: "log", text: entry.line.printed });
    } else if (entry.kind === "diagnostic") {
      const { diagnostic } = entry;
      this.seen.error ||= isError(diagnostic);
      this.seen.placedError ||= isError(diagnostic) && !!diagnostic.labels?.length;
      this.#queue.push(entry);
    }
  }

  async #write(entries: readonly Shown[]): Promise<void> {
    const findings = entries.filter((entry) => entry.kind === "diagnostic");
    const hidden = this.#setup.hiddenAmong(findings);
    for (const entry of entries) {
      if (entry.kind === "diagnostic") {
        if (hidden.has(entry.diagnostic)) continue;
        this.counts[entry.diagnostic.severity]++;
      }
      if (!this.#output.isClosed) await this.writer.write(entry);
    }
    await this.#output.flush();
  }
}

/** The file that an entry shows to have changed. */
function changedFile(entry: Entry, lookup: Lookup): string | undefined {
  if (entry.kind === "changed") return entry.file;
  if (entry.kind === "evidence") {
    const differs = !entry.matches && entry.proves !== "nothing";
    return differs && lookup(entry.file) ? entry.file : undefined;
  }
  if (entry.kind !== "diagnostic") return undefined;
  const { file, span, range } = entry.diagnostic.labels?.[0] ?? {};
  if (file === undefined || span || !range) return undefined;
  // Some tools put the end of a file on the line after its last.
  return range.start.line > (lookup(file)?.lineCount ?? Infinity) + 1 ? file : undefined;
}
