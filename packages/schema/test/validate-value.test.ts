import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { validateValue, validateValueAsync } from "../src/index.js";
import { ajv, number, object } from "./check.js";

const tell = ({ diagnostics, warnings }) =>
  [...diagnostics, ...warnings].map(({ message, notes = [] }) =>
    [message, ...notes.map((note) => note.message)].join(" | "),
  );

test("explains the environment, without its values and without changing it", () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const [name, value] of Object.entries({
    X_PROT: "80",
    X_HOME: "a",
    X_LEVEL: "debgu",
    X_A: "",
    X_B: "",
    X_C: "",
    X_D: "",
  }))
    vi.stubEnv(name, value);
  const schema = z.object({ X_PORT: z.string(), X_HOST: z.string(), X_LEVEL: z.enum(["debug"]) });
  const result = validateValue(process.env, schema, { name: "the environment" });
  expect(tell(result).sort()).toEqual([
    "`X_LEVEL` must be `debug` | did you mean `debug`?",
    "the environment needs the key `X_HOST`",
    "unknown key `X_PROT` | did you mean `X_PORT`?",
  ]);
  expect(result.diagnostics[0]).toMatchObject({ context: "in the environment" });
  expect([process.env.X_PORT, process.env.X_LEVEL]).toEqual([undefined, "debgu"]);
});

test("names whole paths, also for a custom message", () => {
  const item = z.object({
    "b.c": z.number(),
    d: z.string("Text!"),
    e: z.string("Needed!"),
    count: z.number().optional(),
  });
  const result = validateValue(
    { a: [{ "b.c": "1", d: 1, cuont: 1 }] },
    z.object({ a: z.array(item) }),
  );
  expect(tell(result).sort()).toEqual([
    "`a[0].d`: Text! | found a number",
    "`a[0].e`: Needed!",
    '`a[0]["b.c"]` must be a number | found a string',
    "unknown key `a[0].cuont` | did you mean `count`?",
  ]);
  expect(result.diagnostics.map(({ data }) => data)).toContainEqual({ path: ["a", "0", "e"] });
  expect(result.diagnostics.every(({ labels, context }) => !labels && !context)).toBe(true);
  expect(tell(validateValue(undefined, item))).toEqual([
    "the value must be an object | found nothing",
  ]);
});

test("hands over instances as they are, and survives cycles, depth and `__proto__`", () => {
  class Pool {
    prot = 1;
  }
  const data = JSON.parse('{"__proto__": {"a": 1}}');
  Object.assign(data, {
    pool: new Pool(),
    self: data,
    deep: Array(20_000)
      .fill(0)
      .reduce((inner) => [inner], 1),
  });
  const { value } = validateValue(data, () => true);
  expect([
    value.pool === data.pool,
    value.self === value,
    value !== data,
    Object.keys(value)[0],
  ]).toEqual([true, true, true, "__proto__"]);
  expect(tell(validateValue(data, ajv(object({ pool: object({ port: number }) }))))).toEqual([
    "unknown key `pool.prot` | did you mean `port`?",
  ]);
  expect(data.pool).toEqual({ prot: 1 });
});

test("an asynchronous schema must be awaited", async () => {
  const schema = z.object({ port: z.number().refine(async (port) => port > 0) });
  expect(() => validateValue({ port: 1 }, schema)).toThrow("use validateValueAsync");
  expect((await validateValueAsync({ port: 1 }, schema)).value).toEqual({ port: 1 });
  expect(tell(await validateValueAsync({ prot: 1 }, schema))).toEqual([
    "unknown key `prot` | did you mean `port`?",
  ]);
});

describe("a function", () => {
  const schema = z.object({});
  test.each([schema.safeParse, schema.safeParseAsync, schema.parse, () => undefined, {}])(
    "that is no validator is refused: %#",
    async (given) => {
      await expect(validateValueAsync({}, given)).rejects.toThrow(TypeError);
    },
  );

  test("that answers later is believed, and its own errors come through", async () => {
    expect((await validateValueAsync(false, async () => false)).diagnostics).toHaveLength(1);
    expect((await validateValueAsync({}, async (data) => data)).value).toEqual({});
    expect(
      (await validateValueAsync("1", ajv({ $async: true, type: "number" }, { coerceTypes: true })))
        .value,
    ).toBe(1);
    await expect(
      validateValueAsync({}, () => Promise.reject(new RangeError("own"))),
    ).rejects.toThrow("own");
  });
});
