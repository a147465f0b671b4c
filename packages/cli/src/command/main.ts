import manifest from "../../package.json" with { type: "json" };
import { guarded } from "./guarded.js";
import { helpText } from "./options/help.js";
import { parseOptions } from "./options/options.js";
import { run } from "./run/run.js";
import { show } from "./show/show.js";

/** Runs the command and gives its exit code. `fix` runs that job, which is a program of its own. */
export function main(args: readonly string[], fix: () => Promise<number>): Promise<number> {
  return guarded(async (output) => {
    const options = parseOptions(args);
    if (options.job === "show") return show(options, output);
    if (options.job === "run") return run(options, output);
    if (options.job === "fix") return fix();
    await output.write(options.job === "help" ? helpText() : `${manifest.version}\n`);
    await output.flush();
    return 0;
  });
}
