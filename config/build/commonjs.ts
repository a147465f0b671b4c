// The CommonJS build, for Jest and some bundlers, and the declarations of both builds.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { build, type Options } from "tsup";
import { licences } from "./licences.js";
import { SYNTAX } from "./syntax.js";

/** Dependencies that ship only ES modules. Jest cannot load those, so CommonJS has them built in. */
const ES_MODULES_ONLY = [
  "@noble/hashes",
  "get-east-asian-width",
  "toml-eslint-parser",
  /^(?:mdast-util-|micromark)/,
];

/** Builds sources into `dist`, each under its name in `entry`. */
export async function buildCommonJs(
  entry: Record<string, string>,
  tsconfig: string,
): Promise<void> {
  await build({
    config: false,
    silent: true,
    entry,
    tsconfig,
    format: "cjs",
    target: SYNTAX.target,
    splitting: true,
    sourcemap: true,
    removeNodeProtocol: false,
    noExternal: ES_MODULES_ONLY,
    // tsup has its own copy of esbuild, whose types differ from ours only in their version.
    esbuildPlugins: [licences] as NonNullable<Options["esbuildPlugins"]>,
    esbuildOptions(options) {
      // tsup's own pass for CommonJS would turn these into closures, in which `yield` cannot stand.
      const lowered = { "optional-chain": false, "nullish-coalescing": false };
      options.supported = { ...SYNTAX.supported, ...lowered };
    },
    // tsup sets `baseUrl`, which TypeScript 6 deprecates.
    dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
  });
  for (const [name, source] of Object.entries(entry)) writeModuleDeclarations(name, source);
}

/** These only pass on the CommonJS ones, so that a class is one type in a project that mixes the two. */
function writeModuleDeclarations(name: string, source: string): void {
  const path = `dist/${name}.d.ts`;
  // `export *` leaves out the default, which has a name of its own too.
  const byDefault = /^export \{ \w+ as default \}/m.exec(readFileSync(source, "utf8")) ?? [];
  const statements = ["export *", ...byDefault].map(
    (what) => `${what} from "./${basename(name)}.cjs";\n`,
  );
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, statements.join(""));
}
