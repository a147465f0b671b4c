import { applyEdits } from "@x/span";
import { expect, test } from "vitest";
import { Source } from "../src/index.js";
import { treeOf } from "../src/internal.js";
import { parseJsonMap } from "../src/json.js";
import { parseTomlMap } from "../src/toml.js";
import { parseYamlMap, parseYamlMaps } from "../src/yaml.js";

const source = (text: string) => new Source("a", text);
const marked = (text: string, { warnings }) =>
  warnings.map(({ code, labels: [{ span }] }) => `${code} ${text.slice(span.start, span.end)}`);

test.each([
  ["a: !secret db", ["unknown-tag !secret"]],
  ["\ufeffa: !Ref\r\n  b: !Sub [c]", ["unknown-tag !Ref", "unknown-tag !Sub"]],
  ["if: ! done", ["unknown-tag !"]],
  ["a: !!int b", ["unknown-tag !!int"]],
  ["a: !!str 1\nb: '!c'\nd: |\n  !\n", []],
  ["a: 9007199254740993\nb: -0x20000000000001", ["rounded-number 9007199254740993"]],
  ["a: 0x20000000000001", ["rounded-number 0x20000000000001"]],
  ["a: 9007199254740992\nb: 1e30\n9007199254740993: c", []],
])("YAML %j warns of %j", (text, expected) => {
  expect(marked(text, parseYamlMap(source(text)))).toEqual(expected);
});

test("JSON warns of a rounded integer, and a merged map of all that its files do", () => {
  const text = "[9007199254740991, -9007199254740993]";
  const map = parseJsonMap(source(text));
  expect(marked(text, map)).toEqual(["rounded-number -9007199254740993"]);
  expect(map.merge(parseYamlMap(source("!a b"))).warnings).toHaveLength(2);
});

test("a tag without a value is quoted by its fix", () => {
  const text = "- !dist/**\n- !b c\n";
  const [bare, other] = parseYamlMap(source(text)).warnings;
  const edits = bare.fixes[0].edits.map(({ span, text }) => ({ ...span, text }));
  expect([applyEdits(text, edits), bare.fixes[0].applicability, other.fixes]).toEqual([
    '- "!dist/**"\n- !b c\n',
    "unsafe",
    undefined,
  ]);
});

test("`tags` gives a tag its meaning, and a tag that throws is an error", () => {
  const tags = { "!up": (value) => value.toUpperCase() };
  const map = parseYamlMap(source("a: &x !up b\nc: *x"), { tags });
  expect([map.value, map.warnings]).toEqual([{ a: "B", c: "B" }, []]);
  expect(parseYamlMap(source("a: !up [b]"), { tags }).errors[0].message).toMatch(
    /^the tag `!up` failed/,
  );
});

test("each document of a stream has its own warnings", () => {
  const text = "a: !x 1\n---\nb: 2\n---\nc: !y 3\n";
  expect(parseYamlMaps(source(text)).map((map) => marked(text, map))).toEqual([
    ["unknown-tag !x"],
    [],
    ["unknown-tag !y"],
  ]);
});

test.each([
  [parseYamlMap, "\ufeff# one\r\na: '# no' # two\r\nb: |\r\n  # no\r\n", ["# one", "# two"]],
  [parseJsonMap, '/* one */ ["// no"] // two', ["/* one */", "// two"]],
  [parseTomlMap, '# one\na = "# no" # two', ["# one", "# two"]],
])("comments are found: %#", (parse, text, expected) => {
  expect(
    treeOf(parse(source(text))).comments.map(({ start, end }) => text.slice(start, end)),
  ).toEqual(expected);
});

test("TOML refuses a bare carriage return, and names its true limit on a value", () => {
  expect(parseTomlMap(source("a = 1\rb = 2")).errors[0].message).toContain("carriage return");
  const { errors, value } = parseTomlMap(source(`a = "${"x".repeat(2_000_000)}"`));
  expect([errors[0].message, value]).toEqual([
    expect.stringContaining("this value has 2000002 characters"),
    undefined,
  ]);
});
