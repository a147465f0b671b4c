import manifest from "../../package.json" with { type: "json" };
import { CommandError, reasonOf } from "./command-error.js";
import { fix } from "./fix/fix.js";
import { HELP } from "./help.js";
import { parseOptions } from "./options.js";
import { Output, tell } from "./output.js";
import { show } from "./show/show.js";

/** Runs the command and gives its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  const output = new Output(process.stdout);
  try {
    const options = parseOptions(args);
    if (options.job === "help" || options.job === "version") {
      await output.write(options.job === "help" ? HELP : `${manifest.version}\n`);
      await output.flush();
      return 0;
    }
    return await (options.job === "fix" ? fix : show)(options, output);
  } catch (error) {
    const kind = error instanceof CommandError ? "" : "internal error: ";
    tell([`xdiag: ${kind}${reasonOf(error)}`]);
    return 2;
  }
}
