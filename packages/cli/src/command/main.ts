import { CommandError, Output, tell } from "@x/check/internal-node";
import { reasonOf } from "@x/source/internal-node";
import manifest from "../../package.json" with { type: "json" };
import { fix } from "./fix/fix.js";
import { helpText } from "./options/help.js";
import { parseOptions } from "./options/options.js";
import { run } from "./run/run.js";
import { show } from "./show/show.js";

const JOBS = { show, fix, run };

/** Runs the command and gives its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  const output = new Output(process.stdout);
  try {
    const options = parseOptions(args);
    if (options.job === "help" || options.job === "version") {
      await output.write(options.job === "help" ? helpText() : `${manifest.version}\n`);
      await output.flush();
      return 0;
    }
    return await JOBS[options.job](options, output);
  } catch (error) {
    const kind = error instanceof CommandError ? "" : "internal error: ";
    tell([`xdiag: ${kind}${reasonOf(error)}`]);
    return 2;
  }
}
