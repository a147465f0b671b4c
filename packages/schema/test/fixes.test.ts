import { Source } from "@x/source";
import { parseYamlMap } from "@x/source/yaml";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { z } from "zod";
import { mistakesIn, seededRandom } from "../scripts/seed-mistakes.js";
import { validate } from "../src/index.js";
import { ajv, check, closed, json, number, object, string, toml } from "./check.js";

const server = z.strictObject({ host: z.string().optional(), port: z.number() });
const app = z.strictObject({ name: z.string().optional(), server });
const pretty = (data) => JSON.stringify(data, null, 2);

describe("a key at the wrong level is one finding", () => {
  test.each([
    ["server:\n  host: a\nport: 1 # p\nname: x\n", "server:\n  host: a\n  port: 1 # p\nname: x\n"],
    ["server:\nhost: a\nport: 1", "server:\n  host: a\n  port: 1"],
    [
      "\ufeffport: 1\r\nserver:\r\n    host: a\r\n",
      "\ufeffserver:\r\n    host: a\r\n    port: 1\r\n",
    ],
    ["name: x\nport: 1\nserver:\n  host: a\n", "name: x\nserver:\n  host: a\n  port: 1\n"],
    ["host: a\nport: 1\n", "server:\n  host: a\n  port: 1\n"],
    ["server:\n  port: 1\n  name: x\n  host: a", "server:\n  port: 1\n  host: a\nname: x"],
    [
      "server:\n  port: 1\n  name: |\n    x\n\n    y\n",
      "server:\n  port: 1\nname: |\n  x\n\n  y\n",
    ],
    [
      "server:\n  config:\n    port: 1\n    # h\n    host: a\n",
      "server:\n  port: 1\n  # h\n  host: a\n",
    ],
    ["server:\n  server:\n    port: 1\n", "server:\n  port: 1\n"],
    ["{server: {host: a}, port: 1}", "{server: {host: a, port: 1}}"],
    ["{port: 1, server: {}}", "{server: { port: 1 }}"],
    ["host: a\nname: x\nport: 1\n", undefined],
    ["server: {host: a}\nport: 1\n", undefined],
    ["server:\n  config: # why\n    port: 1\n", undefined],
  ])("in YAML: %j", (text, fixed) => {
    expect(check(text, app)).toMatchObject({ diagnostics: [{ code: "misplaced-key" }], fixed });
  });

  test.each([
    [{ server: { host: "a" }, port: 1 }, { server: { host: "a", port: 1 } }],
    [{ port: 1, server: {} }, { server: { port: 1 } }],
    [{ port: 1 }, { server: { port: 1 } }],
    [{ server: { port: 1, name: "x" } }, { server: { port: 1 }, name: "x" }],
    [{ server: { name: "x", port: 1 } }, { server: { port: 1 }, name: "x" }],
    [{ zebra: { name: "x", server: { port: 1 } } }, { name: "x", server: { port: 1 } }],
  ])("in JSON: %j", (data, fixed) => {
    expect(check(pretty(data), app, json)).toMatchObject({
      diagnostics: [{ code: "misplaced-key" }],
      fixed: pretty(fixed),
    });
  });

  test.each([
    ['[server]\nport = 1\nname = "x"\n', 'name = "x"\n\n[server]\nport = 1\n'],
    [
      'name = "x"\nport = 1\n[server]\nhost = "a"\n',
      'name = "x"\n[server]\nhost = "a"\nport = 1\n',
    ],
    ["port = 1\n[server]\n", "[server]\nport = 1\n"],
    ["[server.c]\nport = 1\n", "[server]\nport = 1\n"],
    ["[app]\n[app.server]\nport = 1\n", "\n[server]\nport = 1\n"],
    ["port = 1\n", undefined],
  ])("in TOML: %j", (text, fixed) => {
    expect(check(text, app, toml)).toMatchObject({
      diagnostics: [{ code: "misplaced-key" }],
      fixed,
    });
  });

  test("whose fix never drops a comment", () => {
    expect(check('{"port": 1, /* why */ "server": {}}', app, json).fixed).toBeUndefined();
    expect(check('{"port": 1, "server": { /* why */ }}', app, json).fixed).toBeUndefined();
  });

  const step = object(
    { run: string, env: { additionalProperties: string } },
    { required: ["run"] },
  );
  const job = object(
    { on: string, steps: { items: step } },
    { required: ["on"], additionalProperties: false },
  );
  const flow = ajv(
    closed({
      jobs: { type: "object", minProperties: 1, additionalProperties: job },
      vars: { additionalProperties: { type: "object" } },
    }),
  );
  const twins = z.strictObject({ n: z.any().optional(), a: server.partial(), b: server.partial() });
  test.each([
    ["server:\nhost: a\nport: 1", app, undefined],
    ["server:\n  config:\n    port: 1", app, undefined],
    ['[server]\nport = 1\nname = "x"', app, toml],
    ["server: {}\nport: 1", z.object({ server }), undefined],
    [
      "jobs:\n  a:\n    on: x\n    steps:\n    - run: x\n    - env:\n        A: b\n    run: y",
      flow,
      undefined,
    ],
    [
      "jobs:\n  a:\n    on: x\n    steps:\n    - env:\n        A: b\n        run: y",
      flow,
      undefined,
    ],
    ["jobs:\n  a:\n    on: x\nb:\n  on: y", flow, undefined],
    ["jobs:\n  jobs:\n    a:\n      on: x\n    b:\n      on: x", flow, undefined],
    ["jobs:\n  a:\n    steps: []\n  on: x", flow, undefined],
    ["jobs:\n  a:\n    on: []\n  b:\n    on: x\nvars: {}", flow, undefined],
    ["vars: {}\nzebra: {}", flow, undefined],
    ["a: {b: x}", ajv({ additionalProperties: string }), undefined],
    [
      "- a:\n    x: 1\n  y: 2",
      ajv({ items: { maxProperties: 1, properties: { a: { properties: { y: true } } } } }),
      undefined,
    ],
    ["a:\n  host: x\nb:\n  host: x\nn: 1\nport: 1", twins, undefined],
    ["a:\n  host: x\nport: 1\nb:\n  host: x", twins, undefined],
    ["server: {}\nport: x", app, undefined],
    ["server: {port: 1, name: []}", z.strictObject({ name: z.string(), server }), undefined],
  ])("that says where it belongs, %#: %j", (text, schema, parse) => {
    const { told, fixed } = check(text, schema, parse);
    expect([told, fixed]).toMatchSnapshot();
  });

  test("and two moves in one object are not both offered, since together they could break it", () => {
    const { diagnostics, fixed } = check('{"server": {"name": "x"}, "port": 1}', app, json);
    expect(diagnostics.map(({ code }) => code)).toEqual(["misplaced-key", "misplaced-key"]);
    expect(diagnostics.filter(({ fixes }) => fixes)).toHaveLength(1);
    expect(JSON.parse(check(fixed, app, json).fixed)).toEqual({ server: { port: 1 }, name: "x" });
  });

  test("however often it is repeated", () => {
    const { diagnostics } = check("- server: {}\n  port: 1\n".repeat(60), z.array(app));
    expect(diagnostics.map(({ code }) => code)).toEqual(Array(60).fill("misplaced-key"));
  });
});

