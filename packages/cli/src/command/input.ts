import {
  createReadStream,
  fstatSync,
  openSync,
  readSync,
  closeSync,
  type BigIntStats,
} from "node:fs";
import { isatty } from "node:tty";
import { ReportError } from "@x/render-json";
import { SourceError } from "@x/source";
import type { Context, Emit } from "@x/reports/internal";
import { ReportReader } from "@x/reports/internal";
import { CommandError, reasonOf } from "./command-error.js";
import { Decoder } from "./decoder.js";
import { guess } from "./options.js";

/** How long a diagnostic waits for its notes, in milliseconds. */
const PAUSE = 200;
const CHUNK_LENGTH = 2 ** 16;

/** A report that is ready to be read. */
export interface Input {
  readonly name: string;
  readonly descriptor: number;
  /** When it was last written, in nanoseconds. A pipe has no such time. */
  readonly savedAt: bigint | undefined;
}

/** Opens a file, or standard input for `-`. */
export function openInput(path: string): Input {
  const name = path === "-" ? "standard input" : path;
  if (path === "-" && isatty(0)) {
    throw new CommandError("no report to read; name a file, pipe one in, or see `xdiag --help`");
  }
  let descriptor: number, stats: BigIntStats;
  try {
    descriptor = path === "-" ? 0 : openSync(path, "r");
    stats = fstatSync(descriptor, { bigint: true });
  } catch (error) {
    throw new CommandError(`cannot read ${name}: ${reasonOf(error)}${guess(path, ["fix"])}`);
  }
  if (stats.isDirectory())
    throw new CommandError(`cannot read ${name}: it is a directory, not a report`);
  return { name, descriptor, savedAt: stats.isFile() ? stats.mtimeNs : undefined };
}

/**
 * Reads a report into `emit`, and yields after each chunk whether the input has paused or ended.
 * With `onArrival` it is live: that is called before new text is read, and a pause flushes.
 */
export async function* readInput(
  { name, descriptor, savedAt }: Input,
  context: Context,
  emit: Emit,
  onArrival?: () => void,
): AsyncGenerator<{ readonly isIdle: boolean }> {
  const source = savedAt === undefined ? pipeChunks(descriptor) : fileChunks(descriptor);
  const isLive = onArrival !== undefined && savedAt === undefined;
  const decoder = new Decoder(name, context.encoding);
  const reader = new ReportReader(context, emit);
  try {
    for (;;) {
      const next = source.next();
      // The input may fail while the caller is busy with a pause. That is seen by the `await` below.
      next.catch(() => undefined);
      if (isLive && (await pausesBefore(next))) {
        reader.flush();
        yield { isIdle: true };
      }
      const chunk = await next.catch((error: unknown) => {
        throw new CommandError(`cannot read ${name}: ${reasonOf(error)}`);
      });
      if (isLive) onArrival();
      reader.push(decoder.decode(chunk));
      if (!chunk) break;
      yield { isIdle: false };
    }
    reader.end();
    yield { isIdle: true };
  } catch (error) {
    if (error instanceof ReportError) throw new CommandError(`${name}: ${error.message}`);
    throw error instanceof SourceError ? new CommandError(error.message) : error;
  } finally {
    source.close();
  }
}

/** Reads a whole report into `emit`. */
export async function readWhole(input: Input, context: Context, emit: Emit): Promise<void> {
  const steps = readInput(input, context, emit);
  while (!(await steps.next()).done);
}

/** The bytes of a report. After the last chunk comes `undefined`. */
interface Chunks {
  next(): Promise<Buffer | undefined>;
  close(): void;
}

function pipeChunks(fd: number): Chunks {
  const stream = fd === 0 ? process.stdin : createReadStream("", { fd });
  const chunks = stream[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  return { next: async () => (await chunks.next()).value, close: () => void stream.destroy() };
}

/** A file never keeps its reader waiting, so it needs no stream, which is slow to start. */
function fileChunks(fd: number): Chunks {
  const read = (): Buffer | undefined => {
    const buffer = Buffer.allocUnsafe(CHUNK_LENGTH);
    const length = readSync(fd, buffer);
    return length > 0 ? buffer.subarray(0, length) : undefined;
  };
  return {
    next: () => Promise.resolve().then(read),
    close() {
      if (fd !== 0) closeSync(fd);
    },
  };
}

function pausesBefore(arrival: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    // On a busy machine the timer may be due with input waiting, so the input gets one more turn.
    const timer = setTimeout(() => setImmediate(resolve, true), PAUSE);
    const arrived = (): void => {
      clearTimeout(timer);
      resolve(false);
    };
    arrival.then(arrived, arrived);
  });
}
