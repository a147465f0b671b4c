import { constants } from "node:buffer";
import { reasonOf } from "@x/source/internal-node";
import { loadSpawn } from "../io/programs.js";

/** Git, in one repository. */
export interface Git {
  /** Where it is started. */
  readonly folder: string;
  /** Gives what it printed, with another index if one is named. */
  readonly run: (args: readonly string[], index?: string) => Buffer;
}

/** Opens the repository that a folder is in. */
export type GitIn = (folder: string, options?: { readonly isNested: boolean }) => Git;

/** These would change a patch, or the meaning of a path. */
const UNWANTED = /^GIT_(?:DIFF_OPTS|\w+_PATHSPECS)$/;
/** A hook gets these for the outer repository, and they would lead back there from an inner one. */
const OF_THE_OUTER = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|\w*OBJECT_DIRECTOR\w+)$/;

export async function loadGit(): Promise<GitIn> {
  const spawn = await loadSpawn();
  return (cwd, { isNested } = { isNested: false }) => {
    const kept = Object.entries(process.env).filter(
      ([name]) => !UNWANTED.test(name) && !(isNested && OF_THE_OUTER.test(name)),
    );
    const run: Git["run"] = (args, index) => {
      const env = { ...Object.fromEntries(kept), ...(index && { GIT_INDEX_FILE: index }) };
      const options = { cwd, env, maxBuffer: constants.MAX_LENGTH };
      const { status, stdout, stderr, error } = spawn.sync("git", args, options);
      if (error) throw new Error(`git could not be run: ${reasonOf(error)}`);
      if (status === 0) return stdout;
      const silent = "it shares no history with HEAD; a shallow clone needs a deeper fetch";
      throw new Error(lineOf(stderr).replace(/^fatal: /, "") || silent);
    };
    return { folder: cwd, run };
  };
}

/** An answer of one line. */
export function lineOf(output: Buffer): string {
  return output.toString().trimEnd();
}
