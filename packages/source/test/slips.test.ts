import fc from "fast-check";
import { parse, stringify } from "smol-toml";
import { describe, expect, test } from "vitest";
import { Source } from "../src/index.js";
import { parseJsonMap } from "../src/json.js";
import { parseTomlMap } from "../src/toml.js";
import { parseYamlMap } from "../src/yaml.js";

const PARSERS = {
  yaml: parseYamlMap,
  toml: parseTomlMap,
  json: (source) => parseJsonMap(source, { uniqueKeys: true }),
};

// `‸` marks what the person must change, and `¹` the place that goes with it.
describe.each([
  ["yaml", "a:\n  b: 1\n\n   ‸c: 2\n", "indented further"],
  ["yaml", "a:\n    b: 1\n\n  # why\n  ‸c: 2\nd: 3\n", "not indented like"],
  ["yaml", "a:\n  - b\n ‸- c\n", "not indented like"],
  ["yaml", "a:\n  b: 1\n‸\tc: 2\nd: 3\n", "tabs"],
  ["yaml", "a: 1\n‸b 2\nc: 3\n", "expected `:`"],
  ["yaml", "a: 1\n‸b\n  c: 3\n", "expected `:`"],
  ["yaml", "a: 1\nb‸:2\nc: 3\n", "a space after"],
  ["yaml", "a: 1\nb:‸\u00a02\n", "no-break space"],
  ["yaml", "a: b‸: c\n", "needs quotes"],
  ["yaml", 'a: ‸"b\nc: 1\nd: 2\n', "not closed"],
  ["yaml", 'a:\n  b: ‸"b\n  c: "d"\n', "not closed"],
  ["yaml", "a: ‸[1, 2\nb: 3\n", "not closed"],
  ["yaml", "a: { b: 1‸ c: 2 }\n", "expected `,`"],
  ["yaml", 'a: ["b" ‸"c"]\n', ","],
  ["yaml", 'a: "b"‸,\nc: 1\n', "comma"],
  ["yaml", "¹a: 1\nb: 2\n‸a: 3\n", "duplicate"],
  ["json", '{\n  "a": 1‸\n  "b": 2\n}', "expected `,`"],
  ["json", '{ "a" ‸1, "b": 2 }', "expected `:`"],
  ["json", '{ "a": [1‸,], "b": 2 }', "no comma"],
  ["json", '{ ‸“a”: “b c”, "d": 1 }', "curly quote"],
  ["json", '{ "a":‸\u00a01 }', "no-break space"],
  ["json", "{ ‸'a': 1, 'b': 2 }", "double quotes"],
  ["json", '{\n  "a": ‸"b,\n  "c": 1\n}', "unclosed"],
  ["json", '{ "a": ¹[1, 2 ‸}', "expected `]`"],
  ["json", '{ ¹"a": 1, ‸"a": 2 }', "duplicate"],
  ["toml", "a = 1\nb‸ 2\n", "expected `=`"],
  ["toml", "a‸: 2\n", "expected `=`"],
  ["toml", "a ‸=\nb = 1\n", "expected a value"],
  ["toml", "a = [\n  1‸ # one\n  2\n]\n", "expected `,`"],
  ["toml", "a = 1‸,\nb = 2\n", "no comma"],
  ["toml", "a = ‸“b”\n", "curly quote"],
  ["toml", 'a = ‸"b\nc = "d"\n', "not closed"],
  ["toml", 'a = ‸"""b\nc = 1\n', "not closed"],
  ["toml", "a = ‸[1, 2\nb = 3\n", "not closed"],
  ["toml", "‸[a\nb = 3\n", "not closed"],
  ["toml", "a = ‸text\n", "needs quotes"],
  ["toml", "[t]\n¹a = 1\nb = { a = 1 }\n‸a = 2\n", "duplicate"],
  ["toml", "[¹a]\na = 1\n[‸a]\n", "duplicate"],
])("%s %j", (language, marked, message) => {
  test.each([(text) => text, (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`])(
    "is one error, saved as %#",
    (save) => {
      const text = save(marked);
      const offsets = ["‸", "¹"]
        .filter((mark) => text.includes(mark))
        .map((mark) => text.slice(0, text.indexOf(mark)).replace(/[‸¹]/g, "").length);
      const { errors } = PARSERS[language](new Source("a", text.replace(/[‸¹]/g, "")));
      expect(
        errors.map((error) => [error.message, error.labels.map(({ span }) => span.start)]),
      ).toEqual([[expect.stringContaining(message), offsets]]);
    },
  );
});

test("YAML gives `null` for nothing, plain bytes, and keeps huge keys apart", () => {
  const valueOf = (text) => parseYamlMap(new Source("a", text));
  expect(valueOf("# nothing").value).toBeNull();
  expect(valueOf("!!binary aGk=").value.constructor).toBe(Uint8Array);
  expect(valueOf("9007199254740993: a\n9007199254740992: b")).toMatchObject({
    errors: [],
    value: { "9007199254740993": "a", "9007199254740992": "b" },
  });
});

describe("TOML", () => {
  const text = `title = """\na\nb"""\n[a."b c"]\nlist = [1, { x.y = 0x10 }]\n[[p]]\nn = 1\n[[p]]\nd.e = 1979-05-27T07:32:00Z\n[p.q]\nf = -inf\n`;
  const plain = (value) => JSON.parse(JSON.stringify(value));

  test("knows the place of tables, arrays of tables, dotted and quoted keys", () => {
    const map = parseTomlMap(new Source("a", text));
    const at = (path, part) =>
      text.slice(map.find(path, { part }).span.start, map.find(path, { part }).span.end);
    expect(plain(map.value)).toEqual(plain(parse(text)));
    expect([at(".a['b c'].list[1].x.y"), at("/a/b c", "key"), at("p[0]"), at("p[1].q.f")]).toEqual([
      "0x10",
      '"b c"',
      "[[p]]\nn = 1",
      "-inf",
    ]);
    expect(parseTomlMap(new Source("a", `\ufeff${text.replaceAll("\n", "\r\n")}`)).value).toEqual(
      map.value,
    );
  });

  test("gives the values that smol-toml gives", () => {
    const key = fc.oneof(fc.constantFrom("a", "b.c", "", "漢", "constructor"), fc.string());
    const { table } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.integer(),
        fc.boolean(),
        fc.string({ unit: "grapheme" }),
        fc.array(tie("value"), { maxLength: 3 }),
        fc.array(tie("table"), { maxLength: 2 }),
        tie("table"),
      ),
      table: fc.dictionary(
        key.filter((name) => name !== "__proto__"),
        tie("value"),
        { maxKeys: 3 },
      ),
    }));
    fc.assert(
      fc.property(table, (data) => {
        const written = stringify(data);
        expect(plain(parseTomlMap(new Source("a", written)).value)).toEqual(plain(parse(written)));
      }),
      { numRuns: 500 },
    );
  });

  test("never throws, and agrees with smol-toml on what is broken", () => {
    const splice = fc.tuple(
      fc.nat(text.length),
      fc.nat(4),
      fc.constantFrom("", ..."\"'[]{}=,.#\n a"),
    );
    fc.assert(
      fc.property(splice, ([at, length, piece]) => {
        const damaged = text.slice(0, at) + piece + text.slice(at + length);
        const { errors, value } = parseTomlMap(new Source("a", damaged));
        expect(errors.length).toBe(value === undefined ? 1 : 0);
        if (value) expect(() => parse(damaged)).not.toThrow();
      }),
      { numRuns: 1000 },
    );
    expect(
      parseTomlMap(new Source("a", `a = ${"[".repeat(50_000)}${"]".repeat(50_000)}`)).errors,
    ).toHaveLength(1);
  });
});

test("refuses TOML with more values than the heap can hold", () => {
  const { errors } = parseTomlMap(new Source("a.toml", `a = [${"1,".repeat(300_000)}]`));
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining("too many")]);
});
