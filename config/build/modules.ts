// The ES modules of a package. Finding and loading files is most of what an import costs, so the code
// of the main and the internal entry is one file, and siblings import that file directly.
import { readFile } from "node:fs/promises";
import { dirname, isAbsolute, resolve } from "node:path";
import { transform } from "esbuild";
import { rollup, type Plugin } from "rollup";
import { withLatePatterns } from "./late-patterns.js";
import { readPlans, sourceOf, type Plan } from "./plan.js";
import { SYNTAX, toAscii } from "./syntax.js";

/** How built code names an entry of a sibling package. */
export type Specifier = (sibling: Plan, subpath: string) => string;

export const byPackageName: Specifier = ({ manifest }, subpath) => manifest.name + subpath.slice(1);

const typeScript: Plugin = {
  name: "typescript",
  resolveId(path, importer) {
    return importer ? resolve(dirname(importer), path.replace(/\.js$/, ".ts")) : path;
  },
  async load(path) {
    const { code, map } = await transform(await readFile(path, "utf8"), {
      ...SYNTAX,
      loader: path.endsWith(".json") ? "json" : "ts",
      format: "esm",
      sourcefile: path,
      sourcemap: true,
    });
    return {
      code: toAscii(withLatePatterns(code)),
      map,
      moduleSideEffects: path.endsWith("bin.ts"),
    };
  },
};

/** Stands for the main entry, which Rollup would otherwise make the core, with all its exports. */
const FACADE = "\0main-entry";

/** A public entry exports exactly what its source does. The core adds what the others need of it. */
function entriesOf(plan: Plan, names: readonly string[]): Plugin {
  return {
    name: "entries",
    buildStart() {
      for (const name of names) {
        this.emitFile({
          type: "chunk",
          id: name === "index" && plan.hasCore ? FACADE : sourceOf(plan, name),
          fileName: `${name}.js`,
          preserveSignature: name === "internal" ? "allow-extension" : "strict",
        });
      }
    },
    load: (id) =>
      id === FACADE ? `export * from ${JSON.stringify(sourceOf(plan, "index"))};` : undefined,
  };
}

function siblingPaths(specifier: Specifier): Record<string, string> {
  const pairs = readPlans().flatMap((sibling) =>
    [...sibling.entries.keys()].map((subpath) => {
      const served = subpath === "." && sibling.hasCore ? "./internal" : subpath;
      return [byPackageName(sibling, subpath), specifier(sibling, served)] as const;
    }),
  );
  return Object.fromEntries(pairs);
}

export async function buildModules(
  plan: Plan,
  names: readonly string[],
  outDir: string,
  specifier: Specifier,
): Promise<void> {
  if (names.length === 0) return;
  const bundle = await rollup({
    external: (path) => !path.startsWith(".") && !isAbsolute(path),
    plugins: [entriesOf(plan, names), typeScript],
    treeshake: { moduleSideEffects: "no-external" },
    onwarn(warning) {
      if (warning.code === "CIRCULAR_DEPENDENCY") return;
      if (warning.code !== "UNUSED_EXTERNAL_IMPORT") throw new Error(warning.message);
    },
  });
  await bundle.write({
    dir: outDir,
    sourcemap: true,
    paths: siblingPaths(specifier),
    manualChunks: plan.hasCore ? { internal: [sourceOf(plan, "internal")] } : {},
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  });
  await bundle.close();
}
