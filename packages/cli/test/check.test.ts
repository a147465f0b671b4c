import { describe, expect, test } from "vitest";
import { checkIn, json, PORT } from "./check-helpers.js";

describe("finding the schema", () => {
  test.each([
    ["a.json", '{ "$schema": "s/port.json", "port": "x" }', '"x"'],
    ["a.yaml", "$schema: ./s/port.json\nport: x\n", "x"],
    ["a.yaml", "# yaml-language-server: $schema=s/port.json  \r\nport: x\r\n", "x"],
    ["a.toml", "#:schema s/port.json\nport = true\n", "true"],
    [".portrc", "# yaml-language-server: $schema=s/port.json\nport: x\n", "x"],
    [".portrc", "#:schema s/port.json\nport = true\n", "true"],
  ])("%s names its own: %j", async (name, text, marked) => {
    const path = `dé jà#/${name}`;
    const run = await checkIn({ [path]: text, "dé jà#/s/port.json": PORT }, [path]);
    expect(run).toMatchObject({ status: 1, found: [`wrong-value ${marked}`] });
  });

  test("--schema goes before a file's own, and that before the catalogue", async () => {
    const files = {
      "a.yaml": "$schema: own.json\n",
      "own.json": json({ required: ["own"] }),
      "given.json": json({ required: ["given"] }),
      "catalog.json": json({ schemas: [{ fileMatch: ["a.yaml"], url: "missing.json" }] }),
    };
    const args = ["a.yaml", "--catalog", "catalog.json"];
    expect((await checkIn(files, args)).messages).toEqual([expect.stringContaining("`own`")]);
    const { messages } = await checkIn(files, [...args, "--schema", "given.json"]);
    expect(messages).toEqual([expect.stringContaining("`given`")]);
  });

  test("text that only looks like a comment names no schema", async () => {
    const text = "note: |\n  # yaml-language-server: $schema=missing.json\n";
    expect(await checkIn({ "a.yaml": text }, [])).toMatchObject({ status: 0 });
  });

  test("each document of a stream is checked, with its own schema or the one before", async () => {
    const stream = [
      "# yaml-language-server: $schema=port.json\nport: one\n",
      "port: two\n",
      "# yaml-language-server: $schema=text.json\nport: 3\n",
      "$schema: port.json\nport: four\n",
    ].join("---\n");
    const text = json({ properties: { port: { type: "string" } } });
    const run = await checkIn({ "a.yaml": stream, "port.json": PORT, "text.json": text }, []);
    expect(run.found).toEqual(["one", "two", "3", "four"].map((at) => `wrong-value ${at}`));
  });

  test("the catalogue's most specific pattern wins, at any depth, unless it is excepted", async () => {
    const schemas = [
      { fileMatch: ["*.yml", "!skip.yml"], url: "any.json" },
      { fileMatch: [".ci/jobs/*.yml"], url: "job.json" },
      { url: "unused.json" },
    ];
    const files = {
      "lists/catalog.json": json({ schemas }),
      "lists/any.json": json({ required: ["any"] }),
      "lists/job.json": json({ required: ["job"] }),
      "app/.ci/jobs/a.yml": "a: 1\n",
      "app/b.yml": "a: 1\n",
      "app/skip.yml": "a: 1\n",
    };
    const { messages } = await checkIn(files, ["--catalog", "lists/catalog.json", "app"]);
    expect(messages.map((message) => /`(\w+)`/.exec(message)?.[1])).toEqual(["job", "any"]);
  });

  test("a named file must have one, and in a folder the summary counts those without", async () => {
    const files = { "a.yaml": "a: 1\n", "b.toml": "b = 1\n", "c.json": "{ 1 }" };
    expect((await checkIn(files, ["a.yaml"])).found).toEqual(["no-schema"]);
    const { status, output } = await checkIn(files, ["--to", "rich"]);
    expect(status).toBe(1);
    expect(output).toContain("error[syntax]");
    expect(output).toContain("2 files had no schema");
  });

  test("a file of no known language asks for --language", async () => {
    const files = { rc: "port: [1\n", "port.json": PORT };
    const args = ["--schema", "port.json", "rc"];
    const unknown = await checkIn(files, args);
    expect(unknown).toMatchObject({ status: 2, output: expect.stringContaining("--language") });
    expect((await checkIn(files, [...args, "--language", "yaml"])).status).toBe(1);
  });
});

