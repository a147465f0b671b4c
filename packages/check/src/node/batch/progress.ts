const QUIET_MILLISECONDS = 1000;
const STEP_MILLISECONDS = 100;
const ERASE_LINE = "\r\x1b[K";

/** A line on a terminal that counts the files, once a run has taken over a second. */
export class Progress {
  readonly #stream: NodeJS.WriteStream | undefined;
  readonly #total: number;
  readonly #timer: NodeJS.Timeout | undefined;
  #done = 0;
  #dueAt: number;
  #isShown = false;

  /** `startedAt` is by `performance.now`. */
  constructor(stream: NodeJS.WriteStream, total: number, startedAt: number) {
    this.#total = total;
    this.#dueAt = startedAt + QUIET_MILLISECONDS;
    if (!stream.isTTY || process.env.TERM === "dumb") return;
    this.#stream = stream;
    // The timer serves a check that waits, and `advance` those that never let a timer run.
    this.#timer = setInterval(this.#draw.bind(this), STEP_MILLISECONDS).unref();
  }

  /** Counts one more file as checked. */
  advance(): void {
    this.#done++;
    this.#draw();
  }

  /** Takes the line away, so that something else can be written. It comes back by itself. */
  clear(): void {
    if (this.#isShown) this.#stream?.write(ERASE_LINE);
    this.#isShown = false;
  }

  stop(): void {
    clearInterval(this.#timer);
    this.clear();
  }

  #draw(): void {
    if (!this.#stream || performance.now() < this.#dueAt) return;
    this.#dueAt = performance.now() + STEP_MILLISECONDS;
    this.#isShown = true;
    const line = `checked ${this.#done} of ${this.#total} files`;
    // A line that wraps could not be erased.
    this.#stream.write(ERASE_LINE + line.slice(0, (this.#stream.columns || Infinity) - 1));
  }
}
