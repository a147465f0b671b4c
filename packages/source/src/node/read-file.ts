import { closeSync, constants, fstatSync, openSync, readSync, statSync } from "node:fs";
import { open, stat } from "node:fs/promises";
import { fromFileUriOrName } from "../names/file-uri.js";
import type { Source } from "../source/source.js";
import { Reading, type ReadOptions } from "./reading.js";

// The file is checked before opening, as opening a device can have effects, and again after, as it
// may have been swapped. If it was swapped for a pipe, opening must not wait for a writer.
function openFlags(): number {
  return constants.O_RDONLY | constants.O_NONBLOCK;
}

/**
 * Reads and decodes a regular file, given its path or `file:` URI. Rejects with a `SourceError` if
 * it is missing, unreadable, too large, binary, or a directory, a device or a pipe.
 *
 * @example
 * const source = await readSource("src/main.js");
 */
export async function readSource(file: string | URL, options?: ReadOptions): Promise<Source> {
  const path = fromFileUriOrName(String(file));
  const reading = new Reading(typeof file === "string" ? file : path, options);
  try {
    reading.expectFile(await stat(path));
    const handle = await open(path, openFlags());
    try {
      reading.expectFile(await handle.stat());
      let buffer = reading.allocate();
      while (reading.take(buffer, (await handle.read(buffer, 0, buffer.length)).bytesRead)) {
        buffer = reading.allocate();
      }
    } finally {
      await handle.close();
    }
    return reading.finish();
  } catch (error) {
    throw reading.explain(error);
  }
}

/** Like `readSource`, but synchronous, so that it can serve as a loader. */
export function readSourceSync(file: string | URL, options?: ReadOptions): Source {
  const path = fromFileUriOrName(String(file));
  const reading = new Reading(typeof file === "string" ? file : path, options);
  try {
    reading.expectFile(statSync(path));
    const descriptor = openSync(path, openFlags());
    try {
      reading.expectFile(fstatSync(descriptor));
      let buffer = reading.allocate();
      while (reading.take(buffer, readSync(descriptor, buffer))) buffer = reading.allocate();
    } finally {
      closeSync(descriptor);
    }
    return reading.finish();
  } catch (error) {
    throw reading.explain(error);
  }
}
