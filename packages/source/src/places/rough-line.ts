import type { PartialRange } from "@x/span";
import { isObject } from "@x/span/internal";
import type { Place } from "./place.js";

/** By identity, so that a label stays plain data, and an edit made from one is still refused. */
const rough = /* @__PURE__ */ new WeakSet<object>();

/** The line of a value whose exact place is not known. It may be marked, but never edited. */
export function roughLine(line: number): Place {
  const range = { start: { line } };
  rough.add(range);
  return { range };
}

/** Whether a range came from `roughLine`. */
export function isRough(range: unknown): range is PartialRange {
  return isObject(range) && rough.has(range);
}
