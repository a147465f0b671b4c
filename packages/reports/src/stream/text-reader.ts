import type { Diagnostic } from "@x/diag";
import { ReportError } from "@x/render-json";
import { compact } from "../core/compact.js";
import { targetOf, type Context, type Finding, type Line } from "../core/context.js";
import type { TextDialect } from "../dialects/dialect.js";
import { TEXT_DIALECTS } from "../dialects/dialects.js";
import { patternDialect } from "../dialects/pattern.js";
import { summaries } from "../dialects/summaries.js";
import { tscRun } from "../dialects/tsc-run.js";
import { looksLikeFinding } from "../endings/footers.js";
import { isEcho } from "../endings/wrappers.js";
import { toFinding, type Block } from "../text/block.js";
import { HEAD_LENGTH } from "../text/header.js";
import { toolOf, toolOfBanner } from "../text/identify.js";
import type { Reading, Scene } from "../text/scene.js";
import type { RunState } from "./run-state.js";

/** A finding is closed after this many lines, so that an endless one cannot fill memory. */
const MAX_LINES = 10_000;

/** A line that may be only a file's name, over that file's findings. */
const MAY_BE_HEADING = /^(?:\S+|(?:\.{0,2}\/|[A-Za-z]:\\).*|.*\.\w{1,9}:?)$/;

/** How sure it is that no line is coming: a pause ends a finding, but not a document. */
type Lull = "none" | "pause" | "end";

/** Feeds lines to dialects, and passes on those that none of them takes. It knows no tool. */
export class TextReader implements Scene {
  readonly context: Context;
  lastLog = "";
  position = 0;
  /** The names of the dialects and the tools that have been met. */
  readonly met = new Set<string>();
  readonly #run: RunState;
  readonly #dialects: readonly TextDialect[];
  /** The lines that are not used up. The open dialect has read `position` of them. */
  readonly #lines: Line[] = [];
  /** What the open dialect has used up and found. It is passed on when the dialect is done. */
  #used: Line[] = [];
  #found: Finding[] = [];
  /** Whether the open dialect has met a finding for the second time. */
  #isRepeat = false;
  /** A log that is kept back, since the next finding would only say it again. */
  #heading: Line | undefined;
  #open: { readonly index: number; readonly reading: Reading<boolean> } | undefined;

