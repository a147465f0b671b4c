import { fstatSync, readSync } from "node:fs";
import type { Source } from "../source/source.js";
import { Reading, type ReadOptions } from "./reading.js";

const STDIN = 0;
const RETRY_MILLISECONDS = 5;

/** Reads and decodes standard input to its end. Rejects with a `SourceError`, as `readSource` does. */
export async function readStdin(options?: ReadOptions): Promise<Source> {
  const reading = new Reading("<stdin>", options);
  try {
    reading.expectStream(fstatSync(STDIN));
    for await (const chunk of process.stdin as AsyncIterable<Buffer | string>) {
      // Text arrives if other code has set an encoding on the stream.
      const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
      reading.take(bytes, bytes.length);
    }
    return reading.finish();
  } catch (error) {
    throw reading.explain(error);
  }
}

/** Like `readStdin`, but synchronous. */
export function readStdinSync(options?: ReadOptions): Source {
  const reading = new Reading("<stdin>", options);
  try {
    reading.expectStream(fstatSync(STDIN));
    let buffer = reading.allocate();
    while (reading.take(buffer, waitForBytes(buffer))) buffer = reading.allocate();
    return reading.finish();
  } catch (error) {
    throw reading.explain(error);
  }
}

function waitForBytes(buffer: Buffer): number {
  for (;;) {
    try {
      return readSync(STDIN, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === "EOF") return 0;
      // A pipe stops blocking once anything has touched `process.stdin`.
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}
