// Looks for a line that keeps a failed run from passing.
import {
  isLeadIn,
  isLikeFinding,
  isProgress,
  speaksOfBreakdown,
  speaksOfFailure,
} from "@x/reports/internal";
import { strayEcho } from "./echoes.js";
import type { Item, KnownLine } from "./lines.js";
import type { FindingMark, Position } from "./record.js";

/** Why a failure stands, and the line that shows it. */
export interface Doubt {
  readonly reason: string;
  readonly line: string;
}

/** The first doubt. `explains` tells the findings that are a reason for their tool to fail. */
export function firstDoubt(
  items: readonly Item[],
  explains: (finding: FindingMark) => boolean,
): Doubt | undefined {
  const doubt = (line: Item | undefined, reason: string): Doubt | undefined =>
    line && { reason, line: line.text };
  return (
    doubt(
      items.find(tellsOfFailure),
      "and a line that was not read as a finding tells of a failure",
    ) ??
    doubt(firstUnaccounted(items), "and a line after its last finding is not accounted for") ??
    doubt(overCount(items), "and it counts more findings than were read") ??
    doubt(strayEcho(items, explains), "and a step has failed that no finding explains")
  );
}

function tellsOfFailure(item: Item): boolean {
  if (item.kind === "inner") return true;
  if (item.kind !== "line") return false;
  const { kind } = item.meaning;
  // These shapes are wide, and other programs print them too.
  if (kind === "start" || kind === "chatter") return speaksOfBreakdown(item.text);
  if (kind !== "unknown" || isLeadIn(item.text)) return false;
  return isLikeFinding(item.text) || speaksOfFailure(item.text);
}

function overCount(items: readonly Item[]): Item | undefined {
  const read = new Map<string | undefined, number>();
  let total = 0;
  for (const { kind, task } of items) {
    if (kind !== "finding") continue;
    read.set(task, (read.get(task) ?? 0) + 1);
    total++;
  }
  return items.find((item) => {
    if (item.kind === "finding" || item.meaning.kind !== "count") return false;
    return item.meaning.findings > (item.hasPrefix ? (read.get(item.task) ?? 0) : total);
  });
}

/** One task's lines on one stream, which are in the order in which it wrote them. */
const laneOf = ({ isAside, task }: Position): string => `${Number(isAside)}${task ?? ""}`;

function firstUnaccounted(items: readonly Item[]): KnownLine | undefined {
  const lastInLane = new Map<string, number>();
  const lastOnStream = new Map<boolean, number>();
  /** After this, a tool on that stream has closed its report, or started on another finding. */
  const lastClosing = new Map<string, number>();
  const tasksWithFindings = new Set<string | undefined>();
  const succeeded = new Set<string | undefined>();
  let lastMoment = 0;
  let firstList = Infinity;
  let hasEcho = false;
  let isUnderMake = false;
  for (const [index, item] of items.entries()) {
    if (item.kind === "finding") {
      lastInLane.set(laneOf(item), index);
      lastOnStream.set(item.isAside, index);
      tasksWithFindings.add(item.task);
      lastMoment = Math.max(lastMoment, item.moment);
      continue;
    }
    const { meaning } = item;
    if (meaning.kind === "count" || meaning.kind === "footer") lastClosing.set(laneOf(item), index);
    if (meaning.kind === "success") succeeded.add(item.task);
    if (meaning.kind !== "echo") continue;
    hasEcho = true;
    isUnderMake ||= meaning.depth !== undefined;
    if (meaning.subjects.length > 0) firstList = Math.min(firstList, index);
  }

  /** Two streams have no order, so what may have come later is taken to have. */
  const orderOf = (line: KnownLine, index: number): "before" | "after" | "unknown" => {
    const last = lastInLane.get(laneOf(line)) ?? lastOnStream.get(line.isAside);
    if (last !== undefined) return index < last ? "before" : "after";
    if (line.moment === lastMoment) return "unknown";
    return line.moment < lastMoment ? "before" : "after";
  };
  /** A runner that lists its failed tasks vouches for the others. */
  const isVouchedFor = ({ task, hasPrefix, isAside }: KnownLine, index: number): boolean => {
    if (task === undefined || tasksWithFindings.has(task)) return false;
    return (
      succeeded.has(task) ||
      (firstList < Infinity && (hasPrefix || (!isAside && index < firstList)))
    );
  };

  return items.find((item, index): item is KnownLine => {
    if (item.kind === "finding") return false;
    const { kind } = item.meaning;
    if (kind !== "unknown" && kind !== "start") return false;
    if (item.kind === "loose" && index < (lastClosing.get(laneOf(item)) ?? -1)) return false;
    const order = orderOf(item, index);
    if (order === "before" || isVouchedFor(item, index)) return false;
    // A runner that repeats exit codes would tell if the task that starts here were to fail.
    if (kind === "start") return order === "after" && !hasEcho;
    return order === "after" || !isProgress(item.text, isUnderMake);
  });
}
