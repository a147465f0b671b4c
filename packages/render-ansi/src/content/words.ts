import type { Label } from "@x/diag";
import type { RenderContext } from "./context.js";

/** `1 error`, `2 errors`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** What is said in place of what a limit cut. */
export function notShown(amount: number, noun: string): string {
  return `${count(amount, `more ${noun}`)} not shown`;
}

/** The sentence about the labels beyond the limit, if there are any. */
export function labelsLeftOut(
  labels: readonly Label[] | undefined,
  { limits }: RenderContext,
): string[] {
  const extra = (labels?.length ?? 0) - limits.labels;
  return extra > 0 ? [notShown(extra, "label")] : [];
}
