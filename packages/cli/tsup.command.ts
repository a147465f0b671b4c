import type { Options } from "tsup";
import { asciiOnly, COMMON, fromSources, licences, type Plugin } from "../../config/build.js";

const REQUIRE = `import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);`;

/** The XML parser builds its tables as it loads, and only a Checkstyle report needs it. */
const lateXmlParser: Plugin = {
  name: "late-xml-parser",
  setup(build) {
    const contents = `export function SaxesParser() { return new (require("saxes/saxes.js").SaxesParser)(); }`;
    build.onResolve({ filter: /^saxes$/ }, ({ resolveDir }) => ({
      path: "saxes",
      namespace: "late",
      pluginData: resolveDir,
    }));
    build.onLoad({ filter: /^saxes$/, namespace: "late" }, ({ pluginData }) => ({
      contents,
      resolveDir: String(pluginData),
    }));
  },
};

// Finding and parsing modules takes longer than all the rest of a short run. So the command is a
// bundle that holds just what it uses, while the library imports its dependencies.
export const command: Options = {
  ...COMMON,
  entry: ["src/bin.ts"],
  noExternal: [/^(?!node:)/],
  splitting: false,
  minify: true,
  // Dependencies in CommonJS ask for Node's own modules.
  banner: { js: REQUIRE },
  esbuildPlugins: [lateXmlParser, licences, asciiOnly],
  esbuildOptions: fromSources,
};
