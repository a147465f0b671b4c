import manifest from "../../package.json" with { type: "json" };
import { CommandError, reasonOf } from "./command-error.js";
import { HELP } from "./help.js";
import { parseOptions } from "./options.js";
import { Output, tell } from "./output.js";

/** Runs the command and gives its exit code. Each job loads only the code that it needs. */
export async function main(args: readonly string[]): Promise<number> {
  const output = new Output(process.stdout);
  try {
    const options = await parseOptions(args);
    if (options.job === "help" || options.job === "version") {
      await output.write(options.job === "help" ? HELP : `${manifest.version}\n`);
      await output.flush();
      return 0;
    }
    if (options.job === "fix") return await (await import("./fix/fix.js")).fix(options, output);
    return await (await import("./show/show.js")).show(options, output);
  } catch (error) {
    const kind = error instanceof CommandError ? "" : "internal error: ";
    await tell([`xdiag: ${kind}${reasonOf(error)}`]);
    return 2;
  }
}
