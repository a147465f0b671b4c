import type { Diagnostic, Draft } from "../model/diagnostic.js";

// A getter can make up a new cause for ever.
const MAX_LINKS = 200_000;

/**
 * Copies a value and its causes, one link at a time, so that a long chain cannot overflow the
 * stack. Causes that form a cycle do so in the copy too: each writer has its own way to end one.
 */
export function copyChain<T>(
  first: T,
  causeOf: (link: T) => T | undefined,
  copyOf: (link: T) => Draft,
): Diagnostic {
  const head = copyOf(first);
  let cause = causeOf(first);
  if (cause === undefined) return head;

  const copies = new Map([[first, head]]);
  let tail = head;
  while (cause !== undefined && copies.size < MAX_LINKS) {
    const seen = copies.get(cause);
    const copy = seen ?? copyOf(cause);
    tail.cause = copy;
    if (seen) break;
    copies.set(cause, copy);
    tail = copy;
    cause = causeOf(cause);
  }
  return head;
}