const DRAFTS = {
  4: "http://json-schema.org/draft-04/schema#",
  6: "http://json-schema.org/draft-06/schema#",
  7: "https://json-schema.org/draft-07/schema",
  2019: "https://json-schema.org/draft/2019-09/schema",
  2020: "https://json-schema.org/draft/2020-12/schema",
};

/** For each draft, a schema in its own words, a value that it takes, and one that it refuses. */
const IDIOMS = {
  4: [{ id: "old", minimum: 1, exclusiveMinimum: true }, 2, 1],
  6: [{ items: [{ exclusiveMinimum: 1 }], additionalItems: false }, [2], [2, 2]],
  7: [{ if: { type: "number" }, then: { const: 1 } }, 1, 2],
  2019: [
    { allOf: [{ properties: { a: true } }], unevaluatedProperties: false },
    { a: 1 },
    { b: 1 },
  ],
  2020: [{ prefixItems: [{ type: "number" }], items: { type: "string" } }, [1, "a"], ["a"]],
};

describe("drafts and references", () => {
  test.each([...Object.entries(DRAFTS), ["none", undefined]])(
    "a schema of draft %s can refer to one of any draft",
    async (_, $schema) => {
      const files = {};
      for (const [draft, [schema, good, bad]] of Object.entries(IDIOMS)) {
        const named = $schema && DRAFTS[draft];
        files[`s/${draft}/inner.json`] = json({ $schema: named, ...schema });
        files[`s/${draft}.json`] = json({
          $schema,
          properties: { v: { $ref: `${draft}/inner.json` } },
        });
        files[`good/${draft}.json`] = json({ $schema: `../s/${draft}.json`, v: good });
        files[`bad/${draft}.json`] = json({ $schema: `../s/${draft}.json`, v: bad });
      }
      const run = await checkIn(files, ["good", "bad"]);
      expect(run.status).toBe(1);
      expect(run.files).toEqual(
        Object.keys(files)
          .filter((name) => name.startsWith("bad"))
          .sort(),
      );
    },
  );

  test("copies of published schemas find each other, also in a circle and in YAML", async () => {
    const files = {
      "s/a.json": json({
        $id: "https://schemas.invalid/a.json",
        properties: { b: { $ref: "b.yaml#/definitions/b" }, unused: true },
        definitions: { unused: { $ref: "https://elsewhere.invalid/never.json" } },
      }),
      "s/b.yaml": `$id: https://schemas.invalid/b.yaml
definitions:
  b:
    properties:
      a: { $ref: a.json }
      c: { $ref: "https://schemas.invalid/c.json" }`,
      "s/c.json": json({ $id: "https://schemas.invalid/a.json", enum: ["fast", "slow"] }),
      "x.yaml": "b: { a: { b: { c: fsat } } }\n",
    };
    const run = await checkIn(files, ["--schema", "s/a.json", "x.yaml"]);
    expect(run).toMatchObject({ status: 1, found: ["wrong-value fsat"] });
  });

  test("an address can point into a schema", async () => {
    const files = { "s.json": json({ $defs: { port: JSON.parse(PORT) } }), "a.yaml": "port: x\n" };
    const check = (pointer) => checkIn(files, ["--schema", `s.json#${pointer}`, "a.yaml"]);
    expect((await check("/$defs/port")).found).toEqual(["wrong-value x"]);
    expect((await check("/$defs/prot")).status).toBe(2);
  });

  test.each(Object.values(DRAFTS))("%s needs no network", async ($schema) => {
    const files = {
      "a.json": json({ $schema, minLength: "x" }),
      "b.json": json({ $schema: "holder.json", inner: { minLength: "y" } }),
      "holder.json": json({ $schema: DRAFTS[7], properties: { inner: { $ref: $schema } } }),
    };
    const run = await checkIn(files, []);
    expect(run).toMatchObject({ status: 1, found: ['wrong-value "x"', 'wrong-value "y"'] });
  });

  test("a pattern may need the Unicode flag or forbid it, and formats are checked", async () => {
    const properties = {
      a: { pattern: "^\\p{L}+$" },
      b: { pattern: "^\\_$" },
      c: { format: "date" },
    };
    const files = {
      "s.json": json({ $async: true, properties }),
      "a.yaml": "a: é\nb: _\nc: soon\n",
    };
    const run = await checkIn(files, ["--schema", "s.json", "a.yaml"]);
    expect(run.found).toEqual(["invalid-value soon"]);
  });
});

