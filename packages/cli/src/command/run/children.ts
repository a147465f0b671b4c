import type * as ChildProcesses from "node:child_process";

/** Where the system's own small programs are, whatever the user's PATH has. */
export const SYSTEM_ENV = { PATH: `/usr/bin:/bin:${process.env.PATH ?? ""}` };

/** Node's module for starting programs. An import would load it for `xdiag` alone too. */
export function children(): typeof ChildProcesses {
  return process.getBuiltinModule("node:child_process");
}
