import { countBySeverity } from "@x/diag";
import type { Lookup } from "@x/source";
import type { Entry } from "@x/reports/internal";
import { disarmStaleFixes } from "@x/reports/internal";
import { exitCode } from "../exit-code.js";
import { openInput, readInput } from "../input.js";
import { isStyle, type Options } from "../options.js";
import { tell, type Output } from "../output.js";
import { setUp } from "../set-up.js";
import { dataWriter } from "./data-writer.js";
import { textWriter } from "./text-writer.js";

/** `xdiag`: writes the reports' findings in the chosen format, and gives the exit code. */
export async function show(options: Options, output: Output): Promise<number> {
  const { workspace, context, baseline } = await setUp(options);
  const { to } = options;
  const writer = isStyle(to)
    ? textWriter(to, options, workspace, output)
    : dataWriter(to, options, workspace, output);
  const counts = countBySeverity([]);

  const queue: Entry[] = [];
  const changed = new Set<string>();
  const enqueue = disarmStaleFixes(context.lookup, (entry) => {
    const file = changedFile(entry, context.lookup);
    if (file !== undefined) changed.add(file);
    if (entry.kind === "diagnostic" || (entry.kind === "log" && writer.showsLogs))
      queue.push(entry);
  });
  const drain = async (): Promise<void> => {
    const entries = baseline ? baseline.filter(queue.splice(0)) : queue.splice(0);
    for (const entry of entries)
      if (entry.kind === "diagnostic") counts[entry.diagnostic.severity]++;
    for (const entry of entries) if (!output.isClosed) await writer.write(entry);
    await output.flush();
  };
  // A document that is written at the end must describe one state of each file.
  const onArrival = writer.isLive ? workspace.refresh.bind(workspace) : undefined;

  try {
    for (const report of options.reports) {
      for await (const { isIdle } of readInput(openInput(report), context, enqueue, onArrival)) {
        // Which of several like findings is the new one shows only when they are seen together.
        if (isIdle || !baseline) await drain();
        if (output.isClosed) return exitCode(counts, options);
      }
    }
  } catch (error) {
    // What came before the fault is still worth seeing, though it gets no summary.
    await drain();
    throw error;
  }
  await writer.end(counts);
  await output.flush();
  const warning = "has changed since the report, so its places may be off";
  if (changed.size > 0) tell([...changed].map((file) => `xdiag: ${file} ${warning}`));
  return exitCode(counts, options);
}

/** The file that an entry shows to have changed. A drawn frame is too inexact to go by. */
function changedFile(entry: Entry, lookup: Lookup): string | undefined {
  if (entry.kind === "log") return undefined;
  if (entry.kind === "evidence") {
    const differs = !entry.matches && entry.proves !== "nothing";
    return differs && lookup(entry.file) ? entry.file : undefined;
  }
  const { file, span, range } = entry.diagnostic.labels?.[0] ?? {};
  if (file === undefined || span || !range) return undefined;
  // Some tools put the end of a file on the line after its last.
  return range.start.line > (lookup(file)?.lineCount ?? Infinity) + 1 ? file : undefined;
}
