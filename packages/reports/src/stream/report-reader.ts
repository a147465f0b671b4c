import { isError } from "@x/diag";
import { ReportError } from "@x/render-json";
import { stripEscapes } from "@x/source/internal";
import type { Context, Emit, Entry, Line, LineReader } from "../core/context.js";
import { JSON_DIALECTS } from "../dialects/dialects.js";
import { withoutBom } from "../places/lines.js";
import type { Task } from "../tasks/task.js";
import { Tasks, type TaskOptions } from "../tasks/tasks.js";
import { guardChangedFiles } from "./changed-files.js";
import { LineSplitter } from "./line-splitter.js";
import { MixedReader, needsDocument } from "./mixed-reader.js";
import { RunState } from "./run-state.js";

/** One of a tool's two output streams. */
export type StreamName = "stdout" | "stderr";

/** Reads one run of a tool, or one report, as its text arrives. */
export interface ReportReader {
  /** Takes more text, cut anywhere. The lines of the two streams are kept apart. */
  push(text: string, stream?: StreamName): void;
  /** Stops waiting for the notes of the last finding. Call it when the tool has paused. */
  flush(): void;
  /** Takes the end of the text, and checks that the report was whole. */
  end(): void;
}

/** All that the streaming reader needs to know. */
export interface StreamContext extends Context, TaskOptions {
  /** Whether `::add-mask::` is passed on as a mask, and not as text. */
  readonly takesMasks?: boolean | undefined;
  /** Whether the caller decides for itself what follows from a file's having changed. */
  readonly weighsEvidence?: boolean | undefined;
}

interface Stream {
  readonly isAside: boolean;
  readonly splitter: LineSplitter;
  readonly lines: LineReader;
  /** One for each task that writes to it. */
  readonly readers: MixedReader[];
  /** The moment of its last line. */
  moment: number;
  /** How much of its unfinished line has been passed on. */
  early: string;
  hasFault: boolean;
}

