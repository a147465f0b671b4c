import assert from "node:assert/strict";
import { closest } from "@x/suggest";
import * as fastest from "fastest-levenshtein";
import { createRandom, shuffle, texts } from "../inputs.js";
import type { Clock } from "../measure.js";
import { race, speedTable } from "../race.js";
import type { Row, Suite } from "../table.js";

/** Drops, doubles, replaces or swaps a letter, by turns. */
function misspell(name: string, at: number, turn: number): string {
  const [a, b] = [name.charAt(at), name.charAt(at + 1)];
  const slips = [b, a + a + b, (a === "e" ? "a" : "e") + b, b + a];
  return name.slice(0, at) + slips[turn % slips.length] + name.slice(at + 2);
}

function findClosest(clock: Clock): Row {
  const identifiers = new Set(texts.typescript().match(/\b[A-Za-z][A-Za-z\d]{2,}\b/g));
  const names = shuffle([...identifiers]).slice(0, 10_000);
  assert.equal(names.length, 10_000);

  const random = createRandom();
  const typos = shuffle(names)
    .filter((name) => name.length >= 5)
    .map((meant, turn) => ({ meant, typed: misspell(meant, random(meant.length - 1), turn) }))
    .filter(({ typed }) => !identifiers.has(typed))
    .slice(0, 100);

  return race(
    {
      job: "`closest` among 10,000 identifiers",
      bar: { goal: 6, floor: 4 },
      repeats: typos.length,
      ours: () => typos.map(({ typed }) => closest(typed, names)),
      peers: {
        "fastest-levenshtein": () => typos.map(({ typed }) => fastest.closest(typed, names)),
      },
      check(guesses) {
        // A slip can land as near to another name as to its own.
        const right = typos.filter(({ meant }, at) => guesses[at] === meant).length;
        assert.ok(right >= 95, `only ${right} guesses of 100 are right`);
      },
    },
    clock,
  );
}

export default { table: speedTable, rows: { closest: findClosest } } satisfies Suite;
