// What the packages' builds and the root's have in common.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { Options } from "tsup";

export type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** Dependencies that ship only ES modules. Jest cannot load those, so CommonJS has them built in. */
const ES_MODULES_ONLY = ["@noble/hashes", "get-east-asian-width", "toml-eslint-parser"];

/** Ends each built file with the licences of the outside packages that are in it. */
export const licences: Plugin = {
  name: "licences",
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile, outputFiles = [] }) => {
      for (const [path, { inputs }] of Object.entries(metafile?.outputs ?? {})) {
        const folders = Object.keys(inputs).flatMap(
          (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
        );
        const file = outputFiles.find((each) => each.path.replaceAll("\\", "/").endsWith(path));
        const notices = [...new Set(folders)].map(noticeOf).join("");
        if (file && notices) file.contents = Buffer.from(file.text + notices);
      }
    });
  },
};

function noticeOf(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const { name, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  if (!file && !license) throw new Error(`${folder} states no licence`);
  const text = file
    ? readFileSync(`${folder}/${file}`, "utf8").trim()
    : `${license} licence, ${author}`;
  return `/*! ${name}\n\n${text}\n*/\n`;
}

/** A literal with `\p` loads its Unicode tables when it is parsed, a `new RegExp` when it runs. */
export const startsQuickly: NonNullable<Options["esbuildOptions"]> = (options) => {
  options.supported = { "regexp-unicode-property-escapes": false };
};

/** For a build that has the sibling packages in it. */
export const fromSources: NonNullable<Options["esbuildOptions"]> = (options, context) => {
  startsQuickly(options, context);
  options.conditions = ["@x/src"];
};

/** One character outside ASCII, as a regular expression may hold, makes V8 keep a whole file in UTF-16. */
export const asciiOnly: Plugin = {
  name: "ascii-only",
  setup(build) {
    const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    build.onEnd(({ outputFiles = [] }) => {
      for (const file of outputFiles.filter(({ path }) => /\.m?js$/.test(path))) {
        file.contents = Buffer.from(file.text.replace(/[^\0-\x7f]/g, escape));
      }
    });
  },
};

/** The settings of every build. Several run at once, so none may clean `dist` on its own. */
export const COMMON: Options = {
  format: "esm",
  target: "es2022",
  splitting: true,
  sourcemap: true,
  removeNodeProtocol: false,
  esbuildOptions: startsQuickly,
};

/** Empties `dist`, before any build has started. */
export function cleanDist(): void {
  rmSync("dist", { recursive: true, force: true });
}

/**
 * The CommonJS build of some entries, by their names, and their declarations. The ES module's
 * declarations only re-export those, so that a class is one type in a project that mixes the two.
 */
export function commonJsBuild(entry: Record<string, string>): Options {
  return {
    ...COMMON,
    entry,
    format: "cjs",
    noExternal: ES_MODULES_ONLY,
    esbuildPlugins: [licences],
    // tsup's own pass for CommonJS would turn these into closures, in which `yield` cannot stand.
    esbuildOptions(options, context) {
      startsQuickly(options, context);
      options.supported = {
        ...options.supported,
        "optional-chain": false,
        "nullish-coalescing": false,
      };
    },
    // tsup sets `baseUrl`, which TypeScript 6 deprecates.
    dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
    onSuccess() {
      for (const [name, source] of Object.entries(entry)) writeModuleDeclarations(name, source);
      return Promise.resolve();
    },
  };
}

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
