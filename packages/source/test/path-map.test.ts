import Ajv from "ajv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { z } from "zod";
import { Source } from "../src/index.js";
import { parseJsonMap } from "../src/json.js";
import { parseYamlMap, parseYamlMaps } from "../src/yaml.js";

function open(text: string, parseMap = parseYamlMap) {
  const source = new Source("config", text);
  const map = parseMap(source);
  const slice = (label) => label && text.slice(label.span.start, label.span.end);
  const errors = map.errors.map(({ labels: [{ span }], message }) => {
    const { line, column } = source.positionAt(span.start);
    return `${line}:${column} ${message}`;
  });
  return { source, map, errors, at: (path, options?) => slice(map.find(path, options)) };
}

const YAML = `# a job
spec:
  with:
    - value: 1 # first
    - "two"

  script: |
    run

app.kubernetes.io/name: web
a: { b: { c: near } }
a.b: { d: far }
"~/": home
`;

describe("paths", () => {
  const { at, map } = open(YAML);

  test.each([
    ["spec.with[0].value", "1"],
    ["spec.with.1", '"two"'],
    ["/spec/with/0/value", "1"],
    [["spec", { key: "with" }, 0], "value: 1"],
    ["spec.with", '- value: 1 # first\n    - "two"'],
    ["spec.script", "|\n    run"],
    ["app.kubernetes.io/name", "web"],
    ["/app.kubernetes.io~1name", "web"],
    ["/~0~1", "home"],
    ["a.b.c", "near"],
    ["a.b.d", "far"],
    ['["a.b"]', "{ d: far }"],
    ["a['\\b'].c", "near"],
    ["spec.with[2]", undefined],
    ["spec.with[0", undefined],
    ["constructor", undefined],
    [[Symbol("spec")], undefined],
  ])("%j", (path, text) => {
    expect(at(path)).toBe(text);
  });

  test("give the key, or the nearest ancestor", () => {
    expect(at("spec.with", { part: "key" })).toBe("with");
    expect(at("spec.with[1]", { part: "key" })).toBe('"two"');
    expect(at("spec.with[7].x", { part: "key", nearest: true })).toBe("with");
    expect(at("/a/b/x", { nearest: true })).toBe("{ c: near }");
    expect(map.find("missing", { nearest: true })).toEqual(map.find(""));
  });

  test("come straight from Zod and Ajv", () => {
    const schema = z.object({ spec: z.object({ with: z.array(z.object({})) }) });
    expect(at(schema.safeParse(map.value).error.issues[0].path)).toBe('"two"');
    const properties = { "app.kubernetes.io/name": { type: "number" } };
    const validate = new Ajv().compile({ type: "object", properties });
    validate(map.value);
    expect(at(validate.errors[0].instancePath)).toBe("web");
  });

  test("are listed", () => {
    expect(open("a: [x]\n0: y").map.paths()).toEqual([["a"], ["a", 0], ["0"]]);
  });
});

describe.each([
  ["JSON", parseJsonMap, (value) => JSON.stringify(value, null, 2)],
  [
    "YAML",
    parseYamlMap,
    (value) =>
      stringify(value, {
        blockQuote: false,
        lineWidth: 0,
        doubleQuotedAsJSON: true,
        defaultStringType: "QUOTE_DOUBLE",
      }),
  ],
])("%s", (_, parseMap, print) => {
  test("every path of a random document leads to its value, whatever the line ends", () => {
    fc.assert(
      fc.property(fc.jsonValue({ maxDepth: 3 }), (random) => {
        const value = JSON.parse(JSON.stringify({ random }));
        const clean = open(print(value), parseMap);
        expect([clean.errors, clean.map.value]).toEqual([[], value]);
        const ranges = ({ source, map }) =>
          map.paths().map((path) => source.rangeOf(map.find(path).span));
        for (const lineEnd of ["\r\n", "\r"]) {
          const saved = open(`\ufeff${print(value).replaceAll("\n", lineEnd)}`, parseMap);
          expect(ranges(saved)).toEqual(ranges(clean));
        }
        for (const path of clean.map.paths()) {
          const indent = " ".repeat(
            clean.source.positionAt(clean.map.find(path).span.start).column - 1,
          );
          expect(parse(indent + clean.at(path))).toEqual(path.reduce((at, key) => at[key], value));
        }
      }),
    );
  });

  test("__proto__ is an ordinary key", () => {
    const { map, at } = open('{"__proto__": {"a": 1}}', parseMap);
    expect(Object.keys(map.merge(map).value)).toEqual(["__proto__"]);
    expect(at("__proto__.a")).toBe("1");
  });

  test("keeps only the first errors", () => {
    const { errors } = open(`[${'"\\q",\n'.repeat(3000)}1]`, parseMap);
    expect([errors.length, errors[0], errors.at(-1)]).toEqual([
      1000,
      expect.stringMatching(/^1:/),
      expect.stringMatching(/^1000:/),
    ]);
  });

  test("nesting is limited", () => {
    const nested = (depth: number) => open(`${"[".repeat(depth)}1${"]".repeat(depth)}`, parseMap);
    expect(nested(256).errors).toEqual([]);
    expect(nested(257).errors).toEqual([expect.stringContaining("more than 256 levels deep")]);
    expect(nested(200_000).errors).toHaveLength(1);
  });
});

