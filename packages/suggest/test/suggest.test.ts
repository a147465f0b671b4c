import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  closest,
  damerauLevenshtein,
  didYouMean,
  formatSuggestions,
  NameIndex,
  suggest,
} from "../src/index.js";
import { toQuery } from "../src/names/query.js";
import { scoreTypo } from "../src/names/score.js";
import { shortlist } from "../src/names/shortlist.js";
import { realNames } from "./real-text.js";

const KEYWORDS =
  "break case catch class const else false for function if length let new null return this throw true try while".split(
    " ",
  );

describe("the first guess", () => {
  test.each([
    ["usrname", ["userId", "userEmail", "username"], "username"],
    ["prnt", ["println", "printf", "print"], "print"],
    ["Usr", ["User", "Post", "user"], "User"],
    ["/usr", ["/posts", "/users"], "/users"],
    ["totl", ["title", "total", "tool_"], "total"],
    ["retrun", KEYWORDS, "return"],
    ["fucntion", KEYWORDS, "function"],
    ["lenght", KEYWORDS, "length"],
    ["treu", KEYWORDS, "true"],
    ["flase", KEYWORDS, "false"],
    ["nam", ["num", "name"], "name"],
    ["user_name", ["userNames", "userName"], "userName"],
    ["maxRetryCount", ["minRetryCount", "MAX_RETRY_COUNT"], "MAX_RETRY_COUNT"],
    ["ID", ["id", "if"], "id"],
    ["proto", ["__proto__"], "__proto__"],
    ["--colr", ["--cool", "--color"], "--color"],
    ["nameUser", ["nameless", "user_name"], "user_name"],
    ["fileReadSync", ["readFile", "readFileSync"], "readFileSync"],
    ["len", ["list", "length"], "length"],
    ["getUser", ["getUserById", "getOrderById"], "getUserById"],
    ["userCount", ["activeUserCount"], "activeUserCount"],
    ["totalPriceValue", ["totalPrice"], "totalPrice"],
    ["readSync", ["readLine", "readFileSync"], "readFileSync"],
    ["limitited", ["imitated", "limited"], "limited"],
    ["kength", KEYWORDS, "length"],
    ["пользоватль", ["пароль", "пользователь"], "пользователь"],
    ["cafe\u0301", ["caf\u00e9", "cake"], "caf\u00e9"],
    ["𠮷田商店街名", ["𠮷田商店名街"], "𠮷田商店名街"],
    ["\u{1d1bd}al", ["\u{1d1bd}al"], "\u{1d1bd}al"],
    ["print", ["printf", "print"], "print"],
    ["_", ["-", "_"], "_"],
  ])("for %s among %j is %s", (name, candidates, expected) => {
    expect(closest(name, candidates)).toBe(expected);
    expect(new NameIndex(candidates).closest(name)).toBe(expected);
  });

  test.each([
    ["", ["a", "_"]],
    ["x", ["y", "xs", "xx"]],
    ["ab", ["ba", "abc", "a"]],
    ["foo", ["for", "bar"]],
    ["get", ["set", "getElementsByTagName"]],
    ["名前", ["名称", "名前空間"]],
    ["用户名", ["用户表"]],
    ["𠮷田", ["𠮷野"]],
    ["да", ["до"]],
    ["이름", ["이른"]],
    ["नाम", ["काम", "नम"]],
    ["😀", ["😁"]],
    ["_", ["-", "__"]],
    ["banana", KEYWORDS],
    ["carpet", ["car", "pet"]],
    ["anything", []],
    ["a_漢字", ["b😀漢字"]],
  ])("for %j among %j is none", (name, candidates) => {
    expect(closest(name, candidates)).toBeUndefined();
  });
});

describe("options", () => {
  const printers = ["println", "printf", "print", "prints", "exit"];
  const names = (...args: Parameters<typeof suggest>) => suggest(...args).map(({ name }) => name);

  test("limit, maxDistance and minScore narrow the list", () => {
    expect(names("prints", printers)).toEqual(["prints", "print", "printf"]);
    expect(names("prints", printers, { limit: 1 })).toEqual(["prints"]);
    expect(names("prints", printers, { limit: 0 })).toEqual([]);
    expect(names("prints", printers, { maxDistance: 0 })).toEqual(["prints"]);
    expect(names("prin", printers, { minScore: 0.99 })).toEqual([]);
  });

  test("a low minScore widens it", () => {
    expect(names("x", ["y", "abc"], { minScore: 0, maxDistance: 1 })).toEqual(["y"]);
    expect(names("prin", printers, { minScore: 0, limit: Infinity })).toHaveLength(5);
  });

  test("key names objects, from any iterable", () => {
    const total = { id: "total" };
    const key = ({ id }) => id;
    expect(suggest("totl", new Set([total]).values(), { key })).toMatchObject([
      { candidate: total, name: "total", distance: 1 },
    ]);
    expect(new NameIndex([total], { key }).closest("totl")).toBe(total);
  });

  test("a known correction comes first, if it is a candidate", () => {
    expect(names("None", ["none", "null"], { corrections: { None: "null" } })).toEqual([
      "null",
      "none",
    ]);
    expect(
      closest("nil", ["null"], { corrections: new Map([["nil", "null"]]), maxDistance: 1 }),
    ).toBe("null");
    expect(closest("None", ["zero"], { corrections: { None: "null" } })).toBeUndefined();
  });

  test("`__proto__` is an ordinary key of the table", () => {
    expect(
      closest("__proto__", ["base"], { corrections: JSON.parse('{"__proto__":"base"}') }),
    ).toBe("base");
    expect(suggest("constructor", ["base"], { corrections: {} })).toEqual([]);
  });
});

