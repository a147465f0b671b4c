import { Source } from "@x/source";
import { parseYamlMap as yaml } from "@x/source/yaml";
import { expect, test } from "vitest";
import { editsInPlace } from "../src/fixing/in-place.js";
import { moveEdits, unwrapEdits } from "../src/fixing/move-edits.js";
import { findTrap } from "../src/fixing/yaml-traps.js";
import { ConfigFile } from "../src/reading/config-file.js";
import { json, toml } from "./check.js";
import { mismatch, move, rename, replace, rule, unknown, unwrap } from "./parts.js";

const fileOf = (text, parse) => new ConfigFile(parse(new Source("a", text)));
const edited = (text, edits) =>
  edits?.reduceRight(
    (rest, edit) => rest.slice(0, edit.start) + edit.text + rest.slice(edit.end),
    text,
  );

test.each(
  [
    [yaml, "k: 1\ra:\r  b: 1\r", move("k", "a"), "a:\r  b: 1\r  k: 1\r"],
    [yaml, "k: 1", move("k", "a"), "a:\n  k: 1"],
    [
      yaml,
      "z: 1\nk:\n  - x\n# c\n  - y\na:\n  2: 1\n  1: 1",
      move("k", "a"),
      "z: 1\na:\n  2: 1\n  1: 1\n  k:\n    - x\n  # c\n    - y",
    ],
    [
      yaml,
      "a:\n  k:\n    - x\n# c\n    - y\n  b: 1\nz: 1",
      move("a.k", ""),
      "a:\n  b: 1\nk:\n  - x\n# c\n  - y\nz: 1",
    ],
    [yaml, "- k: 1\n  a:\n    b: 1", move("0.k", "0.a"), undefined],
    [yaml, "k: 1\na: {b: 1}", move("k", "a"), undefined],
    [yaml, "j: 1\nz: 1\nk: 1", move("j", "a", { keys: ["j", "k"] }), undefined],
    [yaml, "{k: 1}", move("k", "a"), undefined],
    [yaml, "a:\n  b: {k: 1}", move("a.b.k", "a"), undefined],
    [yaml, "- w:\n      a: 1\n      b: 1", unwrap("0.w"), "- a: 1\n  b: 1"],
    [yaml, "w: {}", unwrap("w"), undefined],
    [json, '{"k": 1}', move("k", "a"), '{"a": { "k": 1 }}'],
    [json, '{"a": {"k": 1}, "z": 1}', move("a.k", ""), '{"a": {}, "k": 1, "z": 1}'],
    [json, '{"k": 1, "a": {  }}', move("k", "a"), '{"a": { "k": 1 }}'],
    [json, '{"k": 1, "a": {/* {} */}}', move("k", "a"), undefined],
    [json, '{"k": 1, "a": null}', move("k", "a"), undefined],
    [json, '{"a": {"b": 1}, /* c */ "k": 1}', move("k", "a"), undefined],
    [
      json,
      '{\n\t"w": {\n\t\t"a": 1,\n\t\t"b": 1\n\t}\n}',
      unwrap("w"),
      '{\n\t"a": 1,\n\t"b": 1\n}',
    ],
    [json, '{"w": {"a": 1 /* c */}}', unwrap("w"), undefined],
    [
      toml,
      "x = 1\ny = 1\nz = 1\n[a]\nk = 1\nb = 1",
      move("a.k", ""),
      "x = 1\ny = 1\nz = 1\nk = 1\n[a]\nb = 1",
    ],
    [toml, "k = 1\n[a]\nb = 1\n[a.c]\nd = 1", move("k", "a"), "[a]\nb = 1\nk = 1\n[a.c]\nd = 1"],
    [toml, "k = 1", move("k", "a"), undefined],
    [toml, "w = { a = 1 }", unwrap("w"), "a = 1"],
    [toml, "w.a = 1\nw.b = 1", unwrap("w"), "a = 1\nb = 1"],
    [yaml, "k: 1", rename("k", "on"), "on: 1"],
    [yaml, "k: 1", rename("k", "True"), '"True": 1'],
    [yaml, "k: 1", rename("k", "nullable"), "nullable: 1"],
    [yaml, "k: 1", rename("k", "untrue"), "untrue: 1"],
    [yaml, "k: 1", rename("k", "1a"), '"1a": 1'],
    [yaml, "k: x", replace("k", "N"), 'k: "N"'],
    [yaml, "k: x'", replace("k", "nano"), "k: nano"],
    [yaml, "k: x", replace("k", "a b"), 'k: "a b"'],
    [yaml, "k: 'x'", replace("k", "it's"), `k: "it's"`],
    [yaml, "k: 'x'", replace("k", "a\tb"), 'k: "a\\tb"'],
    [yaml, "k: true", replace("k", "text", "unquoted"), 'k: "text"'],
    [toml, "k = 1", rename("k", "a.b"), '"a.b" = 1'],
    [toml, "k = 1", replace("k", "a"), 'k = "a"'],
    [toml, '"k" = 1', rename("k", "a"), '"a" = 1'],
  ].map(([parse, ...rest]) => [...rest, parse]),
)("the edits of %j for %j", (text, repair, expected, parse) => {
  const file = fileOf(text, parse);
  const edits = { move: moveEdits, unwrap: unwrapEdits }[repair.kind];
  expect(
    edited(text, edits ? edits(repair, file) : editsInPlace(repair, file.trace(repair.path))),
  ).toBe(expected);
});

test.each([
  ["a:   #fff x", mismatch("a", [], [1, "x"]), 'a:   "#fff" x'],
  ["a: #fff", mismatch("a", ["number"], [1]), undefined],
  ["a: #fff", mismatch("a", ["string"], [], { transformed: [] }), undefined],
  ["a: #fff", rule("a"), undefined],
  ["a: ## x", mismatch("a", ["string"]), undefined],
  ["a: # see #1", mismatch("a", ["string"]), undefined],
  ["a: 1 #fff", mismatch("a", ["string"]), undefined],
  ["- {b: c}", mismatch("0", ["string"]), undefined],
  ["- b: c\n  d: e", mismatch("0", ["string"]), undefined],
  ["- 1", mismatch("0", ["string"]), undefined],
  ["a: path:/x", mismatch("a", ["object"]), "a: path: /x"],
  ["a: b:c", mismatch("a", ["array"]), undefined],
  ["a: http://x", mismatch("a", ["object"]), undefined],
  ["a: b c:d", mismatch("a", ["object"]), undefined],
  ["a: b\n  c:d", mismatch("a", ["object"]), undefined],
  ["a: -x-y", mismatch("a", ["array"]), "a: - x-y"],
  ["a: -x", mismatch("a", ["object"]), undefined],
  ["a: --x", mismatch("a", ["array"]), undefined],
  ["{a:1}", unknown("a:1"), "{a: 1}"],
  ["a:1: 2", unknown("a:1"), undefined],
])("the YAML trap in %j, %#", (text, mistake, expected) => {
  expect(edited(text, findTrap(mistake, fileOf(text, yaml).trace(mistake.path))?.edits)).toBe(
    expected,
  );
});