describe("a fix in place", () => {
  const of = (a) => z.object({ a });
  test.each([
    ["a: 42", of(z.string().regex(/^\//))],
    ["a: 1.10", of(z.string())],
    ["a: '1.5'", of(z.int())],
    ["a: '2'", of(z.int())],
    ["a: 'true'", of(z.boolean())],
    ["a: '9007199254740993'", of(z.number())],
    ["a: ture", of(z.boolean())],
    ["a: Off", of(z.boolean())],
    ["a: 'flase'", of(z.boolean())],
    ["a: 'dya'", of(z.enum(["day"]))],
    ["a: “day”", of(z.enum(["day"]))],
    ["a: ofg", of(z.enum(["off", "full"]))],
    ["a: ab", of(z.enum(["ac"]))],
    ["a: es 2020", of(z.enum(["es: 2020"]))],
    ["a: !!str 5", of(z.number())],
    ["a: >-\n  dya\nb: 1", of(z.enum(["day"]))],
    ["a: #ff0000 # red", of(z.string())],
    ["a: # none", of(z.string())],
    ["a: #ff0000", of(z.string().max(2))],
    ["a:8080", of(z.number())],
    ["a:\n  host:x\n  port:80", of(server)],
    ["a: {port:80}", of(server)],
    ["a: http://x", of(server)],
    ["a:\n- echo note: done", of(z.array(z.string()))],
    ["a:\n  note: done", of(z.string())],
    ["a: {{ b }}", of(z.string())],
    ["a:\n  -x\n  -y", of(z.array(z.string()))],
    ["a: &x dya\nb: *x", z.object({ a: z.enum(["day"]), b: z.enum(["dya"]) })],
    ["a: &x dya\nb: *x", z.object({ a: z.enum(["day"]), b: z.enum(["day"]) })],
    ["a: &x {prot: 1}\nb: *x", z.object({ a: server, b: z.object({ prot: z.number() }) })],
    ["a: {prot: []}", of(server)],
    [
      "a: {hots: 1}",
      of(z.strictObject({ host: z.string().optional(), hot: z.number().optional() })),
    ],
    ["a: {sevrer: {prot: 1}}", of(app)],
    ["'prot': 1", server],
    ["nul: 1", z.object({ null: z.number() })],
  ])("%#: %j", (text, schema) => {
    const { told, fixed } = check(text, schema);
    expect([told, fixed]).toMatchSnapshot();
  });

  test("is checked for each of many mistakes", () => {
    const schema = ajv({ items: closed({ home: { ...string, pattern: "^1" }, port: number }) });
    const { fixed } = check("- {home: 1, prot: 1}\n- {home: 2, prot: x}\n".repeat(20), schema);
    expect(fixed).toBe('- {home: "1", port: 1}\n- {home: 2, prot: x}\n'.repeat(20));
  });

  test("is not offered where the validator throws on it, or would have to be waited for", () => {
    const checks = [() => JSON.parse(""), async () => true];
    for (const refine of checks)
      expect(check("a: 1", of(z.string().refine(refine)))).toMatchObject({
        diagnostics: [{}],
        fixed: undefined,
      });
  });

  test("leaves alone a value that a tag computed, and does not show it", () => {
    const map = parseYamlMap(new Source("a", "a: !env X"), { tags: { "!env": () => "dya" } });
    const [{ fixes, labels }] = validate(map, of(z.enum(["day"]))).diagnostics;
    expect([fixes, labels[0].message]).toEqual([undefined, "found another value"]);
  });

  test("is spelt in the language of the file", () => {
    expect(check('{"a": 1}', of(z.string()), json).fixed).toBe('{"a": "1"}');
    expect(
      check("a = 'dya'\nprot = 1", z.object({ a: z.enum(["day"]), port: z.number() }), toml).fixed,
    ).toBe("a = 'day'\nport = 1");
  });
});

test("any one mistake is one finding, and its fix makes the file valid", () => {
  const schema = ajv(
    closed({
      name: string,
      store: {
        oneOf: ["disk", "memory"].map((kind) =>
          object(
            { kind: { const: kind }, [`${kind}Size`]: number },
            { additionalProperties: false },
          ),
        ),
      },
      servers: {
        type: "array",
        items: object({
          port: number,
          options: closed({ level: { enum: ["debug", "quiet"] }, secure: { type: "boolean" } }),
        }),
      },
    }),
  );
  const valid = {
    name: "a",
    store: { kind: "disk", diskSize: 1 },
    servers: [{ port: 1, options: { level: "debug", secure: true } }],
  };
  let fixCount = 0;
  const property = fc.property(fc.integer({ min: 1, max: 1e6 }), fc.boolean(), (seed, isJson) => {
    for (const { data } of mistakesIn(valid, seededRandom(seed))) {
      const parse = isJson ? json : undefined;
      const { diagnostics, fixed } = check(isJson ? pretty(data) : stringify(data), schema, parse);
      expect(diagnostics.length).toBe(schema(data) ? 0 : 1);
      if (fixed === undefined) continue;
      expect(check(fixed, schema, parse).told).toBe("");
      fixCount++;
    }
  });
  fc.assert(property, { numRuns: 8 });
  expect(fixCount).toBeGreaterThan(100);
});

describe("a key that the validator lets pass", () => {
  const tolerant = (meant, rest = {}) => ajv({ properties: { [meant]: number }, ...rest });
  test.each([
    ["prot", "port"],
    ["Port", "port"],
    ["ports", "port"],
    ["prt", "port"],
    ["pport", "port"],
    ["pory", "port"],
    ["time_out", "timeOut"],
    ["yimeout", "timeout"],
    ["ulr", "url"],
    ["ul", "url"],
    ["$shcema", "$schema"],
    ["port\u200b", "port"],
  ])("is warned of: %s for %s", (key, meant) => {
    expect(check(`${key}: 1`, tolerant(meant))).toMatchObject({
      value: { [key]: 1 },
      diagnostics: [],
      warnings: [{ code: "unknown-key", severity: "warning" }],
      fixed: `${meant}: 1`,
    });
  });

  test.each([
    ["_port", "port"],
    ["x-port", "xport"],
    ["$schema", "schema"],
    ["sort", "port"],
    ["main", "min"],
    ["di", "id"],
    ["icon16", "icon18"],
    ["maximum", "minimum"],
    ["portal", "port"],
  ])("is left in peace: %s beside %s", (key, meant) => {
    expect(check(`${key}: 1`, tolerant(meant)).told).toBe("");
  });

  test.each([
    ["prot: 1\nport: 1", tolerant("port"), 0],
    ["prot: x", tolerant("port"), 1],
    ["ports: x", tolerant("port"), 0],
    ["post: x", tolerant("port"), 0],
    ["timeoat: x", tolerant("timeout"), 0],
    ["intervul: x", tolerant("interval"), 1],
    ["imeout: x", tolerant("timeout"), 0],
    ["prot: 1", tolerant("port", { additionalProperties: { description: "Any." } }), 1],
    ["prot: 1", tolerant("port", { additionalProperties: number }), 0],
    ["tiemout: 1", tolerant("timeout", { additionalProperties: number }), 1],
    ["tiemout: x", tolerant("timeout", { additionalProperties: string }), 0],
    ["timeouts: 1", tolerant("timeout", { patternProperties: { s$: true } }), 0],
    [
      "t: a\nprot: 1",
      tolerant("port", { anyOf: [true, { properties: { t: { const: "b" }, prot: true } }] }),
      0,
    ],
    ["t: a\nprot: 1", ajv({ anyOf: [true, { properties: { t: { const: "b" }, port: true } }] }), 0],
    [`post: 1\n${[..."abcdefghi"].map((key) => `${key}: 1\n`).join("")}`, tolerant("port"), 0],
    ["- prot: 1", z.array(z.looseObject({ port: z.number().default(80) })), 1],
    ["a: {prot: 1}", v.record(v.string(), v.object({ port: v.optional(v.number()) })), 1],
    ["prot: 1", z.object({ port: z.number().default(80) }).catchall(z.number()), 0],
    ["prot: 1\nname: []", z.object({ port: z.number().optional(), name: z.string() }), 1],
    ["- prot: 1\n".repeat(30), z.array(server.partial().loose()), 30],
  ])("%#: %j", (text, schema, count) => {
    expect(check(text, schema).warnings).toHaveLength(count);
  });
});
