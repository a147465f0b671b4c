import { exitCode, exitCodeOfSignal, tell, type Output } from "@x/check/internal-node";
import { renderLog } from "@x/render-ansi";
import { stripEscapes } from "@x/source/internal";
import { reasonOf } from "@x/source/internal-node";
import { readInputs } from "../io/read-inputs.js";
import type { Options } from "../options/options.js";
import { setUp } from "../reading/set-up.js";
import { Display } from "../show/display.js";
import { startTool } from "./tool-process.js";
import { Transcript } from "./transcript.js";

/** From this code on, a shell or a launcher is saying that a program was missing or killed. */
const FIRST_SHELL_CODE = 126;
/** No signal gives this code. Perl, PHP and a program that exits with -1 use it for ordinary errors. */
const MINUS_ONE = 255;

/** `xdiag run`: shows a tool's findings, and never passes a failure that they do not explain. */
export async function run(options: Options, output: Output): Promise<number> {
  const setup = await setUp(options);
  const display = new Display(options, setup, output);
  const transcript = new Transcript();
  const [program = ""] = options.command;
  const faults: string[] = [];

  const tool = await startTool(options.command);
  const { emit, onArrival } = display;
  const onFault = (message: string): void => void faults.push(`xdiag: ${message}`);
  const inputs = tool.inputs.map((input) => transcript.watch(input));
  for await (const { isIdle } of readInputs(inputs, setup.context, { emit, onArrival, onFault })) {
    if (isIdle || options.baseline === undefined) await display.drain();
  }
  const { code, signal, error } = await tool.ended;
  if (error) {
    tell([`xdiag: cannot run ${program}: ${reasonOf(error)}`]);
    return error.code === "ENOENT" ? 127 : FIRST_SHELL_CODE;
  }
  await display.drain();

  const toolCode = signal ? exitCodeOfSignal(signal) : (code ?? 1);
  const ownCode = exitCode(display.counts, options);
  // To pass a failure takes more than to fail on it: nothing else in the output may be in doubt.
  const isInDoubt = ownCode === 0 && display.unread.get(true) !== undefined;
  const endedByItself = toolCode < FIRST_SHELL_CODE || toolCode === MINUS_ONE;
  const isExplained = display.seen.placedError && endedByItself && !isInDoubt;
  const hasFailed = toolCode !== 0 && (!isExplained || faults.length > 0);
  await display.end(false);
  if (hasFailed || faults.length > 0)
    await printWhole(transcript.text(setup.context.encoding), display, output);

  const how = signal ? `was ended by ${signal}` : `failed with exit code ${toolCode}`;
  const verdict = hasFailed
    ? [`xdiag: ${program} ${how}, which no finding that was read explains`]
    : [];
  tell([...faults, ...verdict]);
  if (hasFailed) return toolCode;
  // A report that was asked for by name and could not be read is no clean run.
  return faults.length > 0 && options.from !== "auto" ? 2 : ownCode;
}

/** Prints the tool's output, unless every line of it has passed through already. */
async function printWhole(text: string, display: Display, output: Output): Promise<void> {
  const lines = stripEscapes(text)
    .split(/[\r\n]/)
    .filter((line) => line.trim() !== "");
  const { showsLogs } = display.writer;
  if (lines.length === 0 || (showsLogs && display.seen.logs >= lines.length)) return;
  if (showsLogs) {
    await output.write(`\n${renderLog(text.trimEnd())}\n`);
    await output.flush();
  } else {
    tell([text.replaceAll("\r\n", "\n").trimEnd()]);
  }
}
