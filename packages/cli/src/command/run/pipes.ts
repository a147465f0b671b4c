import { constants, existsSync, mkdtempSync, openSync, rmdirSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { children, SYSTEM_ENV } from "./children.js";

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
  let paths: string[] = [];
  try {
    const made = (folder = mkdtempSync(join(tmpdir(), "xdiag-")));
    paths = Array.from({ length: count }, (_, index) => join(made, String(index)));
    const { status } = children().spawnSync("mkfifo", paths, { stdio: "ignore", env: SYSTEM_ENV });
    if (status !== 0) return undefined;
    const { Socket } = process.getBuiltinModule("node:net");
    return paths.map((path) => {
      // Opening one end waits for the other, unless it is told not to.
      const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
      const writer = openSync(path, constants.O_WRONLY);
      return { reader: new Socket({ fd, readable: true, writable: false }), writer };
    });
  } catch {
    return undefined;
  } finally {
    // An open pipe needs no name.
    for (const path of paths) if (existsSync(path)) unlinkSync(path);
    if (folder !== undefined) rmdirSync(folder);
  }
}
