import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Collector } from "@x/diag";
import { Source } from "@x/source";
import { transformSync } from "esbuild";
import { afterAll, expect, it } from "vitest";
import { printError } from "../src/node.js";

const folder = mkdtempSync(join(tmpdir(), "print error (1) "));
afterAll(() => rmSync(folder, { recursive: true }));

function printed(thrown, options) {
  let text = "";
  printError(thrown, { ...options, color: false, stream: { write: (chunk) => (text += chunk) } });
  return text.replaceAll(folder, "");
}

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

it("draws the first call in the user's own files, for the error and for its cause", () => {
  const files = {
    "node_modules/dep/index.js": "module.exports = () => { throw new TypeError('deep'); };",
    "main.cjs": `const dep = require("dep");\r\ntry { "😀", dep(); }\r\ncatch (cause) { throw new Error("outer", { cause }); }`,
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const error = thrownBy(() => createRequire(import.meta.url)(join(folder, "main.cjs")));
  expect(`\n${printed(error, { stack: false, context: 0 })}`).toMatchInlineSnapshot(`
    "
    error: outer
     --> /main.cjs:3:23
      |
    3 | catch (cause) { throw new Error("outer", { cause }); }
      |                       ^
    caused by: error: TypeError: deep
     --> /main.cjs:2:13
      |
    2 | try { "😀", dep(); }
      |             ^
    "
  `);
  expect(printed(error)).toContain("= stack: at Object.<anonymous> (/main.cjs:3:23)");
  expect(printed(error)).not.toContain("node:internal");
});

it("draws a parser's error at its place, without a stack", () => {
  const source = new Source("a.json", "[1,\n 2,]");
  const text = printed(
    thrownBy(() => JSON.parse(source.text)),
    { source },
  );
  expect(text).toContain("--> a.json:2:4");
  expect(text).not.toContain("stack");
});

it("draws every diagnostic of an error from the lines that it kept", () => {
  const source = new Source("gone.txt", "one\ntwo");
  const file = new Collector().forFile(source);
  file.error({ start: 4, end: 7 }, "second");
  file.error({ start: 0, end: 3 }, "first");
  expect(printed(file.toError(source))).toMatch(/first[^]*1 \| one[^]*second[^]*2 \| two/);
});

it.each([undefined, null, "text", { a: 1 }, Symbol("s")])("draws the thrown value %o", (value) => {
  expect(printed(value)).toMatch(/^error: .+\n$/);
});

function thrownIn(name, text) {
  writeFileSync(join(folder, name), text);
  return thrownBy(() => createRequire(import.meta.url)(join(folder, name)));
}

it.each([
  ['"\u2028";\nthrow new Error("a");\n// next', "2:7"],
  ['"\u2029\u2028"; throw new Error("a");\r\n// next\r\n// last', "1:13"],
])("finds the line that threw in %j", (text, place) => {
  const name = `separators-${place.replace(":", "-")}.cjs`;
  const drawn = printed(thrownIn(name, text));
  expect(drawn).toContain(`--> /${name}:${place}\n`);
  expect(drawn).toContain(`(/${name}:${place})`);
});

it("puts no caret in a file that no longer has the place", () => {
  const error = thrownIn("rewritten.cjs", '          throw new Error("a");');
  writeFileSync(join(folder, "rewritten.cjs"), "other();");
  expect(printed(error)).not.toContain("other();");
  expect(printed(error)).toContain("(/rewritten.cjs:1:17)");
});

const bare = (fields) => Object.assign(new Error("m"), { stack: undefined }, fields);

it("shows an error's own fields, and those of its cause", () => {
  class Secret {
    value = "hunter2";
    [Symbol.for("nodejs.util.inspect.custom")]() {
      return "hidden";
    }
  }
  const fields = {
    code: "E1",
    status: 503,
    "a b": "one\ntwo",
    body: { list: [1, { deep: 1 }], at: new Date(0), error: new TypeError("t"), run() {} },
    ids: Array.from({ length: 10 }, (_, index) => index),
    stderr: Buffer.from("oh no"),
    key: new Secret(),
    cause: bare({ code: 7 }),
  };
  expect(`\n${printed(bare(fields))}`).toMatchInlineSnapshot(`
    "
    error[E1]: m
      |
      = note: status: 503
              'a b': 'one\\ntwo'
              body: { list: [1, [Object]], at: 1970-01-01T00:00:00.000Z, error: [TypeError: t], run: [Function] }
              ids: [0, 1, 2, 3, 4, 5, 6, 7, and 2 more]
              stderr: Buffer 'oh no'
              key: [Secret]
    caused by: error: m
      |
      = note: code: 7
    "
  `);
});

it("keeps fields short, and runs no getter or trap for them", () => {
  let runs = 0;
  const trap = { enumerable: true, get: () => ++runs };
  const nested = Object.defineProperties({}, { lazy: trap, [Symbol.toStringTag]: trap });
  const proxy = new Proxy({}, { ownKeys: () => [String(++runs)], get: () => ++runs });
  const many = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`f${index}`, index]));
  const error = bare({ nested, proxy, long: "x".repeat(1e6) });
  Object.assign(Object.defineProperty(error, "own", trap), many);
  const text = printed(error);
  expect(runs).toBe(0);
  expect(text).toMatch(/lazy: \[Getter\][^]*\[Proxy\][^]*own: \[Getter\][^]*and 14 more/);
  expect(text.length).toBeLessThan(800);
});

it("gives the members of an aggregate their own frames and fields", () => {
  const text = `const one = Object.assign(new Error("one"), { port: 80 });
throw new AggregateError([one], "all");`;
  expect(printed(thrownIn("all.cjs", text), { context: 0 })).toMatch(
    /all.cjs:2:7[^]*note: one\n.*all.cjs:1:27[^]*port: 80/,
  );
});

it.each([
  ["aab", "a, a, b"],
  ["xaaaab", "x, a, the same place 3 more times, b"],
  ["abababa", "a, b, the same 2 places 2 more times, a"],
])("folds the calls %s", (names, expected) => {
  const stack = `Error: m\n${Array.from(names, (name) => `    at ${name}`).join("\n")}`;
  const rows = Array.from(printed(bare({ stack })).matchAll(/ at (.*)/g), ([, row]) => row);
  expect(rows.join(", ")).toBe(expected);
});

it("runs no getter of a field that has a well-known name, in an error or a plain object", () => {
  const ran = [];
  for (const thrown of [bare({}), { a: 1 }]) {
    for (const key of ["code", "severity", "location", "range"]) {
      Object.defineProperty(thrown, key, { enumerable: true, get: () => ran.push(key) });
    }
    expect(printed(thrown)).toMatch(/^error: (?:m\n[^]*code: \[Getter\]|thrown value: {"a":1})/);
  }
  expect(ran).toEqual([]);
});

it("still reads the errors that esbuild gives by a getter", () => {
  const error = thrownBy(() => transformSync("let a = ;", { sourcefile: "in.js" }));
  expect(printed(error)).toContain("--> in.js:1:9");
});
