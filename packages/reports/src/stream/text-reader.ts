import type { Diagnostic } from "@x/diag";
import { compact } from "../core/compact.js";
import { targetOf, type Context } from "../core/context.js";
import type { TextDialect } from "../dialects/dialect.js";
import { TEXT_DIALECTS } from "../dialects/dialects.js";
import { patternDialect } from "../dialects/pattern.js";
import { summaries } from "../dialects/summaries.js";
import { toFinding, type Block } from "../text/block.js";
import { HEAD_LENGTH } from "../text/header.js";
import { toolOf, toolOfBanner } from "../text/identify.js";
import type { Reading, Scene } from "../text/scene.js";
import type { RunState } from "./run-state.js";

/** A finding is closed after this many lines, so that an endless one cannot fill memory. */
const MAX_LINES = 10_000;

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
  readonly #lines: string[] = [];
  #open: { readonly index: number; readonly reading: Reading<boolean> } | undefined;

  constructor(run: RunState) {
    const { pattern } = run.context;
    this.#run = run;
    this.context = run.context;
    this.#dialects = [...(pattern ? [patternDialect(pattern)] : []), summaries, ...TEXT_DIALECTS];
  }

  get hasErrors(): boolean {
    return this.#run.hasErrors;
  }

  get hasFindings(): boolean {
    return this.#run.hasFindings;
  }

  /** Whether a dialect has read lines and wants more. */
  get isWaiting(): boolean {
    return this.#open !== undefined;
  }

  push(line: string): void {
    this.#run.announced = toolOfBanner(line.slice(0, HEAD_LENGTH)) ?? this.#run.announced;
    this.#lines.push(line);
    this.#advance("none");
  }

  /** Gives up waiting for more of a finding. */
  flush(lull: Lull): void {
    this.#advance(lull);
  }

  exists(file: string): boolean {
    return file !== "" && file.length <= HEAD_LENGTH && !!targetOf(file, this.context).source;
  }

  giveBack(position = this.position - 1): void {
    this.position = position;
  }

  giveBackRest(rest: string): void {
    this.#lines.splice(this.position, 0, rest);
  }

  isNew(key: string): boolean {
    return this.#run.isNew(key);
  }

  report(main: Block, notes: readonly Block[] = [], more?: Partial<Diagnostic>): void {
    const { context, emit, announced } = this.#run;
    const tool = toolOf(main.header, context, announced);
    const finding = toFinding(main, notes, { context, emit, tool });
    if (tool) this.met.add(tool.name);
    this.#useUp();
    const diagnostic = more && compact({ ...finding.diagnostic, ...more });
    emit(diagnostic ? { ...finding, diagnostic } : finding);
  }

  #advance(lull: Lull): void {
    while (this.#open ?? this.#lines.length > 0) {
      if (!this.#open) {
        this.#offer(0);
        continue;
      }
      const { index, reading } = this.#open;
      const isDocument = this.#dialects[index]?.isDocument;
      const line = this.position < MAX_LINES || isDocument ? this.#lines[this.position] : undefined;
      const mayWait = lull === "none" || (lull === "pause" && isDocument);
      const isFull = this.position >= MAX_LINES && !isDocument;
      if (line === undefined && mayWait && !isFull) return;
      this.position++;
      const step = reading.next(line);
      if (step.done && !this.#close(index, step.value)) this.#offer(index + 1);
    }
  }

  /** Offers the first line to the dialects from one on, until one of them takes it or wants more. */
  #offer(from: number): void {
    const line = this.#lines[0] ?? "";
    const head = line.slice(0, HEAD_LENGTH);
    for (let index = from, dialect; (dialect = this.#dialects[index]); index++) {
      if (!dialect.begins.test(head)) continue;
      this.position = 1;
      const reading = dialect.read(line, this);
      this.#open = { index, reading };
      const step = reading.next();
      if (!step.done || this.#close(index, step.value)) return;
    }
    this.#lines.shift();
    this.lastLog = line.trim();
    this.#run.directories.follow(line);
    this.#run.emit({ kind: "log", text: line });
  }

  #close(index: number, isOwn: boolean): boolean {
    this.#open = undefined;
    if (!isOwn) return false;
    this.met.add(this.#dialects[index]?.name ?? "");
    this.#useUp();
    return true;
  }

  #useUp(): void {
    this.#lines.splice(0, this.position);
    this.position = 0;
  }
}
