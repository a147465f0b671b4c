import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseJson } from "@x/render-json";
import { afterAll, expect, test } from "vitest";

const bin = fileURLToPath(new URL("../dist/bin.js", import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), "checker-"));
afterAll(() => rmSync(cwd, { recursive: true }));
writeFileSync(join(cwd, "cart.js"), readFileSync(new URL("../samples/cart.js", import.meta.url)));

function run(args: string[], env = {}) {
  return spawnSync(process.execPath, [bin, ...args], { cwd, env, encoding: "utf8" });
}

test("prints frames in source order, then a count", () => {
  const { status, stdout } = run(["cart.js"]);
  expect(status).toBe(1);
  expect(stdout).toMatchInlineSnapshot(`
    "warning[W0001]: \`discount\` is never used
     --> cart.js:6:9
      |
    6 |   const discount = 0.1;
      |         ^^^^^^^^
      |
      = help: remove it, or name it \`_discount\` to keep it on purpose

    error[E0002]: \`addTax\` takes 2 arguments but 1 was given
     --> cart.js:9:14
      |
    1 | function addTax(price, rate) {
      |          ------ defined here
    ...
    9 |     total += addTax(item.price);
      |              ^^^^^^^^^^^^^^^^^^ expected 2 arguments

    error[E0001]: cannot find \`totl\` in this scope
      --> cart.js:11:10
       |
    11 |   return totl.toFixed(2);
       |          ^^^^ help: did you mean \`total\`?

    2 errors, 1 warning
    --fix --unsafe would mend 1
    "
  `);
});

test("highlights the source when there is colour", () => {
  expect(run(["cart.js"], { FORCE_COLOR: "1" }).stdout).toMatch(/\x1b\[[\d;]+mreturn\x1b/);
});

test("--json prints a report that reads back", () => {
  const { diagnostics } = parseJson(run(["--json", "cart.js"]).stdout);
  expect(diagnostics.map(({ code }) => code)).toEqual(["W0001", "E0002", "E0001"]);
});

test("--fix keeps the encoding and line ends, and goes on after a syntax error", () => {
  const save = (text: string) => Buffer.from(`\ufeff${text}\r\n`, "utf16le");
  writeFileSync(join(cwd, "fix.js"), save("const total = 1;\r\nalert(totl];"));
  const { status, stderr } = run(["--fix", "fix.js"]);
  expect(readFileSync(join(cwd, "fix.js"))).toEqual(save("const total = 1;\r\nalert(total);"));
  expect(stderr).toContain("fixed fix.js:2:7: cannot find `totl` in this scope");
  expect(status).toBe(0);
});

test("a legacy code page gets a warning, and --fix keeps its bytes", () => {
  const save = (name: string) => Buffer.from(`var total = "\x8a\xbf"; ${name};`, "latin1");
  writeFileSync(join(cwd, "legacy.js"), save("totl"));
  expect(run(["--fix", "legacy.js"]).stdout).toContain("W0002]: the file is not valid UTF-8");
  expect(readFileSync(join(cwd, "legacy.js"))).toEqual(save("total"));
});

test("--fix leaves a name that could be either of two", () => {
  const text = "var item1, item2; item3;";
  writeFileSync(join(cwd, "tie.js"), text);
  expect(run(["--fix", "tie.js"]).stdout).toMatch(
    /did you mean `item1`\?[^]*did you mean `item2`\?/,
  );
  expect(readFileSync(join(cwd, "tie.js"), "utf8")).toBe(text);
});

test("lints a folder, and obeys its comments", () => {
  mkdirSync(join(cwd, "lib"));
  writeFileSync(join(cwd, "lib/a.mjs"), "one; // example-checker-ignore E0001\n");
  writeFileSync(join(cwd, "lib/b.cjs"), 'two("// example-checker-ignore E0001");\n');
  expect(run(["lib", "--to=short"])).toMatchObject({
    status: 1,
    stdout: "lib/b.cjs:1:1: error[E0001]: cannot find `two` in this scope\n",
  });
});

test.each([
  ["missing.js", /^example-checker: cannot read missing\.js: .*\n$/],
  ["--fxi", /^example-checker: unknown option `--fxi`; did you mean `--fix`\?\n$/],
])("%s gets one line and exit 2", (argument, line) => {
  expect(run([argument])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(line),
  });
});
