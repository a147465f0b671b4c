import type { Fix } from "@x/diag";
import { treeOf, type Trace } from "@x/source/internal";
import type { Edit } from "@x/span";
import type { Finding } from "../diagnosing/findings.js";
import { siteOf } from "../diagnosing/mistakes.js";
import { tryOut, type Outcome, type Steps } from "../diagnosing/trials.js";
import { isSameData } from "../model/data.js";
import { valueAt } from "../model/loose.js";
import { keyOfPath, parentOf } from "../model/problem.js";
import { repaired, type Move, type Repair, type Unwrap } from "../model/repair.js";
import type { ConfigFile } from "../reading/config-file.js";
import type { Validator } from "../validators/validator.js";
import { editsInPlace } from "./in-place.js";
import { moveEdits, unwrapEdits } from "./move-edits.js";
import type { Trap } from "./yaml-traps.js";

/** An edit whose effect is not plain is checked by parsing the file again, for which there is a budget. */
const MOST_READINGS = 24;
const MOST_CHARACTERS = 1_000_000;

const AFTER_TAG = /(?:^|[\s[{,])!\S*\s+(?:&\S+\s+)?$/;
const LONGEST_TAG = 200;

/** Turns repairs into edits of one file, where the file is better with them. */
export class Fixer {
  readonly #file: ConfigFile;
  readonly #validator: Validator;
  readonly #mistakeCount: number;
  readonly #changedObjects = new Set<string>();
  readonly #moveEdits: Edit[] = [];
  #readings = 0;
  #characters = 0;

  constructor(file: ConfigFile, validator: Validator, outcome: Outcome) {
    this.#file = file;
    this.#validator = validator;
    this.#mistakeCount = countOf(outcome);
  }

  *forRepair(
    repair: Repair,
    { isProven, severity }: Finding,
    message: string,
  ): Steps<Fix | undefined> {
    const trace = this.#file.trace(repair.path);
    if (!isProven || !trace.isThere) return undefined;
    if (repair.kind === "move" || repair.kind === "unwrap")
      return this.#forLevel(repair, trace, message);
    if (repair.kind === "replace" && trace.isComputed) return undefined;

    const edits = editsInPlace(repair, trace);
    const allowed = severity === "warning" ? this.#mistakeCount : this.#mistakeCount - 1;
    const isGood =
      this.#isPlain(edits, trace) || (yield* this.#leavesAtMost(allowed, edits, trace));
    return isGood ? fixOf(message, edits, trace) : undefined;
  }

  *forTrap({ edits, advice }: Trap, trace: Trace): Steps<Fix | undefined> {
    const isGood = yield* this.#leavesAtMost(this.#mistakeCount - 1, edits, trace);
    return isGood ? fixOf(advice, edits, trace) : undefined;
  }

  #forLevel(repair: Move | Unwrap, trace: Trace, message: string): Fix | undefined {
    const { map, base } = this.#file;
    // The members of a merged map lie in several files.
    if (!treeOf(map).reread) return undefined;
    const edits =
      repair.kind === "move" ? moveEdits(repair, this.#file) : unwrapEdits(repair, this.#file);
    const result = edits && this.#reread(edits, trace);
    if (!edits || result === undefined) return undefined;
    const rebased = {
      ...repair,
      path: [...base, ...repair.path],
      ...("to" in repair && { to: [...base, ...repair.to] }),
    };
    const isRight = isSameData(result, repaired(map.value, [rebased]));
    return isRight && this.#reserve(repair, edits) ? fixOf(message, edits, trace) : undefined;
  }

  /**
   * Each move is checked alone, but fixes are applied together. Two that change the members of one
   * object, or the same spot of the text, could break its commas or its indentation.
   */
  #reserve(repair: Move | Unwrap, edits: readonly Edit[]): boolean {
    const objects = [parentOf(repair.path), repair.kind === "move" ? repair.to : repair.path].map(
      keyOfPath,
    );
    const touches = (edit: Edit): boolean =>
      this.#moveEdits.some(({ start, end }) => start <= edit.end && edit.start <= end);
    if (objects.some((object) => this.#changedObjects.has(object)) || edits.some(touches))
      return false;
    for (const object of objects) this.#changedObjects.add(object);
    this.#moveEdits.push(...edits);
    return true;
  }

  /** Whether edits change one value and no more: no alias repeats it, and no tag overrules it. */
  #isPlain(edits: readonly Edit[], { source, language, isShared }: Trace): boolean {
    // A merged map cannot be read again, and of its files only one is changed.
    if (language !== "yaml" || !treeOf(this.#file.map).reread) return true;
    const isOdd = ({ start }: Edit): boolean =>
      AFTER_TAG.test(source.text.slice(Math.max(start - LONGEST_TAG, 0), start)) ||
      /[|>*]/.test(source.text.charAt(start));
    return !isShared && !edits.some(isOdd);
  }

  *#leavesAtMost(count: number, edits: readonly Edit[], trace: Trace): Steps<boolean> {
    const result = this.#reread(edits, trace);
    if (result === undefined) return false;
    const after = yield* tryOut(valueAt(result, this.#file.base), this.#validator);
    return after !== undefined && countOf(after) <= count;
  }

  #reread(edits: readonly Edit[], { source }: Trace): unknown {
    const { reread, root } = treeOf(this.#file.map);
    if (this.#readings >= MOST_READINGS || this.#characters > MOST_CHARACTERS) return undefined;
    this.#readings++;
    this.#characters += root.span.end - root.span.start;
    const isInOrder = (edit: Edit, index: number): boolean =>
      edit.start >= (sorted[index - 1]?.end ?? 0) && edit.end <= source.text.length;
    const sorted = [...edits].sort((a, b) => a.start - b.start);
    return sorted.every(isInOrder) ? reread?.(sorted) : undefined;
  }
}

const countOf = ({ mistakes }: Outcome): number => new Set(mistakes.map(siteOf)).size;

/** Every fix here is a guess at what was meant, so none is `safe`. */
function fixOf(message: string, edits: readonly Edit[], { source }: Trace): Fix {
  return {
    message,
    applicability: "unsafe",
    edits: edits.map(({ start, end, text }) => source.editAt({ start, end }, text)),
  };
}
