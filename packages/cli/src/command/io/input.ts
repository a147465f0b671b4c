import {
  closeSync,
  createReadStream,
  fstatSync,
  openSync,
  readSync,
  type BigIntStats,
} from "node:fs";
import type { Readable } from "node:stream";
import { isatty } from "node:tty";
import { CommandError, guess } from "@x/check/internal-node";
import { ReportError } from "@x/render-json";
import { ReportReader, RunState, type Context, type Emit } from "@x/reports/internal";
import { SourceError } from "@x/source";
import { reasonOf } from "@x/source/internal-node";
import { Decoder } from "./decoder.js";

/** How long a diagnostic waits for its notes, in milliseconds. */
const PAUSE = 200;
const CHUNK_LENGTH = 2 ** 16;

/** A report that is ready to be read. */
export interface Input {
  readonly name: string;
  /** When it was last written, in nanoseconds. A pipe has no such time. */
  readonly savedAt: bigint | undefined;
  /** Whether it is a tool's standard error, of which no document is expected. */
  readonly isAside?: boolean;
  /** After the last chunk comes `undefined`. */
  next(): Promise<Buffer | undefined>;
  close(): void;
}

/** Opens a file, or standard input for `-`. */
export function openInput(path: string): Input {
  const name = path === "-" ? "standard input" : path;
  if (path === "-" && isatty(0)) {
    throw new CommandError("no report to read; name a file, pipe one in, or see `xdiag --help`");
  }
  let fd: number, stats: BigIntStats;
  try {
    fd = path === "-" ? 0 : openSync(path, "r");
    stats = fstatSync(fd, { bigint: true });
  } catch (error) {
    throw new CommandError(`cannot read ${name}: ${reasonOf(error)}${guess(path, ["fix", "run"])}`);
  }
  if (stats.isDirectory())
    throw new CommandError(`cannot read ${name}: it is a directory, not a report`);
  if (stats.isFile()) return fileInput(name, fd, stats.mtimeNs);
  return streamInput(name, fd === 0 ? process.stdin : createReadStream("", { fd }));
}

export function streamInput(name: string, stream: Readable): Input {
  const chunks = stream[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  return {
    name,
    savedAt: undefined,
    next: async () => (await chunks.next()).value,
    close: () => void stream.destroy(),
  };
}

/** A file never keeps its reader waiting, so it needs no stream, which is slow to start. */
function fileInput(name: string, fd: number, savedAt: bigint): Input {
  const read = (): Buffer | undefined => {
    const buffer = Buffer.allocUnsafe(CHUNK_LENGTH);
    const length = readSync(fd, buffer);
    return length > 0 ? buffer.subarray(0, length) : undefined;
  };
  const close = (): void => {
    if (fd !== 0) closeSync(fd);
  };
  return { name, savedAt, next: () => Promise.resolve().then(read), close };
}

/**
 * Reads a report, and yields after each chunk whether the input has paused or ended. With
 * `onArrival` it is live: that is called before new text is read, and a pause flushes.
 */
export async function* readInput(
  input: Input,
  run: RunState,
  onArrival?: () => void,
): AsyncGenerator<{ readonly isIdle: boolean }> {
  const { name } = input;
  const isLive = onArrival !== undefined && input.savedAt === undefined;
  const decoder = new Decoder(name, run.context.encoding);
  const reader = new ReportReader(run, input.isAside);
  try {
    for (;;) {
      const next = input.next();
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
    input.close();
  }
}

/** Reads a whole report into `emit`. */
export async function readWhole(input: Input, context: Context, emit: Emit): Promise<void> {
  const steps = readInput(input, new RunState(context, emit));
  while (!(await steps.next()).done);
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
