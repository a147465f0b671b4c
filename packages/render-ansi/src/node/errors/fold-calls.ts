import type { StackFrame } from "@x/diag";
import { count } from "../../content/words.js";

/** The most calls in a cycle that is noticed. */
const MAX_CYCLE = 32;
const MAX_ROWS = 100;

/** Some calls, and how many more times they follow themselves. */
interface Cycle {
  readonly length: number;
  readonly repeats: number;
}

/** A stack in which calls that repeat, as in an overflow, stand once and are counted. */
export function foldCalls(calls: readonly StackFrame[]): StackFrame[] {
  const keys = calls.map((call) => JSON.stringify(call));
  const rows: StackFrame[] = [];
  let at = 0;
  while (at < calls.length && rows.length < MAX_ROWS) {
    const { length, repeats } = cycleAt(keys, at);
    rows.push(...calls.slice(at, at + length));
    const what = length === 1 ? "place" : `${length} places`;
    if (repeats > 0) rows.push({ name: `the same ${what} ${count(repeats, "more time")}` });
    at += length * (repeats + 1);
  }
  if (at < calls.length) rows.push({ name: count(calls.length - at, "more place") });
  return rows;
}

/** The cycle that saves the most rows. The row that counts it must save at least one. */
function cycleAt(keys: readonly string[], start: number): Cycle {
  let best: Cycle = { length: 1, repeats: 0 };
  for (let length = 1; length <= MAX_CYCLE; length++) {
    let end = start + length;
    while (end < keys.length && keys[end] === keys[end - length]) end++;
    const repeats = Math.floor((end - start) / length) - 1;
    if (length * repeats > Math.max(best.length * best.repeats, 1)) best = { length, repeats };
  }
  return best;
}
