import { closeSync, constants, openSync, readSync } from "node:fs";

/** Nearly every source file fits. */
const ROOM = 2 ** 18;

let buffer: Buffer | undefined;

/**
 * The bytes of a file that a walk has seen to be a regular one, valid until the next call. It gives
 * nothing for a file that is large or cannot be read, which is left to `readSourceSync`. That asks the
 * disk twice about each file and allocates for it, which is a sixth of a run over small files.
 */
export function readFound(path: string): Uint8Array | undefined {
  buffer ??= Buffer.allocUnsafe(ROOM);
  try {
    // If it has been swapped for a pipe, opening must not wait for a writer.
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      for (let length = 0; length < ROOM;) {
        const more = readSync(descriptor, buffer, length, ROOM - length, length);
        if (more === 0) return buffer.subarray(0, length);
        length += more;
      }
      return undefined;
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
}
