import fc from "fast-check";
import { expect, test } from "vitest";
import { compareLocations, formatLocation, parseLocation } from "../src/index.js";
import { anySpan } from "./arbitraries.js";

const at = (line: number, column?: number) => (column ? { line, column } : { line });

test.each([
  ["f", {}],
  ["f:3", { range: { start: at(3) } }],
  ["f:3-5", { range: { start: at(3), end: at(5) } }],
  ["f:3:7", { range: { start: at(3, 7) } }],
  ["f:3:7-12", { range: { start: at(3, 7), end: at(3, 12) } }],
  ["f:3:7-4:2", { range: { start: at(3, 7), end: at(4, 2) } }],
  ["f:3:7-4:$", { range: { start: at(3, 7), end: at(4) } }],
  ["f:#10-#20", { span: { start: 10, end: 20 } }],
  ["f:#0-#0", { span: { start: 0, end: 0 } }],
  ['"log:1":2', { file: "log:1", range: { start: at(2) } }],
])("%s goes both ways", (text, place) => {
  expect(parseLocation(text)).toStrictEqual({ file: "f", ...place });
  expect(formatLocation({ file: "f", ...place })).toBe(text);
});

test.each([
  ["f(3,7)", "f", at(3, 7)],
  ["f[3, 7]", "f", at(3, 7)],
  ["my (old) app/[id].ts(3,7)", "my (old) app/[id].ts", at(3, 7)],
  ["C:\\w\\a.ts:3:7", "C:\\w\\a.ts", at(3, 7)],
  ["file:///d%3A/w/a.ts:3:7", "file:///d%3A/w/a.ts", at(3, 7)],
  ["http://localhost:3000/a.js:3", "http://localhost:3000/a.js", at(3)],
  ["f:3:0", "f", at(3)],
  ["f:0:0", "f", undefined],
  ["C:\\w\\copy (2)", "C:\\w\\copy (2)", undefined],
  ["file:///C:/w/a.ts", "file:///C:/w/a.ts", undefined],
])("reads %s", (text, file, start) => {
  expect(parseLocation(text)).toEqual({ file, range: start && { start } });
});

test("one offset is an empty span, and a span wins over a range", () => {
  const location = { ...parseLocation("f:#4"), range: { start: at(1) } };
  expect(formatLocation(location)).toBe("f:#4-#4");
});

const number = fc.integer({ min: 1, max: 12 });
const position = fc.record({ line: number, column: number }, { requiredKeys: ["line"] });
const range = fc.record({ start: position, end: position }, { requiredKeys: ["start"] });
const file = fc.string({
  unit: fc.constantFrom(...'a1:-#$"\n', ":2", ":2-", ":#2-", "(1,2)", "[1, 2]"),
  maxLength: 5,
});

test("print then parse is the identity, whatever the file is called", () => {
  const location = fc.oneof(
    fc.record({ file }),
    fc.record({ file, range }),
    fc.record({ file, span: anySpan }),
  );
  fc.assert(
    fc.property(location, (given) => {
      expect(parseLocation(formatLocation(given))).toEqual(given);
    }),
  );
});

test("locations sort by file, then by kind, then by number", () => {
  const sorted = ["B:1", "a", "a:#9-#9", "a:#10-#11", "a:9", "a:9:2", "a:9:2-3", "a:9:10", "a:10"];
  expect(sorted.toReversed().map(parseLocation).sort(compareLocations).map(formatLocation)).toEqual(
    sorted,
  );
});

test("the order is total, even with NaN", () => {
  const span = fc.oneof(anySpan, fc.constant({ start: NaN, end: NaN }));
  const location = fc.record(
    { file: fc.constantFrom("a", "b"), span, range },
    { requiredKeys: ["file"] },
  );
  fc.assert(
    fc.property(fc.array(location), (locations) => {
      locations.sort(compareLocations).forEach((a, index) => {
        for (const b of locations.slice(index)) {
          expect(compareLocations(a, b)).toBeLessThanOrEqual(0);
          expect(compareLocations(a, b) + compareLocations(b, a)).toBe(0);
          if (compareLocations(a, b) === 0) expect(a).toEqual(b);
        }
      });
    }),
  );
});
