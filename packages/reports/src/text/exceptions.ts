// What the readers of uncaught errors share.
import type { StackFrame } from "@x/diag";
import { targetOf } from "../core/context.js";
import { isLibrary } from "./names.js";
import type { Scene } from "./scene.js";

const MOST_CALLS = 100;

/** The innermost call in the user's own files: one that can be read, or else one in no library. */
export function ownCall<T>(
  innermostFirst: readonly T[],
  fileOf: (call: T) => string | undefined,
  scene: Scene,
): T | undefined {
  const own = innermostFirst.filter((call) => !isLibrary(fileOf(call) ?? "<none>"));
  return own.find((call) => scene.exists(fileOf(call) ?? "")) ?? own[0];
}

/** A stack as a diagnostic has it: with the names that files are shown by, and no runtime's calls. */
export function shownStack(calls: readonly StackFrame[], scene: Scene): StackFrame[] | undefined {
  const shown = calls.filter(({ location }) => !location?.file.startsWith("node:"));
  // A stack of one call says no more than the frame does.
  if (shown.length < 2) return undefined;
  return shown.slice(0, MOST_CALLS).map((call) => {
    const { location } = call;
    if (!location) return call;
    return {
      ...call,
      location: { ...location, file: targetOf(location.file, scene.context).file },
    };
  });
}
