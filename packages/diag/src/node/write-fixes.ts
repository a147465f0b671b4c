import { setImmediate } from "node:timers/promises";
import { reasonOf } from "@x/source/internal-node";
import {
  applyFixes,
  type ChosenFix,
  type FixedFile,
  type FixResult,
} from "../fixes/apply-fixes.js";
import type { Diagnostic } from "../model/diagnostic.js";
import { StagedFile } from "./staged-file.js";

/** Options of `writeFixes`. */
export interface WriteOptions {
  /** The path of a source, if it is not its name. To refuse the file, throw the reason. */
  readonly pathOf?: ((name: string) => string) | undefined;
}

/** A file that had fixes, and why they were not written. */
export interface UnwrittenFile {
  readonly file: string;
  readonly reason: string;
}

/** What `writeFixes` did. */
export interface WriteResult {
  readonly written: readonly FixedFile[];
  /** The fixes that are now on disk, each of them whole. */
  readonly applied: readonly ChosenFix[];
  readonly unwritten: readonly UnwrittenFile[];
  /** What a person must look at: a file that could not be put back, or one that is left over. */
  readonly warnings: readonly string[];
  /** The signal that cut the work short. Say what was written, and then exit. */
  readonly signal?: "SIGINT" | "SIGTERM" | "SIGHUP";
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const PARTNER = "a fix of it also changes a file that could not be written";

/**
 * Writes what `applyFixes` worked out. Each fix is written whole or not at all, each file is at
 * every moment either old or new, and every byte outside the edits is kept. A file that is
 * read-only, has been saved since it was read, or whose owner cannot be kept, is left alone.
 *
 * @example
 * const { written, unwritten } = await writeFixes(applyFixes(diagnostics, sources));
 */
export async function writeFixes(
  result: FixResult,
  options: WriteOptions = {},
): Promise<WriteResult> {
  const reasons = new Map<string, string>();
  const { files, applied, staged } = planWrites(result, options, reasons);
  const warnings: string[] = [];
  const done = new Set<string>();
  let signal: WriteResult["signal"];
  const onSignal = (name: NonNullable<typeof signal>): void => void (signal ??= name);

  // A signal is handled only between turns, and each group is written within one.
  for (const name of SIGNALS) process.on(name, onSignal);
  try {
    for (const names of groupsOf(files, applied)) {
      const group = names.flatMap((name) => staged.get(name) ?? []);
      const stoppedBy = signal;
      const failure = stoppedBy ? undefined : writeTogether(group, warnings);
      for (const name of names) {
        if (stoppedBy) reasons.set(name, `the run was stopped by ${stoppedBy}`);
        else if (failure) reasons.set(name, failure.file === name ? failure.reason : PARTNER);
        else done.add(name);
      }
      await setImmediate();
      await setImmediate();
    }
  } finally {
    for (const name of SIGNALS) process.off(name, onSignal);
  }

  const unwritten = result.files.map(({ source }) => source.name).filter((file) => !done.has(file));
  // An edit may call its file by another name than the source has, and then any may be meant.
  const isOnDisk = (chosen: ChosenFix): boolean =>
    unwritten.length === 0 || filesOf(chosen).every((file) => done.has(file));
  return {
    written: files.filter(({ source }) => done.has(source.name)),
    applied: applied.filter(isOnDisk),
    unwritten: unwritten.map((file) => ({ file, reason: reasons.get(file) ?? PARTNER })),
    warnings,
    ...(signal && { signal }),
  };
}

function filesOf({ fix }: ChosenFix): string[] {
  return fix.edits.map(({ file }) => file);
}

type Writes = Pick<FixResult, "files" | "applied">;

interface WritePlan extends Writes {
  readonly staged: ReadonlyMap<string, StagedFile>;
}

/** Leaves out the fixes of files that cannot be written, so that their partners get their other fixes. */
function planWrites(
  result: Writes,
  { pathOf = String }: WriteOptions,
  reasons: Map<string, string>,
): WritePlan {
  const staged = new Map<string, StagedFile>();
  const known = reasons.size;
  for (const file of result.files) {
    const { name } = file.source;
    try {
      staged.set(name, new StagedFile(file, pathOf(name)));
    } catch (error) {
      reasons.set(name, reasonOf(error));
    }
  }
  if (reasons.size === known) return { ...result, staged };

  return planWrites(without(result, reasons), { pathOf }, reasons);
}

/**
 * Works out again the files that share a fix with a refused one. The others stay as they are, since
 * their edits may be the sum of several passes, which the fixes alone do not give back.
 */
function without(result: Writes, refused: ReadonlyMap<string, string>): Writes {
  const groups = [...groupsOf(result.files, result.applied)];
  const tied = new Set(groups.filter((names) => names.some((name) => refused.has(name))).flat());
  const isTied = (chosen: ChosenFix): boolean => filesOf(chosen).some((file) => tied.has(file));
  const sources = result.files.map(({ source }) => source);
  const byCopy = new Map<Diagnostic, ChosenFix>(
    result.applied
      .filter(isTied)
      .map((chosen) => [{ severity: "error", message: "", fixes: [chosen.fix] }, chosen]),
  );
  const writable = sources.filter(({ name }) => !refused.has(name));
  const again = applyFixes(byCopy.keys(), writable, { unsafe: true });
  const kept = new Set(again.applied.map(({ diagnostic }) => byCopy.get(diagnostic)));
  const newFiles = new Map(again.files.map((file) => [file.source, file]));
  return {
    files: result.files.flatMap((file) =>
      tied.has(file.source.name) ? (newFiles.get(file.source) ?? []) : file,
    ),
    applied: result.applied.filter((chosen) => !isTied(chosen) || kept.has(chosen)),
  };
}

/** The names of the files that fixes tie together. */
function groupsOf(files: readonly FixedFile[], applied: readonly ChosenFix[]): Set<string[]> {
  const groups = new Map(files.map(({ source }) => [source.name, [source.name]]));
  for (const names of applied.map(filesOf)) {
    // An edit may call its file by another name than the source has, and then any may be meant.
    const isUnknown = new Set(names).size > 1 && names.some((name) => !groups.has(name));
    const tied = new Set(isUnknown ? groups.values() : names.map((name) => groups.get(name) ?? []));
    if (tied.size < 2) continue;
    const joined = [...tied].flat();
    for (const name of joined) groups.set(name, joined);
  }
  return new Set(groups.values());
}

/** Replaces all of some files or none of them, and gives the one that failed. */
function writeTogether(
  group: readonly StagedFile[],
  warnings: string[],
): UnwrittenFile | undefined {
  let current: StagedFile | undefined;
  try {
    for (current of group) current.stage();
    for (current of group) current.commit();
    return undefined;
  } catch (error) {
    for (const file of group) {
      try {
        file.rollBack();
      } catch (reason) {
        warnings.push(`${file.name} keeps its part of a fix that failed: ${reasonOf(reason)}`);
      }
    }
    return { file: current?.name ?? "", reason: reasonOf(error) };
  } finally {
    for (const path of group.flatMap((file) => file.cleanUp()))
      warnings.push(`${path} could not be removed`);
  }
}
