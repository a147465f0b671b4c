import { exitCode, type Output } from "@x/check/internal-node";
import { openInput } from "../io/input.js";
import { readInputs } from "../io/read-inputs.js";
import type { Options } from "../options/options.js";
import { setUp } from "../reading/set-up.js";
import { Display } from "./display.js";

/** `xdiag`: writes the reports' findings in the chosen format, and gives the exit code. */
export async function show(options: Options, output: Output): Promise<number> {
  const setup = await setUp(options);
  const display = new Display(options, setup, output);
  try {
    for (const report of options.reports) {
      for await (const { isIdle } of readInputs([openInput(report)], setup.context, display)) {
        if (isIdle || display.isReady) await display.drain();
        if (output.isClosed) return exitCode(display.counts, options);
      }
    }
  } catch (error) {
    // What came before the fault is still worth seeing, though it gets no summary.
    await display.drain();
    throw error;
  }
  await display.end(display.unread(true));
  return exitCode(display.counts, options);
}
