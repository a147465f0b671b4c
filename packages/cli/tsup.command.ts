import type { Options } from "tsup";
import { COMMON, licences } from "../../config/build.js";

const REQUIRE = `import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);`;

// Finding and parsing twenty modules takes longer than all the rest of a short run. So the command
// is one small file that holds just what it uses, while the library imports its dependencies.
export const command: Options = {
  ...COMMON,
  entry: ["src/bin.ts"],
  noExternal: [/^(?!node:)/],
  splitting: false,
  minify: true,
  // Dependencies in CommonJS ask for Node's own modules.
  banner: { js: REQUIRE },
  esbuildPlugins: [licences],
  esbuildOptions(options) {
    options.conditions = ["@x/src"];
    // A literal with `\p` loads its Unicode tables when it is parsed, a `new RegExp` when it runs.
    options.supported = { "regexp-unicode-property-escapes": false };
  },
};
