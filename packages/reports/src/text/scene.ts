import type { Diagnostic } from "@x/diag";
import type { Context } from "../core/context.js";
import type { Block } from "./block.js";

export const NEXT_LINE = "next line";

/**
 * A part of reading plain text. `yield NEXT_LINE` gives the next line, or `undefined` once the text has
 * ended or paused, so that a dialect reads like a loop over lines and still works on a stream.
 */
export type Reading<Result> = Generator<typeof NEXT_LINE, Result, string | undefined>;

/** What a dialect of plain text may ask and do. */
export interface Scene {
  readonly context: Context;
  /** The last line that was passed through, less its blanks. */
  readonly lastLog: string;
  readonly hasErrors: boolean;
  /** How many findings have been read. */
  readonly findings: number;
  /** Whether a name in the report is a file that can be read. */
  exists(file: string): boolean;
  /** How many lines have been read since the first, or since the last finding. */
  readonly position: number;
  /** Gives back the lines after a position, or else the last line. */
  giveBack(position?: number): void;
  /** Gives back the end of the last line, which is then read as a line of its own. */
  giveBackRest(rest: string): void;
  /** Whether this is the first time that a key is met, for tools that say everything twice. */
  isNew(key: string): boolean;
  /** Passes on a finding with its notes. The lines that have been read are used up. */
  report(main: Block, notes?: readonly Block[], more?: Partial<Diagnostic>): void;
}

/** The next line, if it matches. */
export function* take(scene: Scene, pattern: RegExp): Reading<RegExpExecArray | undefined> {
  const line = yield NEXT_LINE;
  const match = line === undefined ? null : pattern.exec(line);
  if (!match) scene.giveBack();
  return match ?? undefined;
}

/** The next lines, for as long as they pass a test. */
export function* takeWhile(
  scene: Scene,
  test: (line: string) => boolean,
  most = Infinity,
): Reading<string[]> {
  const lines: string[] = [];
  for (let line; (line = yield NEXT_LINE) !== undefined && lines.length < most && test(line);)
    lines.push(line);
  scene.giveBack();
  return lines;
}

export const isBlank = (line: string): boolean => line.trim() === "";
export const isIndentedOrBlank = (line: string): boolean => /^(?:\s|$)/.test(line);
