import { Source } from "@x/source";
import { parseYamlMap } from "@x/source/yaml";
import { describe, expect, test } from "vitest";
import { explainValue } from "../src/explaining/explain-value.js";
import { labelsOf } from "../src/explaining/labels.js";
import { describeExpected, describeFound, isAsAsked } from "../src/explaining/wording.js";
import { withoutText } from "../src/node/without-text.js";
import { ConfigFile } from "../src/reading/config-file.js";
import { languageOf } from "../src/reading/languages.js";
import {
  at,
  documentWith,
  mismatch,
  missing,
  move,
  rename,
  replace,
  rule,
  unknown,
  unwrap,
} from "./parts.js";

test.each([
  [1n, "a bigint"],
  [new Map(), "an object of another kind"],
  [false, "`false`"],
  [{}, "a table"],
  [-Infinity, "infinity"],
])("%s is found to be %s", (value, words) => {
  expect(describeFound(value, "toml")).toBe(words);
});

test.each([
  [[], [undefined], 1, "one of the allowed values"],
  [["undefined", "integer"], [], 1.5, "a whole number"],
  [["integer", "string"], [], Infinity, "a finite whole number or a string"],
  [["integer", "number"], [], 2 ** 53, "a number within ±9007199254740991"],
  [["number"], [], 1n, "a number"],
  [["Error", "date"], [1], 1, "`1`, an Error or a date"],
])("%j and %j are asked for in place of %s", (types, values, value, words) => {
  expect(describeExpected({ types, values }, value, "json")).toBe(words);
});

test.each([
  [[], ["array"]],
  [{}, ["object"]],
  [null, []],
  [new Date(), []],
  [1, ["number", "integer"]],
  [1.5, ["number"]],
  [NaN, []],
  ["a", ["string"]],
])("%j is of the types %j", (value, types) => {
  const all = ["array", "object", "number", "integer", "string"];
  expect(all.filter((type) => isAsAsked({ types: [type], values: [] }, value))).toEqual(types);
  expect(isAsAsked({ types: [], values: [value] }, value)).toBe(true);
});

describe("findings are told", () => {
  const long = "x".repeat(240);
  const described = (description) => ({ description });
  const schema = {
    description: "All.",
    properties: {
      s: {},
      n: {},
      d: described("  One\n  two.\n  \nMore."),
      full: described(long),
      over: described(`${long}x`),
      map: { patternProperties: { "^a": {}, "^b": {} } },
    },
    patternProperties: { "^x": {}, "^y": {} },
  };
  const document = documentWith({ s: "text", n: 1, full: "12", over: 1, map: {} }, schema);
  const told = (...findings) =>
    explainValue(
      findings.map((each) => ({ severity: "error", ...(each.kind ? { mistake: each } : each) })),
      document,
      undefined,
    ).map(({ message, notes = [] }) =>
      [message, ...notes.map((note) => `${note.kind}: ${note.message}`)].join(" | "),
    );
  const once = "`n`, once the schema has transformed it,";
  const patterns = ", and those that match `^x` or `^y`";
  const dependsOn = [{ path: at("a.t") }, { path: ["n"] }, { path: ["u"] }];

  test.each([
    [rule(""), "the value must pass"],
    [rule("", { custom: "No!" }), "No!"],
    [rule("n", { text: "No!" }), "`n`: No!"],
    [rule("n", { isAboutKey: true }), "the key `n` must pass"],
    [rule("n", { isAboutKey: true, forbids: "key" }), "`n` must pass"],
    [rule("n", { transformed: ["10"], dependsOn }), `item 11 of ${once} must pass`],
    [rule("n", { transformed: ["1", "a"] }), `\`1.a\` of ${once} must pass`],
    [rule("n", { transformed: ["1a"] }), `\`1a\` of ${once} must pass`],
    [unknown("n", { transformed: ["a1"] }), `\`a1\` of ${once} is an unknown key`],
    [mismatch("n", ["string"], [], { transformed: [] }), `${once} must be a string`],
    [
      rule("s", { text: "must be at most -1.5" }),
      "`s`, once the schema has transformed it, must be at most -1.5",
    ],
    [rule("s", { text: "must be at most 1 line" }), "`s` must be at most 1 line"],
    [
      rule("full", { text: "must be at most 1" }),
      `\`full\` must be at most 1 | note: \`full\`: ${long}`,
    ],
    [rule("over"), `\`over\` must pass | note: \`over\`: ${long} ...`],
    [rule("map.a b"), '`map["a b"]` must pass'],
    [rule("map.n", { dependsOn }), "`map.n` must pass | note: this depends on `t` and `u`"],
    [
      missing("", "n.u", { dependsOn }),
      "the value needs the key `n` or `u` | note: this depends on `t`",
    ],
    [missing("", "d"), "the value needs the key `d` | note: `d`: One two."],
    [missing("map", "a.b", { custom: "No!" }), "`map.a`: No!"],
    [{ kind: "conflict", path: ["d"], keys: ["a", "b"] }, "`d` must not have both `a` and `b`"],
    [mismatch("n", [], ["a", 2]), "`n` must be `a` or `2`"],
    [mismatch("n", [], ["a"]), "`n` must be `a` | note: found a number"],
    [
      unknown("z", { allowed: [] }),
      `unknown key \`z\` | help: the other keys allowed here are \`d\`${patterns}`,
    ],
    [
      unknown("z", { allowed: ["a", "b"] }),
      `unknown key \`z\` | help: the other keys allowed here are \`a\` and \`b\`${patterns}`,
    ],
    [unknown("map.z"), "unknown key `map.z`: a key here must match the pattern `^a` or `^b`"],
    [
      { mistake: unknown("map.z", { meant: "a" }), repair: rename("map.z", "a") },
      "unknown key `map.z` | help: did you mean `a`?",
    ],
    [{ mistake: rule("n"), repair: replace("n", "1", "unquoted") }, "`n` must pass"],
    [
      { mistake: unknown("z"), repair: unwrap("z") },
      "`z` is a level too many: its keys belong at the top level",
    ],
    [
      { mistake: unknown("z"), repair: move("z", "a", { keys: ["z", "y"] }), rivals: [["b"]] },
      "`z` and `y` belong under `a` or under `b`",
    ],
    [
      rule("n", { alternatives: [..."abcdefghi"].map((custom) => rule("n", { custom })) }),
      `\`n\` must pass | help: either ${[..."abcdefgh"].join(",\nor ")}`,
    ],
  ])("%#: %j", (finding, text) => {
    expect(told(finding)).toEqual([text]);
  });

  test("once for a place, by the one that says the most", () => {
    const [typed, listing] = [mismatch("n", ["string"]), mismatch("n", [], [2])];
    expect(told(rule("n"), typed, listing, rule("n", { custom: "No!" }))).toEqual([
      "`n` must be `2` | note: `n`: No!",
    ]);
    expect(told(rule("n"), typed)).toEqual(["`n` must be a string | note: found a number"]);
    expect(told(rule("n"), rule("n"), rule("n", { text: "must go" }))).toEqual([
      "`n` must pass | note: `n` must go",
    ]);
    expect(
      told(rule("n"), unknown("n"), { mistake: unknown("n"), severity: "warning" }),
    ).toHaveLength(3);
  });
});

