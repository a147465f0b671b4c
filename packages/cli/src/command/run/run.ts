import { exitCode, plural, tell, type Output } from "@x/check/internal-node";
import { reasonOf } from "@x/source/internal-node";
import { readInputs } from "../io/read-inputs.js";
import type { Options } from "../options/options.js";
import { setUp } from "../reading/set-up.js";
import { Display } from "../show/display.js";
import { FIRST_SHELL_CODE } from "../verdict/exit-codes.js";
import { judge, type Ending, type Verdict } from "../verdict/verdict.js";
import { environmentFor } from "./environment.js";
import { RunRecord } from "./run-record.js";
import { startTool } from "./tool-process.js";

const NOT_FOUND = 127;

/** `xdiag run`: shows a tool's findings, and never passes a failure that they do not explain. */
export async function run(options: Options, output: Output, start = startTool): Promise<number> {
  const setup = await setUp(options);
  const record = new RunRecord(options, setup.project.lookup);
  const display = new Display(options, setup, output, record.observe);
  const [program = ""] = options.command;
  const environment = environmentFor(process.env, display.writer.showsColors);
  const tool = await start(options.command, environment);

  const listener = { emit: display.emit, onArrival: display.onArrival, onFault: record.onFault };
  try {
    for await (const { isIdle } of readInputs(tool.inputs, setup.context, listener)) {
      if (isIdle || display.isReady) await display.drain();
      if (output.isClosed) tool.abandon();
    }
  } catch (error) {
    tool.abandon();
    throw error;
  }
  const ending = await tool.ended;
  if (ending instanceof Error) {
    tell([`xdiag: cannot run ${program}: ${reasonOf(ending)}`]);
    return ending.code === "ENOENT" ? NOT_FOUND : FIRST_SHELL_CODE;
  }

  const allowances = { allowedLines: options.allowLine, neverFails: options.failOn === "never" };
  const verdict = judge(ending, record.outcome, allowances);
  const unread = display.unread(false);
  // The whole output of a failed run is there to be read, so no line of it is said again.
  const isAllShown =
    verdict.reason !== undefined || (verdict.code !== 0 && display.writer.showsLogs);
  await display.end(unread && isAllShown ? { count: unread.count } : unread);
  const isInDoubt = verdict.reason !== undefined || record.faults.length > 0;
  const isSpared =
    ending.code === 0 && verdict.code === 0 && exitCode(display.counts, options) !== 0;
  const remarks = [
    ...record.faults,
    ...(isSpared ? [sparedRemark(program, record.guessed)] : []),
    ...explain(verdict, program, ending),
  ];
  const lines = [...(isInDoubt ? record.unshown : []), ...remarks.map((each) => `xdiag: ${each}`)];
  // A reader such as `head` has all that it asked for.
  if (!output.isClosed) tell(lines.map((line) => display.masks.hide(line)));
  return verdict.code;
}

function explain(
  { reason, line, isAllowable }: Verdict,
  program: string,
  ending: Ending,
): string[] {
  if (reason === undefined) return [];
  const { signal, code } = ending;
  const how = signal ? `was ended by ${signal}` : `failed with exit code ${code}`;
  const quote = line === undefined ? "" : `:\n  ${line.trim()}`;
  const advice = isAllowable
    ? "\n  If that line is harmless, --allow-line REGEX accounts for it."
    : "";
  return [`${program} ${how}, ${reason}${quote}${advice}`];
}

function sparedRemark(program: string, guessed: number): string {
  const what = `the severity of ${plural(guessed, "finding")} was only guessed`;
  return `${program} succeeded and ${what}, so the run passes; --severity states one`;
}
