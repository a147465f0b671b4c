import { dirname, resolve } from "node:path";
import { readStdin } from "@x/source/node";
import { codesOf } from "../../checker/levels.js";
import { globsOf, isCheckable } from "../../checker/parts.js";
import { openFilters } from "../../command/filters/filters.js";
import { isFormatName } from "../../command/formats/names.js";
import { CommandError } from "../../command/io/command-error.js";
import { Output, tell } from "../../command/io/output.js";
import { exitCodeOfSignal } from "../../command/io/programs.js";
import { ProjectFiles } from "../../command/io/project-files.js";
import { exitCode } from "../../command/show/exit-code.js";
import { textWriter } from "../../command/show/text-writer.js";
import type { Writer, WriterSetup } from "../../command/show/writer.js";
import { findFiles, type Found, type Search } from "../project/find-files.js";
import { NameList } from "../project/name-list.js";
import { nameIn } from "../project/paths.js";
import type { Session } from "../project/session.js";
import { SettingsFiles } from "../project/settings-files.js";
import { Batch, type BatchSetup } from "./batch.js";
import type { BatchOptions } from "./options.js";
import { Progress } from "./progress.js";

/** Checks the files that the options name, shows the findings, and gives the exit code. */
export async function runBatch(
  session: Session,
  options: BatchOptions,
  command: string,
): Promise<number> {
  const startedAt = performance.now();
  const { definition } = session.checker;
  const project = new ProjectFiles(options);
  const { root } = project;
  const settings = new SettingsFiles(definition, root, options.rules);
  const found = await find(options, {
    root,
    settings,
    isCheckable: (name) => isCheckable(definition, name),
  });
  // A mistake in any settings stops the run before a file is changed.
  for (const name of found.names) await settings.of(dirname(resolve(root, name)));
  if (found.names.length === 0) {
    tell([...found.remarks, ...found.problems].map((line) => `${command}: ${line}`));
    if (found.problems.length > 0) return 2;
    throw new CommandError(
      `no files to check: nothing that is not ignored matches ${globsOf(definition)}`,
    );
  }

  const filters = await openFilters(options, project, {
    async read(path) {
      const { readBaseline } = await import("./read-baseline.js");
      return readBaseline(path, root, found.names);
    },
  });
  const stdout = new Output(process.stdout);
  const printsText = options.diff || (options.fix && options.stdinName !== undefined);
  const output = printsText ? new Output(process.stderr) : stdout;
  const tool = { name: definition.name, version: definition.version, rules: codesOf(definition) };
  const writer = await loadWriter({ options, project, output, tool });
  const progress = new Progress(process.stderr, found.names.length, startedAt);
  const setup = {
    definition,
    command,
    options,
    project,
    settings,
    filters,
    writer,
    stdout,
    output,
    progress,
  };
  const batch = new Batch(setup);
  try {
    await checkAll(found, batch, setup);
  } finally {
    progress.stop();
  }

  const { tally } = batch;
  await writer.end(tally.counts, [...tally.describeRest(options), ...(session.closing?.() ?? [])]);
  await output.flush();
  const remarks = [...found.remarks, ...project.guesses.values(), ...filters.remarks()];
  tell([...remarks.map((line) => `${command}: ${line}`), ...tally.describeFixes(options)]);

  if (batch.signal) return exitCodeOfSignal(batch.signal);
  if (tally.troubles > 0) return 2;
  return tally.isUnfinished ? 1 : exitCode(tally.counts, options);
}

/** The formats and their packages are loaded only when asked for, as most runs write text. */
async function loadWriter(setup: WriterSetup): Promise<Writer> {
  const { to } = setup.options;
  if (!isFormatName(to)) return textWriter(to, setup);
  const { dataWriter } = await import("../../command/show/data-writer.js");
  return dataWriter(to, setup);
}

async function find({ paths, stdinName }: BatchOptions, search: Search): Promise<Found> {
  if (stdinName === undefined) return findFiles(paths.length > 0 ? paths : [search.root], search);
  const name = nameIn(search.root, resolve(stdinName));
  return { names: new NameList([name]), named: new Set([name]), problems: [], remarks: [] };
}

async function checkAll(
  found: Found,
  batch: Batch,
  { options, progress }: BatchSetup,
): Promise<void> {
  for (const problem of found.problems) batch.complain(problem);
  for (const name of found.names) {
    if (batch.signal) return;
    if (options.stdinName === undefined) await batch.checkFile(name, found.named.has(name));
    else await batch.checkSource(await readStdin({ name, encoding: options.encoding }), true);
    progress.advance();
  }
}
