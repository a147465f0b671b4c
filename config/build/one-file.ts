// An entry as one file that holds just what it uses. Finding and parsing modules takes longer than all
// the rest of a first frame, or of a short run of the command.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build, type Plugin } from "esbuild";
import { licences } from "./licences.js";
import { root, sourceOf, type Plan } from "./plan.js";
import { SYNTAX, toAscii } from "./syntax.js";

/** Dependencies in CommonJS ask for Node's own modules. */
const REQUIRE = `import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);`;

/** The XML parser builds its tables as it loads, and few reports need it. */
const lateXmlParser: Plugin = {
  name: "late-xml-parser",
  setup(bundler) {
    const contents = `export function SaxesParser(options) { return new (require("saxes/saxes.js").SaxesParser)(options); }`;
    bundler.onResolve({ filter: /^saxes$/ }, ({ resolveDir }) => ({
      path: "saxes",
      namespace: "late",
      pluginData: resolveDir,
    }));
    bundler.onLoad({ filter: /^saxes$/, namespace: "late" }, ({ pluginData }) => ({
      contents,
      resolveDir: String(pluginData),
    }));
  },
};

export async function buildOneFile(plan: Plan, name: string, outfile: string): Promise<void> {
  const isProgram = ![...plan.entries.values()].includes(name);
  const { outputFiles } = await build({
    ...SYNTAX,
    entryPoints: [sourceOf(plan, name)],
    outfile,
    tsconfig: join(root, "config/tsconfig.root.json"),
    // One program may load another, which then costs nothing until it is needed.
    external: (plan.manifest.oneFile ?? []).map((other) => `./${other}.js`),
    bundle: true,
    format: "esm",
    platform: "node",
    // A dependency's UMD build may hide its own imports from the bundler.
    mainFields: ["module", "main"],
    minify: true,
    sourcemap: true,
    banner: isProgram ? { js: REQUIRE } : {},
    plugins: [lateXmlParser, licences],
    write: false,
    logLevel: "error",
  });
  mkdirSync(dirname(outfile), { recursive: true });
  for (const { path, contents } of outputFiles) {
    const text = toAscii(Buffer.from(contents).toString());
    writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
}
