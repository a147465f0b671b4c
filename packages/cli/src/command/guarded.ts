import { CommandError, Output, tell } from "@x/check/internal-node";
import { reasonOf } from "@x/source/internal-node";

/** Gives a job's exit code, or says in one message why it stopped and gives 2. */
export async function guarded(job: (output: Output) => Promise<number>): Promise<number> {
  try {
    return await job(new Output(process.stdout));
  } catch (error) {
    const kind = error instanceof CommandError ? "" : "internal error: ";
    tell([`xdiag: ${kind}${reasonOf(error)}`]);
    return 2;
  }
}
