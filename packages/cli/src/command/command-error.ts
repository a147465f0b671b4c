import { getSystemErrorMap } from "node:util";

/** Bad usage or a bad report: one message, and exit code 2. */
export class CommandError extends Error {
  override readonly name = "CommandError";
}

/** Why something failed, without Node's error code and system call. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno = 0 } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? error.message;
}
