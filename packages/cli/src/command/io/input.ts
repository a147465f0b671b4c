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
import { reasonOf } from "@x/source/internal-node";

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
  let isClosed = false;
  const next = async (): Promise<Buffer | undefined> => {
    try {
      return (await chunks.next()).value;
    } catch (error) {
      if (isClosed) return undefined;
      throw error;
    }
  };
  const close = (): void => {
    isClosed = true;
    stream.destroy();
  };
  return { name, savedAt: undefined, next, close };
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
