import { eastAsianWidth } from "get-east-asian-width";
import { expect, it } from "vitest";
import { clusterWidth } from "../src/text/cluster-width.js";

it("gives every character the width of Unicode's East Asian Width table", () => {
  const wrong = [];
  let wide = 0;
  for (let code = 0; code < 0x40000; code++) {
    const character = String.fromCodePoint(code);
    // A flag's letter counts as its flag. An unassigned gap may go either way, unless it is wide.
    if (/[\p{Mn}\p{Me}\p{Cf}\p{DI}\p{RI}]/u.test(character)) continue;
    const width = eastAsianWidth(code);
    if (width === 1 && /\p{Cn}/u.test(character)) continue;
    if (width === 2) wide++;
    if (clusterWidth(character) !== width) wrong.push(code.toString(16));
  }
  expect(wrong).toEqual([]);
  expect(wide).toBeGreaterThan(180_000);
});
