import {
  dataWriter,
  isFormatName,
  textWriter,
  tell,
  type Output,
  type Shown,
  type Writer,
} from "@x/check/internal-node";
import { countBySeverity, isError, type Severity } from "@x/diag";
import { UnreadLines, type Emit, type Entry, type Line, type Unread } from "@x/reports/internal";
import type { Options } from "../options/options.js";
import type { Setup } from "../reading/set-up.js";
import { changedFile } from "./changed-file.js";
import { Masks } from "./masks.js";
import { Passages } from "./passages.js";
import { XDIAG } from "./tool.js";

/** Is told of each entry, in order, once the filters have had their say. */
export type Observer = (entry: Entry, isHidden: boolean) => void;

/** Takes what the readers find, filters it, and writes it in the chosen format. */
export class Display {
  /** The findings that are left after the filters. */
  readonly counts: Record<Severity, number> = countBySeverity([]);
  readonly writer: Writer;
  readonly masks = new Masks();
  /** To be called before new text is read, if findings are written as they come. */
  readonly onArrival: (() => void) | undefined;
  readonly #setup: Setup;
  readonly #output: Output;
  readonly #observe: Observer | undefined;
  readonly #passages: Passages | undefined;
  /** Whether standard output is a document, in which a command to GitHub has no place. */
  readonly #isDocument: boolean;
  readonly #unread = new UnreadLines();
  readonly #queue: Entry[] = [];
  readonly #changed = new Set<string>();
  #hasError = false;
  /** The blank lines after a finding that is left out go with it. */
  #followsHidden = false;

  constructor(options: Options, setup: Setup, output: Output, observe?: Observer) {
    const { project } = setup;
    this.#setup = setup;
    this.#output = output;
    this.#observe = observe;
    const { to } = options;
    this.#isDocument = isFormatName(to);
    const writing = { options, project, output, tool: XDIAG };
    this.writer = isFormatName(to) ? dataWriter(to, writing) : textWriter(to, writing);
    this.#passages = this.#isDocument ? undefined : new Passages(options, project, this.masks);
    // A document that is written at the end must describe one state of each file.
    this.onArrival = this.writer.isLive ? project.refresh.bind(project) : undefined;
  }

  readonly emit: Emit = (entry) => {
    const file = changedFile(entry, this.#setup.project.lookup);
    if (file !== undefined) this.#changed.add(file);
    if (entry.kind === "log") this.#unread.add(entry.text);
    if (entry.kind === "diagnostic") this.#hasError ||= isError(entry.diagnostic);
    if (entry.kind !== "evidence") this.#queue.push(entry);
  };

  /** Whether what has been read can be written before the input pauses. */
  get isReady(): boolean {
    // Which of several like findings is the new one shows only when they are seen together.
    return !this.#setup.hasBaseline || this.#queue.every(({ kind }) => kind !== "diagnostic");
  }

  /** Writes what has been found so far. */
  async drain(): Promise<void> {
    const entries = this.#queue.splice(0);
    const hidden = this.#setup.hiddenAmong(entries.filter((entry) => entry.kind === "diagnostic"));
    for (const entry of entries) {
      const isHidden = entry.kind === "diagnostic" && hidden.has(entry.diagnostic);
      this.#observe?.(entry, isHidden);
      if (entry.kind === "diagnostic" && !isHidden) this.counts[entry.diagnostic.severity]++;
      if (entry.kind === "mask") await this.#mask(entry.value);
      const shown = this.#shownOf(entry, isHidden);
      if (shown && !this.#output.isClosed) await this.writer.write(shown);
    }
    await this.#output.flush();
  }

  /** The lines that were passed through and look like findings. */
  unread(mentionsFailures: boolean): Unread | undefined {
    return this.#unread.get(this.#hasError || !mentionsFailures);
  }

  /** Closes the output, and says on standard error what else the user should know. */
  async end(unread: Unread | undefined): Promise<void> {
    await this.writer.end(this.counts);
    await this.#output.flush();
    const warning = "has changed since the report, so its places may be off";
    const remarks = [
      ...[...this.#changed].map((file) => `xdiag: ${file} ${warning}`),
      ...this.#setup.remarks(unread),
    ];
    tell(remarks.map((remark) => this.masks.hide(remark)));
  }

  #shownOf(entry: Entry, isHidden: boolean): Shown | undefined {
    if (entry.kind === "diagnostic") {
      this.#followsHidden = isHidden;
      if (this.#passages) return this.#passages.show(entry, isHidden);
      return isHidden
        ? undefined
        : { kind: "diagnostic", diagnostic: this.masks.hideIn(entry.diagnostic) };
    }
    if (!this.writer.showsLogs) return undefined;
    if (entry.kind === "log") return this.#logOf(entry.line);
    if (entry.kind !== "partial") return undefined;
    const { printed, continues } = entry;
    return { kind: "log", text: this.masks.hide(printed), continues, isOpen: true };
  }

  #logOf({ text, printed, early }: Line): Shown | undefined {
    this.#followsHidden &&= text.trim() === "" && early === undefined;
    if (this.#followsHidden) return undefined;
    const rest = this.masks.hide(printed.slice(early?.length));
    return { kind: "log", text: rest, continues: early !== undefined };
  }

  /** The runner takes commands from both streams. */
  async #mask(value: string): Promise<void> {
    const command = this.masks.add(value);
    if (this.#isDocument) {
      process.stderr.write(command);
    } else {
      // This ends a line that is still open, as a command must start its own.
      await this.writer.write({ kind: "log", text: "", continues: true });
      await this.#output.write(command);
    }
  }
}
