// Asks the validator about data of our own making. These are generators, so that the same code
// serves a schema that answers at once and one that must be waited for.
import { writtenDateOf } from "@x/source/internal";
import { DEEPEST, isContainer } from "../model/data.js";
import type { Mistake, Path } from "../model/problem.js";
import { repaired, type Replace } from "../model/repair.js";
import { documentOf, type Document, type Spot } from "../shapes/spot.js";
import type { Validator, Verdict } from "../validators/validator.js";
import { toMistakes } from "./mistakes.js";

/** Yields each answer of the validator, and is sent it back once it has settled. */
export type Steps<Result> = Generator<Verdict | Promise<Verdict>, Result, Verdict>;

export interface Outcome {
  readonly document: Document;
  /** The validator's output, if there are no mistakes. */
  readonly value: unknown;
  readonly mistakes: readonly Mistake[];
}

export function runNow<Result>(steps: Steps<Result>, advice: string): Result {
  let step = steps.next();
  while (!step.done) {
    const answer = step.value;
    // Nobody will wait for it, and its rejection must not end the process.
    if (answer instanceof Promise) answer.catch(() => undefined);
    step =
      answer instanceof Promise
        ? steps.throw(new TypeError(`the schema is asynchronous: ${advice}`))
        : steps.next(answer);
  }
  return step.value;
}

export async function runAsync<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (verdict) => steps.next(verdict),
      (error: unknown) => steps.throw(error),
    );
  }
  return step.value;
}

/** Validates some data. There is at least one mistake if the validator refuses it. */
export function* judge(
  data: unknown,
  { outline, run }: Pick<Validator, "outline" | "run">,
): Steps<Outcome> {
  let document = documentOf(data, outline);
  let verdict = yield run(data);
  const dates = verdict.isValid ? [] : datesAsText(document.root);
  if (dates.length > 0) {
    document = documentOf(repaired(data, dates), outline);
    verdict = yield run(document.data);
  }
  if (verdict.isValid) return { document, value: verdict.value, mistakes: [] };
  const mistakes = toMistakes(verdict.problems, document);
  if (mistakes.length === 0)
    mistakes.push({ kind: "rule", path: [], text: "must be valid, but the schema refuses it" });
  return { document, value: undefined, mistakes };
}

/** The same for changed data, of which nothing is known if the validator throws. */
export function* tryOut(
  data: unknown,
  { outline, tryOut: run }: Validator,
): Steps<Outcome | undefined> {
  try {
    return yield* judge(data, { outline, run });
  } catch {
    // The caller did not ask about this data, and so is not to be troubled with the error.
    return undefined;
  }
}

/** JSON Schema has no dates, and asks for a string of a certain format instead. */
function datesAsText(root: Spot): Replace[] {
  const found: Replace[] = [];
  const seen = new Set<unknown>();
  const visit = (value: unknown, path: string[]): void => {
    const text = writtenDateOf(value)?.replace(/(?<=^[\d-]+) (?=\d)/, "T");
    if (text !== undefined && wantsDate(path))
      found.push({ kind: "replace", path: [...path], value: text, why: "unquoted" });
    if (!isContainer(value) || seen.has(value) || path.length > DEEPEST) return;
    seen.add(value);
    for (const key of Object.keys(value))
      if (typeof value[key] === "object") visit(value[key], [...path, key]);
    seen.delete(value);
  };
  const wantsDate = (path: Path): boolean =>
    root.at(path).formats.some((format) => /date|time/.test(format));
  visit(root.value, []);
  return found;
}
