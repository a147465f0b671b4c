import type { Lookup, Source, Sources } from "@x/source";
import { applyEdits, sortEdits, type Edit } from "@x/span";
import { chooseFix, fixesOf, isApplicable, type FixOptions } from "./choose-fix.js";
import { Claims } from "./claims.js";
import type { Diagnostic, Fix } from "../model/diagnostic.js";
import { oneOrMany } from "../resolving/normalize.js";
import {
  formatOffset,
  resolveWith,
  toStableLookup,
  type FixFault,
  type SourceEdits,
} from "./resolve-fix.js";

/** A file that fixes changed: its source as it was, the edits, and the new text. */
export interface FixedFile extends SourceEdits {
  readonly text: string;
}

/** A diagnostic, and the one of its fixes that was chosen. */
export interface ChosenFix {
  readonly diagnostic: Diagnostic;
  readonly fix: Fix;
}

/** A fix that was left out, with the reason as a word and as a phrase. */
export interface SkippedFix extends ChosenFix {
  readonly reason: FixFault | "unsafe" | "display" | "no-change";
  readonly message: string;
}

/** What `applyFixes` did. A diagnostic that has fixes is in either `applied` or `skipped`. */
export interface FixResult {
  /** Only the files whose text changed. */
  readonly files: readonly FixedFile[];
  /** Diagnostics that share an identical fix are all here, though its edits were made once. */
  readonly applied: readonly ChosenFix[];
  readonly skipped: readonly SkippedFix[];
}

type Skip = Pick<SkippedFix, "reason" | "message">;

/**
 * Works out the text of each file after the fixes, and writes nothing. It takes the first allowed
 * fix of each diagnostic, whole or not at all. Of two fixes that overlap, the earlier one wins.
 *
 * @example
 * const { files, skipped } = applyFixes(diagnostics, source);
 */
export function applyFixes(
  diagnostics: Diagnostic | Iterable<Diagnostic>,
  sources: Sources | undefined,
  options: FixOptions = {},
): FixResult {
  const accepted = new AcceptedEdits(toStableLookup(sources));
  const applied: ChosenFix[] = [];
  const skipped: SkippedFix[] = [];

  const tryFix = (fix: Fix): Skip | undefined => {
    if (isApplicable(fix, options)) return accepted.add(fix);
    return fix.applicability === "unsafe"
      ? { reason: "unsafe", message: "it may change what the code means" }
      : { reason: "display", message: "it is only an illustration" };
  };

  for (const diagnostic of oneOrMany(diagnostics)) {
    // Where no fix is allowed, the nearest to it is reported as skipped.
    const fix =
      chooseFix(diagnostic, options) ??
      chooseFix(diagnostic, { unsafe: true }) ??
      fixesOf(diagnostic)[0];
    if (!fix) continue;
    const skip = tryFix(fix);
    if (skip) skipped.push({ diagnostic, fix, reason: skip.reason, message: skip.message });
    else applied.push({ diagnostic, fix });
  }
  return { files: accepted.apply(), applied, skipped };
}

interface EditedFile {
  readonly id: number;
  readonly claims: Claims;
  readonly edits: Edit[];
}

/** The edits accepted so far, by file. */
class AcceptedEdits {
  readonly #files = new Map<Source, EditedFile>();
  readonly #keys = new Set<string>();
  /** Accepted fixes that are not in `#keys` yet. */
  readonly #unkeyed: Fix[] = [];
  readonly #lookup: Lookup;

  constructor(lookup: Lookup) {
    this.#lookup = lookup;
  }

  /** Takes all the edits of one fix, or says why it takes none. */
  add(fix: Fix): Skip | undefined {
    const resolution = resolveWith(fix, this.#lookup);
    if (!resolution.ok) return resolution;
    const { files } = resolution;
    if (files.every(changesNothing)) return { reason: "no-change", message: "it changes nothing" };
    for (const { source, edits } of files) {
      const { claims } = this.#fileOf(source);
      const conflict = edits.find((edit) => claims.conflicts(edit));
      if (conflict) {
        if (this.#isAccepted(files)) return undefined;
        const place = formatOffset(source, conflict.start);
        return { reason: "overlap", message: `it overlaps an earlier fix at ${place}` };
      }
    }
    for (const { source, edits } of files) {
      const file = this.#fileOf(source);
      for (const edit of edits) {
        file.claims.add(edit);
        file.edits.push(edit);
      }
    }
    this.#unkeyed.push(fix);
    return undefined;
  }

  apply(): FixedFile[] {
    return [...this.#files].flatMap(([source, file]) => {
      const edits = sortEdits(file.edits);
      const text = applyEdits(source.text, edits);
      return text === source.text ? [] : { source, edits, text };
    });
  }

  /** A repeat always conflicts with its original, so keys are only made once there is a conflict. */
  #isAccepted(files: readonly SourceEdits[]): boolean {
    for (const fix of this.#unkeyed.splice(0)) {
      const accepted = resolveWith(fix, this.#lookup);
      if (accepted.ok) this.#keys.add(this.#keyOf(accepted.files));
    }
    return this.#keys.has(this.#keyOf(files));
  }

  #keyOf(files: readonly SourceEdits[]): string {
    return files
      .map(({ source, edits }) => `${this.#fileOf(source).id}${JSON.stringify(edits)}`)
      .sort()
      .join();
  }

  #fileOf(source: Source): EditedFile {
    let file = this.#files.get(source);
    if (!file) {
      file = { id: this.#files.size, claims: new Claims(source.text.length), edits: [] };
      this.#files.set(source, file);
    }
    return file;
  }
}

function changesNothing({ source, edits }: SourceEdits): boolean {
  return edits.every(({ start, end, text }) => source.text.slice(start, end) === text);
}
