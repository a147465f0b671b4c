import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync, type BuildOptions } from "esbuild";
import { rollup } from "rollup";
import { afterAll, describe, expect, it } from "vitest";

const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "builds é #")));
afterAll(() => fs.rmSync(root, { recursive: true }));

const handler = join(root, "handler.mjs");
buildSync({
  stdin: {
    contents: `import { printError } from "../src/node.js";
      process.on("uncaughtException", (e) => (printError(e, { context: 0 }), process.exit(1)));`,
    resolveDir: import.meta.dirname,
  },
  bundle: true,
  conditions: ["@x/src"],
  platform: "node",
  format: "esm",
  outfile: handler,
});

const LIB =
  'type Id = string;\n\nexport function fail(id: Id) {\n\tthrow new Error("é" + id);\n}\n';
const FRAME = / --> src\/lib.ts:4:8\n +\|\n4 \| +throw new Error\("é" \+ id\);\n +\| {11}\^\n/;

function project(files: Record<string, string>): string {
  const folder = fs.mkdtempSync(join(root, "case-"));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** A project whose entry is not the bundle, so that the bundle has to be found. */
function built(options: BuildOptions = {}, lib = LIB): string {
  const folder = project({
    "src/lib.ts": lib,
    "src/main.ts": 'import { fail } from "./lib";\nfail("1");\n',
    "start.mjs": 'await import("./dist/main.js");',
    "package.json": JSON.stringify({ type: options.format === "cjs" ? "commonjs" : "module" }),
  });
  const where = { absWorkingDir: folder, entryPoints: ["src/main.ts"], outdir: "dist" };
  buildSync({ ...where, bundle: true, format: "esm", sourcemap: true, ...options });
  return folder;
}

function crash(cwd: string, ...flags: string[]): string {
  const args = [...flags, "--import", pathToFileURL(handler).href, "start.mjs"];
  const env = { NO_COLOR: "1" };
  const node = process.env.NODE_UNDER_TEST ?? process.execPath;
  const { status, stderr } = spawnSync(node, args, { cwd, env, encoding: "utf8" });
  expect(status).toBe(1);
  return stderr;
}

function edit(folder: string): void {
  const file = join(folder, "src/lib.ts");
  fs.writeFileSync(file, "const somethingElse = 1;\n".repeat(9));
  fs.utimesSync(file, new Date(), new Date(Date.now() + 60_000));
}

describe.each([[[]], [["--enable-source-maps"]]])("with the flags %j", (flags) => {
  it.each<BuildOptions>([
    {},
    { sourcemap: "inline", minify: true },
    { format: "cjs", sourcesContent: false },
  ])("draws the original of a bundle built with %j", (options) => {
    const text = crash(built(options), ...flags);
    expect(text).toMatch(FRAME);
    expect(text).toContain("src/main.ts:2:1");
    expect(text).not.toContain("changed");
  });

  it("draws what the map kept of a file that was edited, or removed", () => {
    const folder = built();
    edit(folder);
    const text = crash(folder, ...flags);
    expect(text).toMatch(FRAME);
    expect(text).toContain("note: the file has changed since it was built");
    fs.rmSync(join(folder, "src"), { recursive: true });
    expect(crash(folder, ...flags)).toMatch(FRAME);
  });

  it("puts no caret on an edited file of which the map kept nothing", () => {
    const folder = built({ sourcesContent: false });
    edit(folder);
    const text = crash(folder, ...flags);
    expect(text).toContain("error: é1");
    expect(text).not.toContain("somethingElse");
  });

  it("draws the generated line if the map is broken", () => {
    const folder = built();
    fs.writeFileSync(join(folder, "dist/main.js.map"), "{");
    expect(crash(folder, ...flags)).toMatch(/--> dist\/main.js:3:9\n.*\n3 \| +throw new Error/);
  });

  it("counts a U+2028 as the compiler did", () => {
    expect(crash(built({}, `/*\u2028*/${LIB}`), ...flags)).toMatch(FRAME);
  });

  it("and as a bundler did that takes it for no line break", async () => {
    const lib = `/*\u2028*/${LIB}`.replace("type Id = string;", "").replace(": Id", "");
    const folder = project({ "src/lib.ts": `${lib}fail(1);\n` });
    const bundle = await rollup({ input: join(folder, "src/lib.ts"), treeshake: false });
    // Without the character in the bundle, its own lines are not in doubt.
    const plugins = [
      {
        name: "strip",
        renderChunk: (code: string) => ({ code: code.replace("\u2028", " "), map: null }),
      },
    ];
    await bundle.write({ file: join(folder, "start.mjs"), sourcemap: true, plugins });
    expect(crash(folder, ...flags)).toMatch(FRAME);

    // With it, Node's own look-up lands on the wrong line.
    await bundle.write({ file: join(folder, "start.mjs"), sourcemap: true });
    if (flags.length === 0) expect(crash(folder)).toMatch(FRAME);
    else expect(crash(folder, ...flags)).not.toContain("^");
  });
});

it("follows an index map and its source roots", () => {
  const folder = built();
  const path = join(folder, "dist/main.js.map");
  const map = JSON.parse(fs.readFileSync(path, "utf8")) as { sources: string[] };
  const sources = map.sources.map((name) => name.replace("../src/", ""));
  const section = {
    offset: { line: 0, column: 0 },
    map: { ...map, sources, sourceRoot: "../src" },
  };
  fs.writeFileSync(path, JSON.stringify({ version: 3, sections: [section] }));
  expect(crash(folder)).toMatch(FRAME);
});

it("counts the calls of a stack overflow", () => {
  const text = "Error.stackTraceLimit = Infinity;\nconst f = () => f();\nf();\n";
  expect(crash(project({ "start.mjs": text }))).toMatch(
    /at f \(start.mjs:2:17\)\n +at the same place \d{4,} more times\n +at start.mjs:3:1\n$/,
  );
});
