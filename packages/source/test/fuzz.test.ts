import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  baseName,
  checkPlace,
  decodeSource,
  displayName,
  encodeSource,
  fromFileUri,
  Source,
  SourceError,
  SourceSet,
  toFileUri,
} from "../src/index.js";
import { parseJsonMap } from "../src/json.js";
import { parseYamlMaps } from "../src/yaml.js";

const MANIFEST = readFileSync(new URL("../package.json", import.meta.url), "utf8");
const PIPELINE = `%YAML 1.1
---
defaults: &defaults
  image: "node:20" # pinned
  tags: [a, { b: c }, d: e]
test:
  <<: *defaults
  ? [odd, key]
  : !!set { x, y }
  script: >-
    npm test
  steps: !!omap
    - one: 2001-01-01
    - two: !!binary aGk=
...
---
- 'it''s'
-
`;
const SYNTAX = [
  ..."[]{}:,-?&*!|>#%\"'\\/. \t\r\n\0\ufeff\ud83d",
  "<<",
  "---",
  "*defaults",
  "%2",
  "..",
];

/** A sample with a few runs of it replaced by pieces. */
function mutated<T>(sample: readonly T[], piece: fc.Arbitrary<T>): fc.Arbitrary<T[]> {
  const change = fc.tuple(fc.nat(sample.length), fc.nat(6), fc.array(piece, { maxLength: 3 }));
  return fc.array(change, { maxLength: 6 }).map((changes) => {
    const result = [...sample];
    for (const [at, length, pieces] of changes) result.splice(at, length, ...pieces);
    return result;
  });
}

const mutatedText = (...samples: string[]) =>
  fc
    .oneof(...samples.map((sample) => mutated([...sample], fc.constantFrom(...SYNTAX))))
    .map((pieces) => pieces.join(""));

test("bytes are refused, or decode to text that encodes to the same bytes", () => {
  const text = "const café = '漢😀';\r\n".repeat(3);
  const samples = [text, `\ufeff${text}`].flatMap((variant) =>
    ["utf8", "utf16le", "latin1"].map((encoding) => [...Buffer.from(variant, encoding)]),
  );
  const input = fc.oneof(...samples.map((sample) => mutated(sample, fc.nat(255))));
  const named = fc.constantFrom(undefined, undefined, "utf-16be", "latin1", "windows-1251");
  fc.assert(
    fc.property(input, named, (numbers, encoding) => {
      const bytes = Uint8Array.from(numbers);
      let source: Source;
      try {
        source = decodeSource("a", bytes, { encoding });
      } catch (error) {
        return void expect(error).toBeInstanceOf(SourceError);
      }
      expect(encodeSource(source).join()).toBe(bytes.join());
    }),
  );
});

test.each([
  ["JSON", (source: Source) => [parseJsonMap(source)], MANIFEST.slice(0, 700)],
  ["YAML", parseYamlMaps, PIPELINE],
])("every place in damaged %s lies in the text", (_, parseMaps, sample) => {
  const anyPath = mutatedText('test.tags[1]["b"]', "/exports/.~1node");
  fc.assert(
    fc.property(mutatedText(sample), anyPath, (text, path) => {
      const source = new Source("a", text);
      for (const map of parseMaps(source)) {
        const labels = [
          ...map.errors.flatMap((error) => error.labels),
          map.find(path, { nearest: true }),
          ...map.paths().flatMap((path) => [map.find(path), map.find(path, { part: "key" })]),
        ];
        expect(labels.map((label) => checkPlace(label, source)).filter(Boolean)).toEqual([]);
      }
    }),
  );
});

test("any name finds the source that was added under it, and makes a URI", () => {
  const name = mutatedText("file:///d%3A/w/a%20b.ts", "\\\\host\\share\\a", "C:\\w\\a", "/w/src/a");
  fc.assert(
    fc.property(name, name, (file, root) => {
      const source = new Source(file, "");
      expect(new SourceSet({ root }).add(source).get(file)).toBe(source);
      expect(toFileUri(file, { root })).toMatch(/^[!-~]*$/);
      expect(fromFileUri(toFileUri(file))).toBeTypeOf("string");
      expect(displayName(file, root)).not.toBe("");
      expect(baseName(file)).not.toMatch(/[\\/]/);
    }),
  );
});

test.each(["a", "%", "%41", "/", "../", "a.", '["', "[", "\\"])("megabytes of %j end", (piece) => {
  const long = piece.repeat(2_000_000 / piece.length);
  expect(fromFileUri(`file:///${long}`)).toBeTypeOf("string");
  expect(displayName(long, "/w")).not.toBe("");
  expect(parseJsonMap(new Source("a", '{"a":{"a":1}}')).find(long)).toBeUndefined();
});