test.each([
  ["a: 1", rule("a"), ["1"]],
  ["a: 1", rule("a", { isAboutKey: true }), ["a"]],
  ["a: 1", unknown("a", { transformed: ["b"] }), ["1"]],
  ["a: [1]", unknown("a.b"), ["a"]],
  ["a: [1,  \n  2]", mismatch("a"), ["[1, (found a list)"]],
  ["a: [1]", mismatch("a", [], [null]), ["[1] (found a list)"]],
  ["a: [1]", mismatch("a.5"), ["a"]],
  ["a: x", mismatch("a", [], [1, "y"]), ["x (found `x`)"]],
  ["a: {}", missing("a", "b.c", { custom: "No!" }), ["a (`b` or `c` is missing)"]],
  ["x: &x {}\na: *x", missing("a", "b"), ["{}", "*x (used here)"]],
  ["x: &x {}\na: *x", unknown("a"), ["a"]],
  ["x: &x {b: 1}\na: {<<: *x}", unknown("a.b"), ["b", "*x (merged in here)"]],
  ["a: {b: 1, c: 1}", { kind: "conflict", path: ["a"], keys: ["b", "z", "c"] }, ["!c", "!b"]],
  ["a: 1\nb: 1", unknown("a"), ["a", "!b"], move("a", "x", { keys: ["a", "b"] })],
])("the labels in %j, where `!` marks a primary one, %#", (text, mistake, expected, repair?) => {
  const labels = labelsOf(
    { mistake, repair },
    new ConfigFile(parseYamlMap(new Source("a", text))),
    false,
  );
  expect(
    labels.map(
      ({ span, message, primary }) =>
        `${primary ? "!" : ""}${text.slice(span.start, span.end)}${message ? ` (${message})` : ""}`,
    ),
  ).toEqual(expected);
});

test.each([
  ["unknown-key", "unknown key `port:secret`", "unknown key `port:...`"],
  ["unknown-tag", "the tag `!secret` is unknown", "the tag `!...` is unknown"],
  [
    "syntax",
    'expected `]]`, not `secret` or "secret" or `1`: more',
    "expected `]]`, not ... or ... or ...",
  ],
  ["syntax", "found `!!!!`", "found ..."],
  ["wrong-value", "`port`: no", "`port`: no"],
])("without excerpts, the %s %j is %j", (code, message, bare) => {
  expect(withoutText({ code, message, fixes: [{ message: "Do." }] }, new Source("a", ""))).toEqual({
    code,
    message: bare,
    labels: [],
    notes: [{ kind: "help", message: "Do." }],
  });
});

test.each([
  ["a/deno.json", "jsonc"],
  ["deno.json", "jsonc"],
  ["a.deno.json", "json"],
  ["deno.json.toml", "toml"],
  [".vscode/a.json", "jsonc"],
  ["a.vscode/a.json", "json"],
  [".vscode/a/b.json", "json"],
  [".vscode/a.json.yml", "yaml"],
])("%s is called %s", (name, language) => {
  expect(languageOf(name)).toBe(language);
});
