import { spawnSync } from "node:child_process";
import { constants, mkdtempSync, openSync, rmSync } from "node:fs";
import { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";

/** A pipe, whose `writer` is a file descriptor to hand to a child. */
export interface Pipe {
  readonly reader: Readable;
  readonly writer: number;
}

/**
 * Real pipes, or nothing where they cannot be had. Node gives a child sockets, which Linux will not
 * open as `/dev/stdout` or `/dev/stderr`, and Node has no call that makes a pipe.
 */
export function makePipes(count: number): Pipe[] | undefined {
  if (process.platform === "win32") return undefined;
  let folder: string | undefined;
  try {
    const made = (folder = mkdtempSync(join(tmpdir(), "xdiag-")));
    const paths = Array.from({ length: count }, (_, index) => join(made, String(index)));
    const PATH = `/usr/bin:/bin:${process.env.PATH ?? ""}`;
    if (spawnSync("mkfifo", paths, { stdio: "ignore", env: { PATH } }).status !== 0)
      return undefined;
    return paths.map((path) => {
      // Opening one end waits for the other, unless it is told not to.
      const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
      const writer = openSync(path, constants.O_WRONLY);
      return { reader: new Socket({ fd, readable: true, writable: false }), writer };
    });
  } catch {
    return undefined;
  } finally {
    if (folder !== undefined) rmSync(folder, { recursive: true, force: true });
  }
}
