// What each slip costs, where 1 is an arbitrary wrong letter. Likely slips are cheap. The weights
// were fitted to the tuning half of scripts/accuracy.ts, which measures the effect of a change.
const SWAP = 0.33;
const DOUBLING = 0.1;
const VOWEL_MISSED = 0.34;
const LETTER_MISSED = 0.58;
/** A letter from just before comes again, as in `limitited`. */
const ECHO_ADDED = 0.44;
const VOWEL_ADDED = 0.47;
/** A finger catches the key beside the one that it wanted. */
const NEXT_KEY_ADDED = 0.69;
const LETTER_ADDED = 0.79;
const NEAR_VOWEL = 0.45;
const VOWEL_FOR_VOWEL = 0.63;
const SOUND_ALIKE = 0.63;
const NEXT_KEY = 0.81;
/** For each letter that only one of the names has, so a letter that merely moved is cheap. */
const UNMATCHED = 0.31;
// People get the ends of a word right, and another ending is usually another word.
const WRONG_FIRST = 0.79;
const WRONG_START = 0.25;
const WRONG_END = 0.24;
/** Only one of the names ends in an s. */
const WRONG_NUMBER = 0.14;

// Letters that stand side by side here are easily confused.
const SOUNDS = "aeiy ou kcsz dt mn fv bp gj";
const KEYS = "qwertyuiop asdfghjkl zxcvbnm";

/** Bit n is set where the nth letter of the alphabet is one of a, e, i, o, u and y. */
const VOWELS = 0x1104111;
const LETTER_S = 115;

/** How unlikely it is that someone who meant one folded name typed the other. */
export function typoCost(typed: readonly number[], meant: readonly number[]): number {
  const agree = (a: number, b = a): boolean => typed.at(a) === meant.at(b);
  let cost = alignmentCost(typed, meant) + UNMATCHED * countUnmatched(typed, meant);
  if (!agree(0) && !(agree(0, 1) && agree(1, 0))) cost += WRONG_FIRST;
  if (!agree(0) || !agree(1)) cost += WRONG_START;
  if (!agree(-1) && !(agree(-1, -2) && agree(-2, -1))) cost += WRONG_END;
  if (!agree(-1) && !agree(-2)) cost += WRONG_END;
  if ((typed.at(-1) === LETTER_S) !== (meant.at(-1) === LETTER_S)) cost += WRONG_NUMBER;
  return cost;
}

/** An optimal string alignment with a weight for each kind of slip. */
function alignmentCost(typed: readonly number[], meant: readonly number[]): number {
  const missed = meant.map((point, at) =>
    point === meant[at - 1] ? DOUBLING : isVowel(point) ? VOWEL_MISSED : LETTER_MISSED,
  );
  let total = 0;
  let above = [0, ...missed.map((cost) => (total += cost))];
  let twoAbove = above;

  typed.forEach((point, at) => {
    const added = addedCost(point, typed.slice(Math.max(0, at - 3), at), typed[at + 1]);
    const replaced = replacedCosts(point);
    let cost = (above[0] ?? 0) + added;
    const row = [cost];
    meant.forEach((wanted, column) => {
      cost = Math.min(
        cost + (missed[column] ?? 0),
        (above[column + 1] ?? 0) + added,
        (above[column] ?? 0) + replaced(wanted),
      );
      if (point === meant[column - 1] && wanted === typed[at - 1]) {
        cost = Math.min(cost, (twoAbove[column - 1] ?? 0) + SWAP);
      }
      row.push(cost);
    });
    twoAbove = above;
    above = row;
  });
  return above[meant.length] ?? 0;
}

function addedCost(point: number, before: readonly number[], next: number | undefined): number {
  if (point === before.at(-1)) return DOUBLING;
  if (before.includes(point)) return ECHO_ADDED;
  if (isVowel(point)) return VOWEL_ADDED;
  const isBeside = neighboursIn(KEYS, point).some((key) => key === next || key === before.at(-1));
  return isBeside ? NEXT_KEY_ADDED : LETTER_ADDED;
}

/** The cost of typing `point` in place of each other letter. */
function replacedCosts(point: number): (wanted: number) => number {
  const sounds = neighboursIn(SOUNDS, point);
  const keys = neighboursIn(KEYS, point);
  return (wanted) => {
    if (wanted === point) return 0;
    if (sounds.includes(wanted)) return isVowel(point) ? NEAR_VOWEL : SOUND_ALIKE;
    if (isVowel(point) && isVowel(wanted)) return VOWEL_FOR_VOWEL;
    return keys.includes(wanted) ? NEXT_KEY : 1;
  };
}

function neighboursIn(letters: string, point: number): number[] {
  const at = letters.indexOf(String.fromCodePoint(point));
  return at < 0 ? [] : [letters.charCodeAt(at - 1), letters.charCodeAt(at + 1)];
}

function isVowel(point: number): boolean {
  return point >= 97 && point <= 122 && ((VOWELS >> (point - 97)) & 1) === 1;
}

function countUnmatched(typed: readonly number[], meant: readonly number[]): number {
  const left = [...meant];
  let strangers = 0;
  for (const point of typed) {
    const at = left.indexOf(point);
    if (at < 0) strangers++;
    else left.splice(at, 1);
  }
  return strangers + left.length;
}
