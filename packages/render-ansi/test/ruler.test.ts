// The tables and patterns that spare most text the segmenter, held to a plain version that uses it.
import { toPrintable } from "@x/source";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Ruler } from "../src/text/cells.js";
import { isNarrow, JOINING, kindOf, NARROW, WIDE } from "../src/text/characters.js";
import { clusterWidth } from "../src/text/cluster-width.js";
import { clusterEnd } from "../src/text/clusters.js";
import { textWidth } from "../src/text/width.js";

const segmenter = new Intl.Segmenter();
const clustersOf = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);
const units = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit));

it("calls no unit solitary that can join a letter, a syllable or itself", () => {
  const solitary = units.filter((each) => kindOf(each.charCodeAt(0)) !== JOINING);
  expect(solitary.length).toBeGreaterThan(60_000);
  const wrong = [];
  for (let at = 0; at < solitary.length; at += 16) {
    const batch = solitary.slice(at, at + 16);
    const text = batch.map((each) => `가${each}${each}가`).join("");
    if (clustersOf(text).length !== text.length) wrong.push(batch[0].charCodeAt(0).toString(16));
  }
  expect(wrong).toEqual([]);
}, 60_000);

it("gives a width to just the units that are drawn as they are", () => {
  const wrong = units.filter((each) => {
    const kind = kindOf(each.charCodeAt(0));
    const width = each === "\t" || toPrintable(each) !== each ? 0 : clusterWidth(each);
    if (isNarrow(each) && kind !== NARROW) return true;
    return kind !== JOINING && width !== (kind <= WIDE ? kind : 0);
  });
  expect(wrong).toEqual([]);
});

const PARTS = [
  ..."ab #\t\téж漢가اשก\x1b\xad\u0301\u200d\ufe0f\u202e😀🏽🇫🇷❤क्षำ\u1100\u1161",
  "\ud83d",
];
const text = fc.string({ unit: fc.constantFrom(...PARTS), maxLength: 14 });

it("finds the clusters that the segmenter finds", () => {
  const property = fc.property(text, (line) => {
    const found = [];
    for (let at = 0; at < line.length;) found.push(line.slice(at, (at = clusterEnd(line, at))));
    expect(found).toEqual(clustersOf(line));
  });
  fc.assert(property, { numRuns: 3000 });
});

/** Each cluster with its end, what is drawn for it, and the cell after it. */
function plainly(line, tabWidth, left) {
  let [end, cell] = [0, 0];
  return clustersOf(line).map((cluster) => {
    let drawn = toPrintable(cluster);
    if (cluster === "\t") drawn = " ".repeat(tabWidth - ((left + cell) % tabWidth));
    else if (drawn === cluster && clusterWidth(cluster) === 0) {
      drawn = `<U+${cluster.codePointAt(0).toString(16).toUpperCase().padStart(4, "0")}>`;
    }
    cell += drawn === cluster ? clusterWidth(cluster) : textWidth(drawn);
    return { start: end, end: (end += cluster.length), drawn, cell };
  });
}

it("measures in any steps what the plain version measures", () => {
  const steps = fc.array(fc.tuple(fc.nat(24), fc.boolean()), { maxLength: 5 });
  const tabWidth = fc.integer({ min: 1, max: 8 });
  const property = fc.property(text, steps, tabWidth, fc.nat(9), (line, steps, tabWidth, left) => {
    const clusters = plainly(line, tabWidth, left);
    const ruler = new Ruler(line, tabWidth, left);
    const silent = new Ruler(line, tabWidth, left);
    let reached = 0;
    let cell = 0;
    for (const [offset, roundsUp] of [...steps, [Infinity, false]]) {
      const passed = clusters.filter(
        ({ start, end }) => start >= reached && (roundsUp ? start < offset : end <= offset),
      );
      ({ end: reached, cell } = passed.at(-1) ?? { end: reached, cell });
      expect(ruler.passTo(offset, roundsUp)).toBe(passed.map(({ drawn }) => drawn).join(""));
      expect(silent.measureTo(offset, roundsUp)).toBe(cell);
      expect([ruler.offset, ruler.cell]).toEqual([reached, cell]);
    }
  });
  fc.assert(property, { numRuns: 3000 });
});
