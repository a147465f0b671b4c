// Which keys may stand at the wrong level, and where they may belong.
import { describe, expect, test } from "vitest";
import { evidentMoves, movesOf, unwrapOf } from "../src/diagnosing/moves.js";
import { findStrangers } from "../src/diagnosing/strangers.js";
import { suspectsOf } from "../src/diagnosing/suspects.js";
import {
  at,
  documentWith,
  mismatch,
  missing,
  move,
  naming,
  rule,
  unknown,
  unwrap,
} from "./parts.js";

const has = (properties) => ({ properties });
const k = naming("k");

test.each([
  [{ a: 1, z: 1 }, [unknown("z")], ["z"]],
  [{ a: 1 }, [rule("a", { forbids: "key" })], ["a"]],
  [{ a: 1 }, [rule("a", { forbids: "value" })], []],
  [{ a: 1 }, [unknown("a", { transformed: [] })], []],
  [{ a: { k: 1 }, b: { k: 1 } }, [missing("", "k")], ["a.k"]],
  [
    { b: { x: 1 }, c: { y: 1, z: 1 }, d: { x: 1 } },
    [missing("a", "z"), mismatch("d.k")],
    ["d.x", "c.z", "b.x", "c.y"],
  ],
  [
    { map: { x: { k: 1 }, y: { k: 1, z: 1 } } },
    [mismatch("map.x.k"), mismatch("map.y")],
    ["map.y.z", "map.y"],
  ],
  [{ map: { x: 1 } }, [rule("map")], ["map.x"]],
  [{ map: { x: 1 } }, [mismatch("map")], []],
  [{ a: [1] }, [mismatch("a.0")], []],
  [{ b: { k: 1 } }, [rule("b")], []],
])("the suspects in %j, likeliest first", (data, mistakes, expected) => {
  const document = documentWith(
    data,
    has({ a: {}, b: k, c: k, d: k, map: { ...naming("own"), additionalProperties: k } }),
  );
  expect(suspectsOf(mistakes, findStrangers(document), document)).toEqual(expected.map(at));
});

describe("the homes of a key, with the doubt about each", () => {
  const homes = (data, path, schema, mistakes = []) =>
    movesOf(at(path), mistakes, documentWith(data, schema)).map(
      ({ keys, to, doubt }) => `${keys.join("+")}>${to.join(".")} ${doubt}`,
    );
  const four = has({ a: k, b: k, c: k, d: k });
  const map = has({ m: { additionalProperties: naming("n") } });
  const nest = (depth, wrap, inner) =>
    depth === 0 ? inner : wrap({ a: nest(depth - 1, wrap, inner) });

  test.each([
    [{ a: {}, b: null, k: 1, c: 1 }, "k", four, [], ["k>b -0.5", "k>a 1", "k>d 3.25"]],
    [
      { k: 1, a: {}, b: {}, c: {}, d: {} },
      "k",
      four,
      [missing("d", "k"), missing("c", "z")],
      ["k>d -9", "k>a 1", "k>b 1"],
    ],
    [{ k: 1, a: { k: 1 }, b: [], c: 1, d: 1 }, "k", four, [], []],
    [{ k: 1, a: [{}, {}] }, "k", has({ a: { items: k } }), [], ["k>a.1 2", "k>a.0 2"]],
    [{ a: { b: { k: 1, z: 1 } } }, "a.b.k", has({ k: {}, a: k }), [], ["k>a 1", "k> 2"]],
    [{ a: { k: 1 }, b: {} }, "a.k", has({ a: {}, b: k }), [], ["k>b 2"]],
    [{ a: { k: 1 } }, "a.k", naming("a", "k"), [], ["k> 1"]],
    [{ a: { k: 1 } }, "a.k", k, [], []],
    [{ a: { k: 1, z: 1 } }, "a.k", k, [], ["k> 1"]],
    [
      { j: 1, k: 1, own: 1, z: 1, a: {} },
      "k",
      has({ own: {}, a: naming("j", "k", "own") }),
      [],
      ["j+k>a 1", "k>a 1"],
    ],
    [{ k: 1, m: {} }, "k", map, [rule("m")], ["k>m 1"]],
    [{ k: 1, m: {} }, "k", map, [], []],
    [{ k: 1, m: { x: {} } }, "k", map, [rule("m")], []],
    [{ k: { n: 1 }, m: { x: {} } }, "k", map, [], ["k>m 1"]],
    [{ k: { n: 1 } }, "k", map, [], []],
    [{ k: { n: 1 }, m: {} }, "k", has({ ...map.properties, k: naming() }), [], []],
    [{ k: 1, ...nest(4, Object, {}) }, "k", nest(4, has, k), [], ["k>a.a.a.a 4"]],
    [{ k: 1, ...nest(5, Object, {}) }, "k", nest(5, has, k), [], []],
  ])("%#: %j", (data, path, schema, mistakes, expected) => {
    expect(homes(data, path, schema, mistakes)).toEqual(expected);
  });
});

test.each([
  [{ w: { k: 1, z: 1 } }, true],
  [{ w: { k: 1, w: 1 } }, true],
  [{ w: { k: 1, z: 1 }, z: 1 }, false],
  [{ w: { z: 1 } }, false],
  [{ w: [1] }, false],
])("`w` may be a level too many in %j: %s", (data, may) => {
  expect(unwrapOf(["w"], documentWith(data, naming("k", "0")))).toEqual(may ? [unwrap("w")] : []);
});

test.each([
  [[unknown("a.k"), missing("a.b", "k")], [move("a.k", "a.b")]],
  [[unknown("a.b.k"), missing("a", "k")], [move("a.b.k", "a")]],
  [[unknown("k"), missing("a", "k"), missing("b", "k")], [move("k", "a")]],
  [[unknown("k"), missing("a.b", "k")], []],
  [[unknown("k"), missing("", "k")], []],
  [[unknown("j.k"), missing("a", "j.k")], []],
  [[rule("k"), missing("a", "k")], []],
])("the evident moves of %j", (mistakes, moves) => {
  expect(evidentMoves(mistakes).map(({ repair }) => repair)).toEqual(moves);
});
