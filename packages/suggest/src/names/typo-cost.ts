// What each slip costs, where 1 is about one arbitrary wrong letter. Likely slips are cheap.
// scripts/accuracy.ts measures the effect of a change.
const SWAP = 0.5;
const DOUBLING_MISSED = 0.35;
const VOWEL_MISSED = 0.55;
const LETTER_MISSED = 0.65;
const DOUBLING_ADDED = 0.45;
const VOWEL_ADDED = 0.75;
const LETTER_ADDED = 0.9;
const VOWEL_FOR_VOWEL = 0.75;
const LETTER_FOR_LETTER = 1.1;
const WRONG_START = 0.4;

/** Bit n is set where the nth letter of the alphabet is one of a, e, i, o, u and y. */
const VOWELS = 0x1104111;

function isVowel(point: number): boolean {
  return point >= 97 && point <= 122 && ((VOWELS >> (point - 97)) & 1) === 1;
}

/**
 * How unlikely it is that someone who meant one folded name typed the other: an optimal string
 * alignment with a weight for each kind of slip.
 */
export function typoCost(typed: readonly number[], meant: readonly number[]): number {
  const missed = meant.map((point, at) =>
    point === meant[at - 1] ? DOUBLING_MISSED : isVowel(point) ? VOWEL_MISSED : LETTER_MISSED,
  );
  let total = 0;
  let above = [0, ...missed.map((cost) => (total += cost))];
  let twoAbove = above;

  typed.forEach((point, at) => {
    const vowel = isVowel(point);
    const added = point === typed[at - 1] ? DOUBLING_ADDED : vowel ? VOWEL_ADDED : LETTER_ADDED;
    let cost = (above[0] ?? 0) + added;
    const row = [cost];
    meant.forEach((wanted, column) => {
      const replaced =
        point === wanted ? 0 : vowel && isVowel(wanted) ? VOWEL_FOR_VOWEL : LETTER_FOR_LETTER;
      cost = Math.min(
        cost + (missed[column] ?? 0),
        (above[column + 1] ?? 0) + added,
        (above[column] ?? 0) + replaced,
      );
      if (point === meant[column - 1] && wanted === typed[at - 1]) {
        cost = Math.min(cost, (twoAbove[column - 1] ?? 0) + SWAP);
      }
      row.push(cost);
    });
    twoAbove = above;
    above = row;
  });

  const startsAlike = typed[0] === meant[0] || (typed[0] === meant[1] && typed[1] === meant[0]);
  return (above[meant.length] ?? 0) + (startsAlike ? 0 : WRONG_START);
}
