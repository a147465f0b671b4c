// What a user's project does with an installed package.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { root } from "./repo.js";
import { run, write } from "./scratch.js";

/** Compiles with the declarations checked too. Without `node`, they may not need Node's types. */
function compile(project: string, files: readonly string[], { node = false } = {}): void {
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "es2022",
    lib: ["es2022"],
    typeRoots: [join(root, "node_modules/@types")],
    types: node ? ["node"] : [],
    skipDefaultLibCheck: true,
  };
  write(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  run(project, [process.execPath, join(root, "node_modules/typescript/bin/tsc")]);
}

/** Each entry must load through `import` and `require`, as one module, and have types both ways. */
export function checkEntries(project: string, specifiers: readonly string[]): void {
  const lines = (line: (name: string, specifier: string) => string) =>
    specifiers.map((specifier, at) => line(`entry${at}`, specifier)).join("\n");
  write(
    join(project, "required.cts"),
    lines((name, from) => `export import ${name} = require("${from}");`),
  );
  write(
    join(project, "imported.mts"),
    `import assert from "node:assert/strict";
    import required from "./required.cjs";
    // \`require\` adds this to a module that has a default export.
    const MARK = { __esModule: true };
    ${lines(
      (name, from) => `import * as ${name} from "${from}";
      assert.notDeepEqual(Object.keys(${name}), []);
      assert.deepEqual({ ...required.${name}, ...MARK }, { ...${name}, ...MARK });`,
    )}`,
  );
  compile(project, ["imported.mts"], { node: true });
  run(project, [process.execPath, "imported.mjs"]);
}

/**
 * Compiles programs of consumers/ in a project, with `scope` for `@x`, into a `main.js` that prints
 * `ok` if each gives what it expects.
 */
export function buildConsumers(project: string, names: readonly string[], scope = "@x"): void {
  for (const name of names) {
    const code = readFileSync(join(root, "checks/consumers", `${name}.ts`), "utf8");
    write(join(project, `${name}.ts`), code.replaceAll('"@x/', `"${scope}/`));
  }
  const files = names.map((name) => `${name}.ts`);
  compile(project, files);
  write(
    join(project, "main.js"),
    `${names.map((name, at) => `import * as program${at} from "./${name}.js";`).join("\n")}
    const programs = [${names.map((_, at) => `program${at}`).join()}];
    const wrong = programs.filter(({ actual, expected }) => actual !== expected);
    console.log(wrong.map(({ actual }) => "unexpected:\\n" + actual).join("\\n") || "ok");`,
  );
}

/** Runs what `buildConsumers` wrote. */
export function checkConsumers(project: string, runtime = [process.execPath]): void {
  assert.equal(run(project, [...runtime, "main.js"]), "ok\n");
}

/**
 * Bundles what `buildConsumers` wrote for a browser. esbuild refuses any `node:` import, and any
 * package that is not installed, even behind an `import()` that is never reached.
 */
export function bundleConsumers(project: string, outfile: string): void {
  const entryPoints = [join(project, "main.js")];
  buildSync({ entryPoints, outfile, platform: "browser", bundle: true });
}

/** The command must know its version, draw a frame from a compiler's line, and check a file. */
export function checkCommand(
  project: string,
  version: string,
  xdiag = ["npx", "--no", "--", "xdiag"],
): void {
  assert.ok(run(project, [...xdiag, "--version"]).includes(version), `not version ${version}`);
  write(join(project, "app.txt"), "let total = cuont;\n");
  write(join(project, "report.txt"), "app.txt:1:13: error: unknown name\n");
  const frame = run(project, [...xdiag, "report.txt"], { status: 1 });
  assert.match(frame, /^1 \| let total = cuont;\n {2}\| {13}\^/m);

  write(join(project, "port.json"), '{ "properties": { "port": { "type": "integer" } } }');
  write(join(project, "app.yaml"), "port: high\n");
  const check = [...xdiag, "check", "--schema", "port.json", "app.yaml"];
  assert.match(run(project, check, { status: 1 }), /^1 \| port: high\n {2}\| {7}\^{4}/m);
}

/** The checker that `buildConsumers` wrote must find a file, read its settings, and draw a frame. */
export function checkChecker(project: string): void {
  write(join(project, "sums/a.calc"), "1 / 0\n");
  write(join(project, "calc.json"), '{ "rules": { "no-zero": "error" } }');
  write(
    join(project, "calc.js"),
    `import { runChecker } from "@x/check/node";
    import { checker } from "./check.js";
    process.exitCode = await runChecker(checker);`,
  );
  const frame = run(project, [process.execPath, "calc.js"], { status: 1 });
  assert.match(frame, /^1 \| 1 \/ 0\n {2}\| {5}\^/m);
}
