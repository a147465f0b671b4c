import { splitsPair } from "../text.js";
import type { Match, Search } from "./match.js";
import { occurrences } from "./occurrences.js";

/** The places that hold the quotation to the letter. */
export function* matchExact({ file, quoted, replacement }: Search): Generator<Match, void> {
  for (const start of occurrences(file.text, quoted.text)) {
    const end = start + quoted.text.length;
    if (splitsPair(file.text, start) || splitsPair(file.text, end)) continue;
    yield { start, end, newText: () => replacement.text };
  }
}
