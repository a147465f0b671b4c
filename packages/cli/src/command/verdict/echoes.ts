// A wrapper's word of a failure is harmless only if it repeats one that findings explain.
import type { Echo } from "@x/reports/internal";
import { isOrdinaryCode } from "./exit-codes.js";
import type { Item, KnownLine } from "./lines.js";
import type { FindingMark } from "./record.js";

/** What has happened on a stream since its last finding, apart from what has a task's prefix. */
interface Step {
  /** Whether its findings are a reason to fail. */
  isExplained: boolean;
  /** Whether another task has started since. */
  hasMovedOn: boolean;
  /** The depths at which make has reported it. */
  readonly depths: Set<string>;
}

const newStep = (isExplained: boolean): Step => ({
  isExplained,
  hasMovedOn: false,
  depths: new Set(),
});

/** The first wrapper's line that tells of a failure for which there is no finding. */
export function strayEcho(
  items: readonly Item[],
  explains: (finding: FindingMark) => boolean,
): KnownLine | undefined {
  const reasons = items.filter((item) => item.kind === "finding").filter(explains);
  const blame = new Blame(reasons);
  // Nothing orders a stream against the other's findings, so they may all have come first.
  const hasOwn = (isAside: boolean): boolean => reasons.some((each) => each.isAside === isAside);
  const steps = { out: newStep(!hasOwn(false)), aside: newStep(!hasOwn(true)) };
  /** An echo with findings after it, and no later echo, was of another step than theirs. */
  let early: { readonly line: KnownLine; isOvertaken: boolean } | undefined;

  for (const item of items) {
    const stream = item.isAside ? "aside" : "out";
    const step = steps[stream];
    if (item.kind === "finding") {
      const goesOn = step.isExplained && !step.hasMovedOn && step.depths.size === 0;
      steps[stream] = newStep(explains(item) || goesOn);
      if (early?.line.isAside === item.isAside && explains(item)) early.isOvertaken = true;
      continue;
    }
    const { meaning } = item;
    if (meaning.kind === "start" && !item.hasPrefix && hasOwn(item.isAside)) step.hasMovedOn = true;
    if (meaning.kind !== "echo") continue;
    if (meaning.code !== undefined && !isOrdinaryCode(meaning.code)) return item;
    if (item.hasPrefix) {
      if (!blame.hasTask(item.task ?? "") || !blame.isFirstAtDepth(item, meaning)) return item;
    } else if (meaning.subjects.length > 0) {
      if (!meaning.subjects.every((subject) => blame.hasSubject(subject))) return item;
      // What follows a runner's list repeats the runner's own exit code.
      steps[stream] = newStep(true);
      early = undefined;
    } else {
      const isRepeated = meaning.depth !== undefined && step.depths.has(meaning.depth);
      if (!step.isExplained || step.hasMovedOn || isRepeated) return item;
      if (meaning.depth !== undefined) step.depths.add(meaning.depth);
      early = { line: item, isOvertaken: false };
    }
  }
  return early?.isOvertaken ? early.line : undefined;
}

/** Tells whether a task that a runner blames has findings of its own. */
class Blame {
  readonly #tasks: readonly string[];
  readonly #subjects = new Set<string>();
  readonly #echoesOfMake = new Set<string>();

  constructor(reasons: readonly FindingMark[]) {
    this.#tasks = [...new Set(reasons.map(({ task = "" }) => task))];
  }

  /** The task behind a prefix may be a runner itself, whose tasks have longer names. */
  hasTask(name: string): boolean {
    return this.#tasks.some((task) => task === name || task.startsWith(`${name} `));
  }

  /** Behind a prefix, a second failure of make at one depth is taken for a step with no findings. */
  isFirstAtDepth({ task = "" }: KnownLine, { depth }: Echo): boolean {
    const { size } = this.#echoesOfMake;
    return depth === undefined || this.#echoesOfMake.add(`${depth} ${task}`).size > size;
  }

  /** A subject is `package` or `package#script`. A task is `package:script`, or has a blank there. */
  hasSubject(subject: string): boolean {
    const all = [...this.#subjects.add(subject)];
    const prefix = subject.replace("#", ":");
    if (this.#tasks.some((task) => task.split(" ").includes(prefix))) return true;

    // Where the names cannot be matched, as pnpm's folders cannot, their number is held to.
    const name = packageOf(subject);
    const owners = this.#tasks
      .filter((task) => !task.includes(":") || task.includes(" "))
      .map((task) => task.split(" ", 1)[0]);
    const ownTasks = owners.filter((owner) => owner === name).length;
    if (ownTasks > 0) return all.filter((each) => each.startsWith(`${name}#`)).length <= ownTasks;
    return new Set(all.map(packageOf)).size <= new Set(owners).size;
  }
}

function packageOf(subject: string): string {
  return subject.split("#", 1)[0] ?? "";
}
