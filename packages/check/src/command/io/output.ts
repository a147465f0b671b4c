import { renderLog } from "@x/render-ansi";
import { reasonOf } from "@x/source/internal-node";
import { CommandError } from "./command-error.js";

/** Text is gathered up to this length, since a write for each finding would be slow. */
const BUFFER_LENGTH = 2 ** 16;

/** Standard output, written no faster than it is read. */
export class Output {
  /** Whether the reader has gone, as `head` does. From then on nothing is written. */
  isClosed = false;
  readonly stream: NodeJS.WriteStream;
  #buffer = "";

  constructor(stream: NodeJS.WriteStream) {
    this.stream = stream;
    ignoreErrorEvents(stream);
  }

  /** Adds text, or bytes that must arrive exactly as they are. */
  async write(data: string | Uint8Array): Promise<void> {
    if (typeof data === "string") {
      if ((this.#buffer += data).length >= BUFFER_LENGTH) await this.flush();
    } else {
      await this.flush();
      await this.#send(data);
    }
  }

  /** Sends all that has been written. */
  async flush(): Promise<void> {
    const text = this.#buffer;
    this.#buffer = "";
    await this.#send(text);
  }

  async #send(data: string | Uint8Array): Promise<void> {
    if (this.isClosed || data.length === 0) return;
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) => {
      this.stream.write(data, resolve);
    });
    if (!error) return;
    this.isClosed = true;
    if (error.code === "EPIPE" || error.code === "EOF" || error.code === "ECONNRESET") return;
    throw new CommandError(`cannot write the output: ${reasonOf(error)}`);
  }
}

/** Writes to standard error. Messages quote reports, so they are made safe to print. */
export function tell(messages: readonly string[]): void {
  if (messages.length === 0) return;
  ignoreErrorEvents(process.stderr);
  const lines = messages.flatMap((message) => message.split("\n"));
  process.stderr.write(lines.map((line) => `${renderLog(line)}\n`).join(""));
}

/** A failed write is seen by its callback. Without a listener it would also end the process. */
function ignoreErrorEvents(stream: NodeJS.WriteStream): void {
  stream.on("error", () => undefined);
}

/** `1 fix`, `2 fixes`. */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : noun.endsWith("x") ? "es" : "s"}`;
}