describe("YAML", () => {
  const shared = `one: &one { a: 1, b: 2 }
two: &two { b: 3, c: 4 }
copy: *one
both:
  a: 5
  <<: [*one, *two]
`;

  test("aliases and merge keys lead to where the value was written", () => {
    const { map, at } = open(shared);
    expect(map.value).toEqual(parse(shared, { merge: true }));
    const paths = ["copy", "copy.a", "both.a", "both.b", "both.c", "both.<<"];
    expect(paths.map((path) => at(path))).toEqual(["*one", "1", "5", "2", "4", undefined]);
  });

  test("an anchor may be used thousands of times, but not billions", () => {
    expect(open(`a: &a [1]\nb: [${"*a, ".repeat(5000)}]`).errors).toEqual([]);
    const levels = Array.from({ length: 30 }, (_, n) => `- &a${n + 1} [*a${n}, *a${n}]\n`);
    expect(open(`- &a0 x\n${levels.join("")}`).errors).toEqual([
      expect.stringContaining("aliases stand for more"),
    ]);
  });

  test("aliases count towards the depth", () => {
    const levels = Array.from({ length: 300 }, (_, n) => `- &a${n + 1} [*a${n}]\n`);
    expect(open(`- &a0 x\n${levels.join("")}`).errors).toEqual([
      "257:10 nested more than 256 levels deep",
    ]);
  });

  test.each([
    ["a: 1\na: 2", "2:1 duplicate key `a`"],
    ["a: *b", "1:4 the alias `*b` has no anchor before it"],
    ["a: &a [*a]", "1:8 the alias `*a` is inside the value that it names"],
    ["<<: 1", "1:5 `<<` needs a mapping, or a list of mappings"],
    ["a: 1\n---\nb: 2", "2:1 expected one document, but a second starts here"],
    ["\ufeffa:\n\tb: 1", "2:1 tabs are not allowed as indentation"],
  ])("reports %j", (text, error) => {
    expect(open(text).errors).toEqual([error]);
  });

  test("a flood of errors does not hide those of the next document", () => {
    const maps = parseYamlMaps(new Source("a", `a\n${"] ".repeat(3000)}\n---\na: "\\q"`));
    expect(maps.at(-1).errors).toHaveLength(1);
  });

  test("a document that is too deep does not cost the one before it", () => {
    const maps = parseYamlMaps(new Source("a", `a: 1\n---\n${"[".repeat(300)}`));
    expect(maps.map(({ value, errors }) => [value, errors.length])).toEqual([
      [{ a: 1 }, 0],
      [undefined, 1],
    ]);
  });

  test("the number of tokens is limited", () => {
    expect(open(`[${",".repeat(1_500_000)}]`).errors).toEqual(["1:1 more than 1500000 tokens"]);
    expect(open(`[${",".repeat(4_000_000)}]`).errors).toEqual(["1:1 more than 4000000 tokens"]);
  });

  test("each document gets a map", () => {
    const maps = parseYamlMaps(new Source("a", "a: 1\n---\na: 2\n---\n"));
    expect(maps.map((map) => map.value)).toEqual([{ a: 1 }, { a: 2 }, null]);
    expect(maps[1].find("a").span).toEqual({ start: 12, end: 13 });
  });
});

describe("JSON", () => {
  test("takes comments, and trailing commas on request", () => {
    const text = '{ /* one */ "a": [1,], // two\n}';
    expect(open(text, (source) => parseJsonMap(source, { trailingCommas: true })).errors).toEqual(
      [],
    );
    expect(open(text, parseJsonMap).errors).toEqual([
      "1:20 JSON allows no comma before `]`",
      "1:22 JSON allows no comma before `}`",
    ]);
    expect(open('{"a": 1, "b": }', parseJsonMap).errors).toEqual(["1:15 expected a value"]);
  });

  test("the number of values is limited", () => {
    // Equal keys replace each other, which keeps this test small in memory.
    const { errors } = open(`{${'"":1,'.repeat(2_000_000)}"":1}`, parseJsonMap);
    expect(errors).toEqual([expect.stringContaining("more than 2000000 values")]);
  });

  test("keeps what it could read around an error", () => {
    const { errors, map } = open('{"a": 1 "b": [2', parseJsonMap);
    expect(errors).toEqual(["1:9 expected `,`", "1:16 expected `]`"]);
    expect(map.value).toEqual({ a: 1, b: [2] });
  });
});

test("of merged files, the later wins", () => {
  const base = parseYamlMap(new Source("base", "db: { host: a, port: 1 }\nlist: [1, 2]"));
  const local = parseJsonMap(new Source("local", '{ "db": { "port": 2 }, "list": [3] }'));
  const merged = base.merge(local).merge(parseYamlMap(new Source("empty", "# nothing")));
  expect(merged.value).toEqual({ db: { host: "a", port: 2 }, list: [3] });
  const files = ["db.host", "db.port", "list[0]", "list[1]"].map((path) => merged.find(path)?.file);
  expect(files).toEqual(["base", "local", "local", undefined]);
});
