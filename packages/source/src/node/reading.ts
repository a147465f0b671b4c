import type { Stats } from "node:fs";
import { decodeSource, type DecodeOptions } from "../encoding/decode.js";
import { SourceError } from "../source/source-error.js";
import type { Source } from "../source/source.js";
import { reasonOf } from "./reason.js";

const DEFAULT_MAX_BYTES = 256 * 1024 * 1024;
const CHUNK_BYTES = 64 * 1024;

/** How to read a file or standard input. */
export interface ReadOptions extends DecodeOptions {
  /** The name of the source. Default: the path as given, or `<stdin>`. */
  readonly name?: string | undefined;
  /** Anything larger is refused. Default: 256 MiB. */
  readonly maxBytes?: number | undefined;
}

/** The checks and the bytes of one read, shared by the synchronous and asynchronous readers. */
export class Reading {
  readonly #name: string;
  readonly #options: ReadOptions;
  readonly #chunks: Uint8Array[] = [];
  #length = 0;
  #expected = 0;

  constructor(name: string, options: ReadOptions = {}) {
    this.#name = options.name ?? name;
    this.#options = options;
  }

  /** Refuses anything but a regular file within the limit. */
  expectFile(stats: Stats): void {
    if (!stats.isFile()) throw this.#refusal("not-a-file", `it is ${describe(stats)}, not a file`);
    this.#checkSize(stats.size);
    this.#expected = stats.size;
  }

  /** Standard input may also be a pipe or a terminal, whose size shows only as it is read. */
  expectStream(stats: Stats): void {
    if (stats.isFile() || stats.isDirectory()) this.expectFile(stats);
  }

  /** Room for the rest of the file, or for a chunk of one that is longer than it claimed. */
  allocate(): Buffer {
    const rest = this.#expected - this.#length;
    return Buffer.allocUnsafe(rest > 0 ? Math.min(rest, 2 ** 30) : CHUNK_BYTES);
  }

  /** Keeps what a read put into a buffer. Tells whether there may be more. */
  take(buffer: Uint8Array, length: number): boolean {
    if (length === 0) return false;
    this.#checkSize((this.#length += length));
    // A short read is copied, so that a slow pipe does not pin a whole buffer for each line.
    this.#chunks.push(length < buffer.length ? Buffer.from(buffer.subarray(0, length)) : buffer);
    return true;
  }

  finish(): Source {
    const whole = this.#chunks.length === 1 ? this.#chunks[0] : undefined;
    return decodeSource(this.#name, whole ?? Buffer.concat(this.#chunks), this.#options);
  }

  /** Any failure as a `SourceError`. */
  explain(cause: unknown): SourceError {
    if (cause instanceof SourceError) return cause;
    const { code } = cause as NodeJS.ErrnoException;
    const reason = code === "ENOENT" || code === "ENOTDIR" ? "not-found" : "unreadable";
    return this.#refusal(reason, reasonOf(cause), { cause });
  }

  #checkSize(size: number): void {
    const max = this.#options.maxBytes ?? DEFAULT_MAX_BYTES;
    if (size <= max) return;
    const limit = max > 0 && max % 2 ** 20 === 0 ? `${max / 2 ** 20} MiB` : `${max} bytes`;
    throw this.#refusal("too-large", `it is larger than the limit of ${limit}`);
  }

  #refusal(reason: SourceError["reason"], why: string, options?: ErrorOptions): SourceError {
    return new SourceError(reason, `cannot read ${this.#name}: ${why}`, options);
  }
}

function describe(stats: Stats): string {
  if (stats.isDirectory()) return "a directory";
  if (stats.isFIFO()) return "a pipe";
  return stats.isSocket() ? "a socket" : "a device";
}