/** GitHub's runner takes it at the start of a line. Behind a task's prefix, it is as secret. */
const MASK =
  /^\s*(?:\[[\w@/:. -]{1,100}\]:? |(?!error|warn|fatal)[\w@/.-]{1,200}(?:[: ][a-z][\w:.-]{0,100})?: )?(?:::add-mask(?: [^:]{0,200})?::|##\[add-mask\])/i;
/** The start of a line that may turn out to be a finding, a document or a command. */
const MAY_BE_READ = /^\s*(?:\[?\s*\{|\[\s*$|<|:|#|\d+:|\S*[\\/]\S*$)|\w[:(]\d|::|#$/;
/** The answer to this ends its line on the terminal, so what the tool prints next starts another. */
const QUESTION = /(?:\?|[[(]y(?:es)?\/no?[\])])[^\w\n]{0,4}$/i;
const CUT_ESCAPE = /\x1b(?:\[[0-?]*|\][^\x07\x1b]*)?$/;
const LONGEST_PARTIAL = 4096;

/** The one streaming reader. It never throws for a bad report, but passes on a fault and reads on. */
export class StreamReader implements ReportReader {
  readonly #context: StreamContext;
  readonly #emit: Emit;
  readonly #tasks: Tasks;
  readonly #runs = new Map<Task, RunState>();
  readonly #streams = new Map<StreamName, Stream>();
  readonly #names = new Map<LineReader | undefined, StreamName>();
  #moment = 0;
  #hasErrors = false;

  constructor(context: StreamContext, emit: Emit) {
    this.#context = context;
    this.#emit = context.weighsEvidence ? emit : guardChangedFiles(context.lookup, emit);
    this.#tasks = new Tasks(context, context);
  }

  push(text: string, name: StreamName = "stdout"): void {
    this.#stream(name).splitter.push(text);
  }

  flush(name?: StreamName): void {
    for (const [each, { lines }] of this.#streams) {
      if (name === undefined || name === each) lines.flush();
    }
  }

  end(): void {
    for (const { splitter } of this.#streams.values()) splitter.end();
    // Whether a report is whole may depend on what the other stream still holds.
    this.flush();
    for (const { lines } of this.#streams.values()) lines.end();
    const error = this.#missingDocument(this.#stream("stdout"));
    if (error) this.#emit({ kind: "fault", error, isForeign: false });
  }

  /** Notes that no stream has text waiting, so that what comes next was written later. */
  markSilence(): void {
    this.#moment++;
  }

  /** Passes on what there is of an unfinished line, such as a prompt or a row of dots. */
  peek(name: StreamName): void {
    const stream = this.#stream(name);
    const { partial } = stream.splitter;
    if (partial.length <= stream.early.length || partial.length > LONGEST_PARTIAL) return;
    const whole = withoutBom(partial).replace(CUT_ESCAPE, "");
    const text = stripEscapes(whole);
    if (text.trim() === "" || MAY_BE_READ.test(text)) return;
    if (QUESTION.test(text)) stream.lines.flush();
    if (whole === stream.early || !stream.readers.every(({ isIdle }) => isIdle)) return;
    const printed = whole.slice(stream.early.length);
    this.#emit({ kind: "partial", printed, continues: stream.early !== "" });
    stream.early = whole;
  }

  #stream(name: StreamName): Stream {
    const known = this.#streams.get(name);
    if (known) return known;
    const isAside = name === "stderr";
    const readers: MixedReader[] = [];
    const splitter = new LineSplitter((printed) => {
      this.#readLine(stream, printed);
    });
    const lines = this.#tasks.split((task) => {
      const reader = new MixedReader(this.#runOf(task), isAside);
      readers.push(reader);
      this.#names.set(reader, name);
      return reader;
    });
    const stream = { isAside, splitter, readers, lines, moment: 0, early: "", hasFault: false };
    this.#streams.set(name, stream);
    return stream;
  }

  #runOf(task: Task): RunState {
    const emit: Emit = (entry) => {
      const stream = this.#stream(this.#names.get(task.active) ?? "stdout");
      stream.hasFault ||= entry.kind === "fault";
      this.#hasErrors ||= entry.kind === "diagnostic" && isError(entry.diagnostic);
      this.#emit(task.mark(withProvenance(entry, stream)));
    };
    // Whoever ran the command has its exit code.
    const knowsOfFailure = (): boolean => this.#hasErrors || this.#context.command !== undefined;
    const run = this.#runs.get(task) ?? new RunState(task.context, emit, knowsOfFailure);
    this.#runs.set(task, run);
    return run;
  }

  #readLine(stream: Stream, written: string): void {
    const { early, splitter, lines } = stream;
    const moment = (stream.moment = this.#moment);
    stream.early = "";
    // JSON has escapes too, after `jq --color-output`, and reports that were joined with `cat` have
    // byte order marks in the middle.
    const printed = withoutBom(written);
    const followsQuestion = early !== "" && early !== printed && QUESTION.test(stripEscapes(early));
    const text = withoutBom(stripEscapes(followsQuestion ? printed.slice(early.length) : printed));
    const mask = this.#context.takesMasks ? MASK.exec(text.slice(0, LONGEST_PARTIAL)) : undefined;
    if (mask) {
      this.#emit({ kind: "mask", value: text.slice(mask[0].length) });
      return;
    }
    const line: Line = { text, printed, number: splitter.count, moment };
    lines.read(early === "" ? line : { ...line, early });
  }

  #missingDocument({ readers, hasFault }: Stream): ReportError | undefined {
    const { from } = this.#context;
    if (hasFault || !needsDocument(from) || readers.some(({ hasDocument }) => hasDocument)) {
      return undefined;
    }
    if (readers.some(({ hasText }) => hasText)) {
      return new ReportError(`found no ${from} report in the text`);
    }
    const mayBeEmpty = JSON_DIALECTS.some(({ name, tolerates }) => name === from && tolerates);
    return mayBeEmpty ? undefined : new ReportError("the report is empty");
  }
}

/** Adds the stream and the moment, where they are not the defaults. */
function withProvenance(entry: Entry, { isAside, moment: latest, splitter }: Stream): Entry {
  if (entry.kind === "diagnostic" && !entry.passage) {
    return { ...entry, isAside, moment: latest, number: splitter.count };
  }
  if (!isAside && latest === 0) return entry;
  switch (entry.kind) {
    case "diagnostic":
      return { ...entry, isAside, moment: entry.passage?.lines[0]?.moment ?? latest };
    case "log":
      return { ...entry, isAside, moment: entry.line.moment ?? latest };
    case "count":
    case "repeat":
    case "fault":
      return { ...entry, isAside, moment: latest };
    default:
      return entry;
  }
}
