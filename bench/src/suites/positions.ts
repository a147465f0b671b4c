import assert from "node:assert/strict";
import { Source } from "@x/source";
import lineColumn from "line-column";
import { location } from "vfile-location";
import { createRandom, texts } from "../inputs.js";
import type { Clock } from "../measure.js";
import { race, speedTable } from "../race.js";
import type { Row, Suite } from "../table.js";

function pickOffsets(text: string, count: number): number[] {
  const random = createRandom();
  return Array.from({ length: count }, () => random(text.length));
}

/** Lazy indexes are made to do the whole job by asking for the last character. */
function buildIndex(clock: Clock): Row {
  const text = texts.typescript();
  const last = text.length - 1;
  const lastLine = text.slice(0, last).split("\n").length;
  return race(
    {
      job: "Build the line index, 9 MB",
      bar: { goal: 3, floor: 1.5 },
      ours: (): number | undefined => new Source("input.js", text).positionAt(last).line,
      peers: {
        "line-column": () => lineColumn(text).fromIndex(last)?.line,
        "vfile-location": () => location(text).toPoint(last)?.line,
      },
      check: (line) => assert.equal(line, lastLine),
    },
    clock,
  );
}

function findPositions(clock: Clock): Row {
  const text = texts.typescript();
  const offsets = pickOffsets(text, 1_000_000);
  const fold = (hash: number, line = 0, column = 0) =>
    (Math.imul(hash, 31) + Math.imul(line, 8191) + column) | 0;

  const referee = location(text);
  const expected = offsets.reduce((hash, offset) => {
    const point = referee.toPoint(offset);
    return fold(hash, point?.line, point?.column);
  }, 0);

  return race(
    {
      job: "1,000,000 random offsets to positions, 9 MB",
      bar: { goal: 1.5, floor: 1.2 },
      ours() {
        const source = new Source("input.js", text);
        return offsets.reduce((hash, offset) => {
          const position = source.positionAt(offset);
          return fold(hash, position.line, position.column);
        }, 0);
      },
      peers: {
        "line-column"() {
          const finder = lineColumn(text);
          return offsets.reduce((hash, offset) => {
            const position = finder.fromIndex(offset);
            return fold(hash, position?.line, position?.col);
          }, 0);
        },
      },
      check: (hash) => assert.equal(hash, expected),
    },
    clock,
  );
}

function convertBytes(clock: Clock): Row {
  const text = texts.japanese();
  const expected = pickOffsets(text, 2000).map((offset) => ({
    offset,
    byte: new TextEncoder().encode(text.slice(0, offset)).length,
  }));
  return race(
    {
      job: "2,000 UTF-8 offsets to UTF-16 and back, 380 kB of Japanese",
      bar: { goal: 300, floor: 200 },
      ours() {
        const source = new Source("messages.json", text);
        return expected.map(({ byte }) => {
          const offset = source.fromByteOffset(byte);
          return { offset, byte: source.toByteOffset(offset) };
        });
      },
      peers: {
        "`Buffer` on a slice"() {
          const bytes = Buffer.from(text);
          return expected.map(({ byte }) => {
            const offset = bytes.toString("utf8", 0, byte).length;
            return { offset, byte: Buffer.byteLength(text.slice(0, offset)) };
          });
        },
      },
      check: (pairs) => assert.deepEqual(pairs, expected),
    },
    clock,
  );
}

export default {
  table: speedTable,
  rows: { index: buildIndex, random: findPositions, bytes: convertBytes },
} satisfies Suite;