describe("a schema that is broken or cannot be had", () => {
  test.each([
    ['{ "type": "object" ', "s.json:1:"],
    ['{ "properties": { "a": { "type": "strnig" } } }', "s.json:1:34"],
    ['{ "properties": { "a": "string" } }', "s.json:1:24"],
    ['{ "pattern": "(" }', "s.json:1:14"],
    ['{ "patternProperties": { "[": { "type": "null" } } }', "s.json:1:26"],
    ['{ "$ref": "#/definitions/a" }', "s.json:1:11"],
    ['{ "$ref": "missing.json" }', "s.json:1:11"],
    ['{ "$ref": "a.yaml#/b" }', "s.json:1:11"],
    ['{ "$ref": "urn:example:a" }', "s.json:1:11"],
    ['{ "$ref": "#" }', "s.json"],
    ["", "s.json"],
  ])("%j is exit 2, and said once", async (schema, place) => {
    const files = { "s.json": schema, "a.yaml": "a: 1\n", "b.yaml": "a: 2\n" };
    const { status, output } = await checkIn(files, ["--schema", "s.json", "*.yaml"]);
    expect({ status, places: output.split(`--> ${place}`).length - 1 }, output).toEqual({
      status: 2,
      places: 1,
    });
    expect(output).not.toMatch(/internal error|bug/);
  });

  test("one that is missing is marked where it is named, and other files are checked", async () => {
    const files = { "a.toml": "#:schema gone.json\n", "b.json": "{ 1 }" };
    const { status, output, files: withFindings } = await checkIn(files, []);
    expect({ status, withFindings }).toEqual({ status: 2, withFindings: ["b.json"] });
    expect(output).toContain("--> a.toml:1:10");
  });

  test("a catalogue with a mistake gets a frame", async () => {
    const files = { "c.json": '{ "schemas": [{ "url": 1 }] }', "a.yaml": "$schema: c.json\n" };
    const { status, output } = await checkIn(files, ["--catalog", "c.json", "a.yaml"]);
    expect({ status, output }).toEqual({
      status: 2,
      output: expect.stringContaining("c.json:1:24"),
    });
  });
});

describe("as a checker", () => {
  test("--fix --unsafe mends a key and a value, and changes no other byte", async () => {
    const job = {
      properties: { "runs-on": { type: "string" }, shell: { enum: ["bash", "python"] } },
      required: ["runs-on"],
      additionalProperties: false,
    };
    const before = "\uFEFF# Ünï\r\njobs:\r\n  a:\r\n    runs-no:   x # y\r\n    shell: 'bsah'";
    const files = {
      "s.json": json({ properties: { jobs: { additionalProperties: job } } }),
      "ci.yml": Buffer.from(before, "utf16le"),
    };
    const run = await checkIn(files, ["--schema", "s.json", "--fix", "--unsafe", "ci.yml"]);
    const after = before.replace("runs-no", "runs-on").replace("bsah", "bash");
    expect([run.status, run.bytesOf("ci.yml")]).toEqual([0, Buffer.from(after, "utf16le")]);
  });

  test("a comment suppresses a finding", async () => {
    const text = "# xdiag-ignore wrong-value: filled in later\nport: x\n";
    const run = await checkIn({ "a.yaml": text, "s.json": PORT }, ["--schema", "s.json", "a.yaml"]);
    expect(run).toMatchObject({ status: 0, found: [] });
  });
});
