import { editSource, type Source } from "@x/source";
import type { Edit } from "@x/span";
import type { Diagnostic } from "../model/diagnostic.js";
import { applyFixes, type ChosenFix, type FixResult, type SkippedFix } from "./apply-fixes.js";
import type { FixOptions } from "./choose-fix.js";
import { composeEdits } from "./compose-edits.js";

/** Options of `fixUntilStable`. */
export interface StableFixOptions extends FixOptions {
  /** Stop after this many passes, and keep what they did. By default it goes on until nothing changes. */
  readonly passes?: number | undefined;
}

/** Why all fixes of a file were given up. */
export interface AbandonedFixes {
  /** The fixes undo each other, never come to an end, or leave text that does not parse. */
  readonly reason: "cycle" | "endless" | "breaks";
  /** The codes of the findings whose fixes are to blame. */
  readonly codes: readonly string[];
  readonly message: string;
}

/** What `fixUntilStable` did. The places in `applied` refer to the text of their own pass. */
export interface StableFixResult extends FixResult {
  /** The text after the fixes, to which `diagnostics` and `skipped` refer. */
  readonly source: Source;
  /** What the check still finds. */
  readonly diagnostics: readonly Diagnostic[];
  /** Present if the text was left as it was because its fixes went wrong. */
  readonly abandoned?: AbandonedFixes;
}

type Check = (source: Source) => Iterable<Diagnostic> | PromiseLike<Iterable<Diagnostic>>;

/** A text, what is wrong with it, and what one round of fixes makes of it. */
interface Pass extends FixResult {
  readonly source: Source;
  readonly diagnostics: readonly Diagnostic[];
}

/** Fixes that nest need a pass for each level, so this is far above what they take. */
const MOST_PASSES = 100;
/** A fix that doubles its text would run out of memory long before the last pass. */
const MOST_GROWTH = { times: 16, plus: 2 ** 20 };

const FAULTS = {
  cycle: "undo each other",
  endless: "never come to an end",
  breaks: "leave text that does not parse",
} as const;

/**
 * Checks and fixes one file in memory until nothing changes. If the fixes undo each other, never end,
 * or make `check` throw or find something `fatal`, none is applied. `writeFixes` takes the result.
 *
 * @example
 * await writeFixes(await fixUntilStable(source, check));
 */
export async function fixUntilStable(
  source: Source,
  check: Check,
  options: StableFixOptions = {},
): Promise<StableFixResult> {
  const { passes = Infinity } = options;
  if (!(passes >= 0)) throw new RangeError(`\`passes\` must be a number from 0, not ${passes}`);
  const start = async (text: Source): Promise<Pass> => {
    const diagnostics = [...(await check(text))];
    return { source: text, diagnostics, ...applyFixes(diagnostics, text, options) };
  };
  /** The pass after some edits, unless they spoil the text. */
  const follow = async (pass: Pass, edits: readonly Edit[]): Promise<Pass | undefined> => {
    const next = await start(editSource(pass.source, edits)).catch(() => undefined);
    return next && (hasFatal(pass) || !hasFatal(next)) ? next : undefined;
  };

  const first = await start(source);
  const longest = source.text.length * MOST_GROWTH.times + MOST_GROWTH.plus;
  const done: Pass[] = [];
  let pass = first;
  let edits: readonly Edit[] = [];
  for (let [file] = pass.files; file && done.length < passes; [file] = pass.files) {
    const { text } = file;
    done.push(pass);
    const seenAt = done.findIndex((earlier) => earlier.source.text === text);
    if (seenAt >= 0) return abandon(first, "cycle", appliedIn(done.slice(seenAt)));
    const isEndless = done.length > (options.passes ?? MOST_PASSES) || text.length > longest;
    if (isEndless && done.length > 1) return abandon(first, "endless", appliedIn(done.slice(-2)));

    const next = await follow(pass, file.edits);
    if (!next) return abandon(first, "breaks", await findCulprits(pass, follow));
    edits = composeEdits(edits, file.edits, text);
    pass = next;
  }

  const { source: fixed, diagnostics, skipped } = pass;
  const files = fixed === source ? [] : [{ source, edits, text: fixed.text }];
  return { files, applied: appliedIn(done), skipped, source: fixed, diagnostics };
}

function hasFatal({ diagnostics }: Pass): boolean {
  return diagnostics.some(({ severity }) => severity === "fatal");
}

function appliedIn(passes: readonly Pass[]): ChosenFix[] {
  return passes.flatMap(({ applied }) => applied);
}

function codesOf(fixes: readonly ChosenFix[]): string[] {
  return [...new Set(fixes.flatMap(({ diagnostic }) => diagnostic.code ?? []))].sort();
}

/** The fixes of each code that spoils the text by itself. If none does, it takes all of them. */
async function findCulprits(
  pass: Pass,
  follow: (pass: Pass, edits: readonly Edit[]) => Promise<Pass | undefined>,
): Promise<readonly ChosenFix[]> {
  const culprits: ChosenFix[][] = [];
  for (const code of new Set(pass.applied.map(({ diagnostic }) => diagnostic.code))) {
    const chosen = pass.applied.filter(({ diagnostic }) => diagnostic.code === code);
    const alone = chosen.map(({ fix }): Diagnostic => ({
      severity: "hint",
      message: "",
      fixes: [fix],
    }));
    const [file] = applyFixes(alone, pass.source, { unsafe: true }).files;
    if (file && !(await follow(pass, file.edits))) culprits.push(chosen);
  }
  return culprits.length > 0 ? culprits.flat() : pass.applied;
}

function abandon(
  { source, diagnostics, applied, skipped }: Pass,
  reason: AbandonedFixes["reason"],
  culprits: readonly ChosenFix[],
): StableFixResult {
  const codes = codesOf(culprits);
  const whose = codes.length > 0 ? ` for ${codes.map((code) => `\`${code}\``).join(" and ")}` : "";
  const message = `the fixes${whose} ${FAULTS[reason]}`;
  const givenUp = applied.map((chosen): SkippedFix => ({
    ...chosen,
    reason: "no-change",
    message,
  }));
  return {
    files: [],
    applied: [],
    skipped: [...givenUp, ...skipped],
    source,
    diagnostics,
    abandoned: { reason, codes, message },
  };
}
