import { readdirSync, readFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import shared from "../../config/tsup.js";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** Ends a bundle with the licences of the outside packages that are in it. */
const licences: Plugin = {
  name: "licences",
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile, outputFiles: [bundle] = [] }) => {
      if (!metafile || !bundle) return;
      const folders = Object.values(metafile.outputs)
        .flatMap(({ inputs }) => Object.keys(inputs))
        .flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
      const notices = [...new Set(folders)].map((folder) => {
        const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
        if (!file) throw new Error(`${folder} has no licence file`);
        const name = folder.replace(/.*node_modules\//, "");
        return `/*! ${name}\n\n${readFileSync(`${folder}/${file}`, "utf8").trim()}\n*/\n`;
      });
      bundle.contents = Buffer.from(bundle.text + notices.join(""));
    });
  },
};

// Finding and parsing twenty modules takes longer than all the rest of a short run. So the command
// is one small file that holds just what it uses, while the library imports its dependencies.
export default defineConfig([
  { ...(shared as Options), entry: ["src/index.ts"], clean: ["!bin.js"] },
  {
    ...(shared as Options),
    entry: ["src/bin.ts"],
    noExternal: [/^(?!node:)/],
    splitting: false,
    minify: true,
    dts: false,
    clean: false,
    esbuildPlugins: [licences],
    esbuildOptions(options) {
      options.conditions = ["@x/src"];
      // A literal with `\p` loads its Unicode tables when it is parsed, a `new RegExp` when it runs.
      options.supported = { "regexp-unicode-property-escapes": false };
    },
  },
]);
