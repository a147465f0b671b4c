import { CommandError } from "@x/check/internal-node";
import { ReportError } from "@x/render-json";
import { StreamReader, type Emit, type StreamContext, type StreamName } from "@x/reports/internal";
import { SourceError } from "@x/source";
import { reasonOf } from "@x/source/internal-node";
import { Decoder } from "./decoder.js";
import type { Input } from "./input.js";

/** After this long with nothing on any input, in milliseconds, a prompt is shown. */
const SILENCE = 50;
/** How long a diagnostic waits for its notes. */
const PAUSE = 200;
/** A chunk of a multiple of this length is a full buffer, cut wherever it ended. */
const BLOCK = 512;

/** Takes what is read. */
export interface Listener {
  readonly emit: Emit;
  /** With this, the reading is live: it is called before new text is read, and a pause flushes. */
  readonly onArrival?: (() => void) | undefined;
  /** With this, reading goes on after a bad report. Without it, that is a `CommandError`. */
  readonly onFault?: ((message: string, isForeign: boolean) => void) | undefined;
}

interface Feed {
  readonly input: Input;
  readonly stream: StreamName;
  readonly decoder: Decoder;
  /** When its last chunk was read, until the pause after that has been acted on. */
  readAt: number | undefined;
  /** Since when its chunks have had no line break. */
  unbrokenSince: number | undefined;
  isCutByBuffer: boolean;
  /** Whether it is no longer read, but only emptied, so that the tool is not left waiting. */
  isGivenUp: boolean;
}

/** A chunk, the end of an input, or why it could not be read. */
interface Arrival {
  readonly feed: Feed;
  readonly chunk?: Buffer | undefined;
  readonly error?: unknown;
}

/**
 * Reads one report, or the two streams of a tool. It yields after each chunk, and tells whether the
 * input has paused or ended.
 */
export async function* readInputs(
  inputs: readonly Input[],
  context: StreamContext,
  listener: Listener,
): AsyncGenerator<{ readonly isIdle: boolean }> {
  const reading = new Reading(inputs, context, listener);
  try {
    while (reading.isOpen) yield { isIdle: await reading.step() };
    reading.end();
    yield { isIdle: true };
  } finally {
    for (const input of inputs) input.close();
  }
}

/** Reads a whole report into `emit`. */
export async function readWhole(input: Input, context: StreamContext, emit: Emit): Promise<void> {
  const steps = readInputs([input], context, { emit });
  while (!(await steps.next()).done);
}

class Reading {
  readonly #listener: Listener;
  readonly #reader: StreamReader;
  readonly #feeds: readonly Feed[];
  readonly #isLive: boolean;
  readonly #arrivals: Arrival[] = [];
  #wake: (() => void) | undefined;
  #open: number;

  constructor(inputs: readonly Input[], context: StreamContext, listener: Listener) {
    this.#listener = listener;
    this.#open = inputs.length;
    this.#isLive = !!listener.onArrival && inputs.some(({ savedAt }) => savedAt === undefined);
    this.#reader = new StreamReader(context, (entry) => {
      if (entry.kind === "fault") {
        const input = inputs.find(({ isAside }) => !isAside === !entry.isAside);
        this.#fail(`${input?.name ?? "the report"}: ${entry.error.message}`, entry.isForeign);
      }
      listener.emit(entry);
    });
    this.#feeds = inputs.map((input) => ({
      input,
      stream: input.isAside ? "stderr" : "stdout",
      decoder: new Decoder(input.name, context.encoding),
      readAt: undefined,
      unbrokenSince: undefined,
      isCutByBuffer: false,
      isGivenUp: false,
    }));
    for (const feed of this.#feeds) this.#ask(feed);
  }

  get isOpen(): boolean {
    return this.#open > 0;
  }

  /** Reads a chunk, or acts on a silence. Tells whether an input has paused. */
  async step(): Promise<boolean> {
    if (this.#arrivals.length === 0) await this.#wait();
    const arrival = this.#arrivals.shift();
    if (!arrival) return this.#onSilence();
    const { feed, chunk, error } = arrival;
    if (error !== undefined)
      this.#fail(`cannot read ${feed.input.name}: ${reasonOf(error)}`, false);
    if (!feed.isGivenUp) this.#read(feed, chunk);
    if (chunk) this.#ask(feed);
    else this.#open--;
    return false;
  }

  end(): void {
    this.#reader.end();
  }

  #ask(feed: Feed): void {
    const arrive = (arrival: Arrival): void => {
      this.#arrivals.push(arrival);
      this.#wake?.();
    };
    feed.input.next().then(
      (chunk) => {
        arrive({ feed, chunk });
      },
      (error: unknown) => {
        arrive({ feed, error });
      },
    );
  }

  async #wait(): Promise<void> {
    const isWatched = this.#isLive || this.#feeds.length > 1;
    const isPending = isWatched && this.#feeds.some(({ readAt }) => readAt !== undefined);
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.#wake = resolve;
      // On a busy machine the timer may be due with input waiting, so the input gets one more turn.
      if (isPending) timer = setTimeout(() => setImmediate(resolve), SILENCE);
    });
    clearTimeout(timer);
  }

  #onSilence(): boolean {
    this.#reader.markSilence();
    const paused = this.#feeds.filter(({ readAt = Infinity }) => Date.now() - readAt >= PAUSE);
    for (const feed of paused) feed.readAt = undefined;
    if (!this.#isLive) return false;
    for (const { stream } of paused) this.#reader.flush(stream);
    for (const { stream, isCutByBuffer } of this.#feeds)
      if (!isCutByBuffer) this.#reader.peek(stream);
    return paused.length > 0;
  }

  #read(feed: Feed, chunk: Buffer | undefined): void {
    if (this.#isLive) this.#listener.onArrival?.();
    const text = this.#decode(feed, chunk);
    try {
      this.#reader.push(text, feed.stream);
    } catch (error) {
      if (!(error instanceof ReportError)) throw error;
      feed.isGivenUp = true;
      this.#fail(`${feed.input.name}: ${error.message}`, false);
    }
    const now = Date.now();
    feed.readAt = now;
    feed.isCutByBuffer = !!chunk && chunk.length % BLOCK === 0;
    // A row of dots may grow too steadily for a silence to come.
    feed.unbrokenSince = text.includes("\n") ? undefined : (feed.unbrokenSince ?? now);
    const isDribbling = now - (feed.unbrokenSince ?? now) >= SILENCE && !feed.isCutByBuffer;
    if (!this.#isLive || !isDribbling) return;
    this.#reader.flush(feed.stream);
    this.#reader.peek(feed.stream);
  }

  #decode({ decoder }: Feed, chunk: Buffer | undefined): string {
    try {
      return decoder.decode(chunk);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      this.#fail(error.message, true);
      // It began as binary data, which the decoder still holds, and now passes on.
      return decoder.decode(chunk && Buffer.alloc(0));
    }
  }

  #fail(message: string, isForeign: boolean): void {
    const { onFault } = this.#listener;
    if (!onFault) throw new CommandError(message);
    onFault(message, isForeign);
  }
}
