import { constants } from "node:os";
import type spawnType from "cross-spawn";

/** Starts programs without a shell, `.cmd` shims too. Most runs start none, so it is loaded late. */
export async function loadSpawn(): Promise<typeof spawnType> {
  return (await import("cross-spawn")).default;
}

/** The exit code that a shell gives for a signal. */
export function exitCodeOfSignal(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}
