import { SourceError } from "@x/source";
import { reasonOf } from "@x/source/internal-node";
import { runBatch } from "../batch/run-batch.js";
import { tellFrames } from "../batch/tell-frames.js";
import { CommandError } from "../../command/io/command-error.js";
import { Output, tell } from "../../command/io/output.js";
import { Flags, type FlagTable } from "../../command/options/flags.js";
import { FramedError } from "../project/framed-error.js";
import { explain } from "./explain.js";
import { helpText } from "./help.js";
import { CHECKER_FLAGS, ownArguments, readOptions, type CheckerFlag } from "./options.js";
import type { Program } from "./program.js";

/** Does what a checker's command line asks, and gives the exit code. It never rejects. */
export async function runProgram<Flag extends string = never>(
  program: Program<Flag>,
  args: readonly string[],
): Promise<number> {
  const { command = program.name } = program;
  try {
    const table = { ...CHECKER_FLAGS, ...program.flags } as FlagTable<CheckerFlag | Flag>;
    return await run(program, new Flags(ownArguments(args), table, command), command);
  } catch (error) {
    const isExpected = error instanceof CommandError || error instanceof SourceError;
    tell([`${command}: ${isExpected ? "" : "internal error: "}${reasonOf(error)}`]);
    return 2;
  }
}

async function run<Flag extends string>(
  program: Program<Flag>,
  flags: Flags<CheckerFlag | Flag>,
  command: string,
): Promise<number> {
  if (flags.has("help")) return print(helpText(program));
  if (flags.has("version")) return print(`${command} ${program.version}\n`);

  const session = await program.create(flags);
  const { definition } = session.checker;
  if (flags.has("explain")) return print(explain(flags.words, definition));
  const options = readOptions(flags, definition);
  if (flags.has("lsp")) {
    const { serve } = await import("../lsp/serve.js");
    return serve(session, options.rules);
  }
  try {
    return await runBatch(session, options, command);
  } catch (error) {
    if (!(error instanceof FramedError)) throw error;
    tellFrames(error.diagnostics, error.source, options);
    return 2;
  }
}

async function print(text: string): Promise<number> {
  const output = new Output(process.stdout);
  await output.write(text);
  await output.flush();
  return 0;
}