  constructor(run: RunState) {
    const { pattern } = run.context;
    this.#run = run;
    this.context = run.context;
    this.#dialects = [
      ...(pattern ? [patternDialect(pattern)] : []),
      tscRun,
      summaries,
      ...TEXT_DIALECTS,
    ];
  }

  get hasErrors(): boolean {
    return this.#run.hasErrors;
  }

  get findings(): number {
    return this.#run.findings;
  }

  /** Whether a dialect has read lines and wants more. */
  get isWaiting(): boolean {
    return this.#open !== undefined;
  }

  /** Whether every line so far has been passed on. */
  get isIdle(): boolean {
    return !this.#open && !this.#heading;
  }

  push(line: Line): void {
    const head = line.text.slice(0, HEAD_LENGTH);
    this.#run.announced = toolOfBanner(head) ?? this.#run.announced;
    // A wrapper's word that the tool has failed is no part of the tool's last finding.
    if (this.#open && isEcho(head)) this.#advance("pause");
    this.#lines.push(line);
    this.#advance("none");
  }

  /** Gives up waiting for more of a finding. */
  flush(lull: Lull): void {
    this.#advance(lull);
    if (lull === "end") {
      for (const dialect of this.#dialects) dialect.end?.(this);
      this.#passOn("document");
    }
    this.#releaseHeading();
  }

  exists(file: string): boolean {
    return file !== "" && file.length <= HEAD_LENGTH && !!targetOf(file, this.context).source;
  }

  giveBack(position = this.position - 1): void {
    this.position = position;
  }

  giveBackRest(rest: string): void {
    const number = this.#lines[this.position - 1]?.number ?? 0;
    this.#lines.splice(this.position, 0, { text: rest, printed: rest, number });
  }

  isNew(key: string): boolean {
    const isNew = this.#run.isNew(key);
    this.#isRepeat ||= !isNew;
    return isNew;
  }

  report(main: Block, notes: readonly Block[] = [], more?: Partial<Diagnostic>): void {
    const { context, emit, announced } = this.#run;
    const tool = toolOf(main.header, context, announced);
    const finding = toFinding(main, notes, { context, emit, tool });
    if (tool) this.met.add(tool.name);
    this.#useUp();
    const diagnostic = more && compact({ ...finding.diagnostic, ...more });
    this.#found.push(diagnostic ? { ...finding, diagnostic } : finding);
    if (this.isInDocument) this.#passOn("document");
  }

  /** Whether the open dialect reads a document, such as XML. */
  get isInDocument(): boolean {
    return this.#dialects[this.#open?.index ?? -1]?.isDocument ?? false;
  }

  #advance(lull: Lull): void {
    while (this.#open ?? this.#lines.length > 0) {
      if (!this.#open) {
        this.#offer(0);
        continue;
      }
      const { index, reading } = this.#open;
      const isDocument = this.isInDocument;
      const isFull = this.position >= MAX_LINES && !isDocument;
      const line = isFull ? undefined : this.#lines[this.position];
      const mayWait = lull === "none" || (lull === "pause" && isDocument);
      if (line === undefined && mayWait && !isFull) return;
      this.position++;
      if (this.#step(index, reading, line?.text) === "refused") this.#offer(index + 1);
    }
  }

  /** Offers the first line to the dialects from one on, until one of them takes it or wants more. */
  #offer(from: number): void {
    const [line] = this.#lines;
    if (!line) return;
    const head = line.text.slice(0, HEAD_LENGTH);
    const isFooter = this.#onlyCloses(head);
    for (let index = from, dialect; (dialect = this.#dialects[index]); index++) {
      if ((isFooter && dialect !== summaries) || !dialect.begins.test(head)) continue;
      this.position = 1;
      const reading = dialect.read(line.text, this);
      this.#open = { index, reading };
      if (this.#step(index, reading, undefined) !== "refused") return;
    }
    this.#lines.shift();
    this.#releaseHeading();
    this.lastLog = line.text.trim();
    this.#run.directories.follow(line.text);
    const mayBeHeading = line.early === undefined && MAY_BE_HEADING.test(head.trim());
    if (mayBeHeading) this.#heading = line;
    else this.#log(line);
  }

  /** Whether a line with a severity only closes a run. With no error read, it may be all the news. */
  #onlyCloses(head: string): boolean {
    if (looksLikeFinding(head)) return this.hasErrors || !head.startsWith("error");
    return this.#run.knowsOfFailure() && isEcho(head);
  }

  /** Lets the open dialect read on. */
  #step(
    index: number,
    reading: Reading<boolean>,
    text: string | undefined,
  ): "waiting" | "refused" | "done" {
    let step;
    try {
      step = reading.next(text);
    } catch (error) {
      if (!(error instanceof ReportError)) throw error;
      this.#giveUp(error);
      return "done";
    }
    if (!step.done) return "waiting";
    const dialect = this.#dialects[index];
    this.#open = undefined;
    if (step.value) {
      this.met.add(dialect?.name ?? "");
      this.#useUp();
    }
    this.#passOn(dialect?.isDocument ? "document" : dialect === summaries ? "count" : "repeat");
    return step.value ? "done" : "refused";
  }

  /** A document is broken, so what is left of it is a log. */
  #giveUp(error: ReportError): void {
    this.#open = undefined;
    this.#run.emit({ kind: "fault", error, isForeign: false });
    this.#releaseHeading();
    for (const line of this.#lines.splice(0, this.position)) this.#log(line);
    this.position = 0;
  }

  #useUp(): void {
    const lines = this.#lines.splice(0, this.position);
    this.#used = this.#used.length === 0 ? lines : this.#used.concat(lines);
    this.position = 0;
  }

  /** Passes on what a dialect has found. `kind` is what its lines are if they gave no finding. */
  #passOn(kind: "document" | "count" | "repeat"): void {
    const lines = this.#used;
    const found = this.#found;
    const [first] = found;
    const isSpent = kind === "count" || this.#isRepeat;
    this.#isRepeat = false;
    if (lines.length === 0 && !first) return;
    this.#used = [];
    this.#found = [];
    if (this.#heading && first && this.#isHeadingOf(this.#heading, first)) {
      lines.unshift(this.#heading);
      this.#heading = undefined;
    }
    this.#releaseHeading();
    if (kind === "document") {
      for (const finding of found) this.#run.emit(finding);
    } else if (first) {
      const passage = { lines, diagnostics: found.map(({ diagnostic }) => diagnostic) };
      for (const finding of found) this.#run.emit(Object.assign(finding, { passage }));
    } else if (isSpent) {
      this.#run.emit({ kind, lines });
    } else {
      for (const line of lines) this.#log(line);
    }
  }

  #isHeadingOf({ text }: Line, { diagnostic }: Finding): boolean {
    const file = diagnostic.labels?.[0]?.file;
    return file !== undefined && this.context.nameOf(text.trim().replace(/:$/, "")) === file;
  }

  #releaseHeading(): void {
    const line = this.#heading;
    this.#heading = undefined;
    if (line) this.#log(line);
  }

  #log(line: Line): void {
    this.#run.emit({ kind: "log", text: line.text, line });
  }
}
