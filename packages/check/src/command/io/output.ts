import { fstatSync, writeSync } from "node:fs";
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
  /** Where the stream leads, if that is a file. */
  readonly #file: number | undefined;
  #buffer = "";

  constructor(stream: NodeJS.WriteStream) {
    this.stream = stream;
    this.#file = fileBehind(stream);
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
      if (this.#file === undefined) this.stream.write(data, resolve);
      else resolve(writeWhole(this.#file, data));
    });
    if (!error) return;
    this.isClosed = true;
    if (error.code === "EPIPE" || error.code === "EOF" || error.code === "ECONNRESET") return;
    throw new CommandError(`cannot write the output: ${reasonOf(error)}`);
  }
}

function fileBehind(stream: NodeJS.WriteStream & { readonly fd?: unknown }): number | undefined {
  const { fd } = stream;
  try {
    return typeof fd === "number" && fstatSync(fd).isFile() ? fd : undefined;
  } catch {
    return undefined;
  }
}

/** A disk that fills takes part of a write and reports no error, and Node's stream drops the rest. */
function writeWhole(fd: number, data: string | Uint8Array): NodeJS.ErrnoException | undefined {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  try {
    for (let written = 0; written < bytes.length;) written += writeSync(fd, bytes, written);
    return undefined;
  } catch (error) {
    return error as NodeJS.ErrnoException;
  }
}

/** Writes to standard error. Messages quote reports, so they are made safe to print. */
export function tell(messages: readonly string[]): void {
  if (messages.length === 0) return;
  ignoreErrorEvents(process.stderr);
  const lines = messages.flatMap((message) => message.split("\n"));
  process.stderr.write(lines.map((line) => `${renderLog(line)}\n`).join(""));
}

const ignore = (): void => undefined;

/** A failed write is seen by its callback. Without a listener it would also end the process. */
function ignoreErrorEvents(stream: NodeJS.WriteStream): void {
  if (!stream.listeners("error").includes(ignore)) stream.on("error", ignore);
}

/** `1 fix`, `2 fixes`. */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : noun.endsWith("x") ? "es" : "s"}`;
}
