import type { Edit, Span } from "@x/span";

/** A changed span of the text between two passes, and how much each pass grew the text there. */
interface Change extends Span {
  readonly firstGrowth: number;
  readonly secondGrowth: number;
}

/**
 * The sorted edits that do in one step what `first` and then `second` do, given the text that they
 * end with. What neither of them touched is in no edit, so its bytes are kept.
 */
export function composeEdits(
  first: readonly Edit[],
  second: readonly Edit[],
  result: string,
): Edit[] {
  let firstGrowth = 0;
  let secondGrowth = 0;
  return joinTouching(changesBetween(first, second)).map((change) => {
    const [start, from] = [change.start - firstGrowth, change.start + secondGrowth];
    firstGrowth += change.firstGrowth;
    secondGrowth += change.secondGrowth;
    const text = result.slice(from, change.end + secondGrowth);
    return { start, end: change.end - firstGrowth, text };
  });
}

function changesBetween(first: readonly Edit[], second: readonly Edit[]): Change[] {
  const changes: Change[] = [];
  let growth = 0;
  for (const edit of first) {
    const start = edit.start + growth;
    const end = start + edit.text.length;
    changes.push({ start, end, firstGrowth: growthOf(edit), secondGrowth: 0 });
    growth += growthOf(edit);
  }
  for (const edit of second) {
    changes.push({
      start: edit.start,
      end: edit.end,
      firstGrowth: 0,
      secondGrowth: growthOf(edit),
    });
  }
  return changes.sort((a, b) => a.start - b.start);
}

function joinTouching(changes: readonly Change[]): Change[] {
  const joined: Change[] = [];
  for (const change of changes) {
    const last = joined.at(-1);
    if (!last || last.end < change.start) {
      joined.push(change);
      continue;
    }
    joined[joined.length - 1] = {
      start: last.start,
      end: Math.max(last.end, change.end),
      firstGrowth: last.firstGrowth + change.firstGrowth,
      secondGrowth: last.secondGrowth + change.secondGrowth,
    };
  }
  return joined;
}

function growthOf({ start, end, text }: Edit): number {
  return text.length - (end - start);
}