describe("wording", () => {
  test.each([
    [[], undefined],
    [["a"], "did you mean `a`?"],
    [["a", "b"], "did you mean `a` or `b`?"],
    [["a", "b", "c"], "did you mean `a`, `b`, or `c`?"],
  ])("of %j", (names, expected) => {
    expect(formatSuggestions(names)).toBe(expected);
  });

  test("names the kind", () => {
    expect(didYouMean("/usr", ["/users"], { kind: "route" })).toBe(
      "did you mean the route `/users`?",
    );
  });

  test("offers only near ties, unless given a limit", () => {
    expect(didYouMean("item", ["item2", "item1"])).toBe("did you mean `item1` or `item2`?");
    expect(didYouMean("pritn", ["printf", "print"])).toBe("did you mean `print`?");
    expect(didYouMean("pritn", ["printf", "print"], { limit: 2 })).toBe(
      "did you mean `print` or `printf`?",
    );
  });

  test("never offers the name itself", () => {
    expect(didYouMean("print", ["print", "printf"])).toBeUndefined();
  });
});

describe("on any names", () => {
  const unit = fc.constantFrom(..."aabetAB_- 1é漢😀İ");
  const made = fc.string({ unit, maxLength: 9 });
  const misspelt = fc
    .tuple(fc.constantFrom(...realNames), fc.nat(12), fc.nat(4), fc.string({ unit, maxLength: 2 }))
    .map(([name, at, cut, text]) => name.slice(0, at) + text + name.slice(at + cut));
  const search = fc.oneof(
    fc.tuple(made, fc.array(made, { maxLength: 80, size: "max" })),
    fc.tuple(misspelt, fc.constant(realNames)),
  );
  const all = { limit: Infinity };

  test("the order of the candidates and the index change nothing", () => {
    const realIndex = new NameIndex(realNames);
    fc.assert(
      fc.property(search, ([name, candidates]) => {
        const expected = suggest(name, candidates, all);
        const index = candidates === realNames ? realIndex : new NameIndex(candidates);
        expect(suggest(name, candidates.toReversed(), all)).toEqual(expected);
        expect(index.suggest(name, all)).toEqual(expected);
        expect(closest(name, candidates)).toBe(expected[0]?.name);
      }),
    );
  });

  test("scores fall, and distances are true", () => {
    fc.assert(
      fc.property(search, ([name, candidates]) => {
        let ceiling = 1;
        for (const found of suggest(name, candidates, all)) {
          expect(found.distance).toBe(damerauLevenshtein(name, found.name));
          expect(found.score).toBeLessThanOrEqual(ceiling);
          expect(found.score).toBeGreaterThanOrEqual(0.75);
          expect(found.score === 1).toBe(found.name === name);
          ceiling = found.score;
        }
      }),
    );
  });

  test("the quick filter keeps every name that scoring would accept", () => {
    const plain = realNames.filter((name) => !name.includes("_"));
    fc.assert(
      fc.property(misspelt, (name) => {
        const query = toQuery(name);
        const kept = new Set(shortlist(query, plain));
        expect(
          plain.filter((other, at) => !kept.has(at) && scoreTypo(query, other) !== undefined),
        ).toEqual([]);
      }),
    );
  });
});

test("text too long for a name gets no guess", () => {
  const long = "ab".repeat(1_000_000);
  expect(suggest(`${long}c`, [long, "ab"], { minScore: 0 })).toEqual([]);
  expect(closest(`${"ab".repeat(100)}c`, [long, "ab".repeat(100)])).toHaveLength(200);
});

test.each([
  [
    "ｎａｍｅ",
    ["game", "name"],
    "did you mean `name`? the name as written has the full-width `ｎ` (U+FF4E)",
  ],
  ["сар", ["cup", "cap"], "did you mean `cap`? the name as written has the Cyrillic `с` (U+0441)"],
  ["data", ["date", "dаta"], "did you mean `dаta`? that name has the Cyrillic `а` (U+0430)"],
  [
    "cafe\u0301",
    ["cafe", "café"],
    "did you mean `café`? they look the same, but only one is spelt with the combining U+0301",
  ],
  ["prnt", ["printf", "println", "sprint_all"], "did you mean `printf` or `println`?"],
])("%s among %j", (name, candidates, help) => {
  expect(didYouMean(name, candidates)).toBe(help);
  expect(new NameIndex(candidates).suggest(name)).toEqual(suggest(name, candidates));
});
