// Finding and loading files is most of what an import costs. Left alone, the bundler makes a chunk
// for each set of entries that share code, and a package that needs a sibling loads them all.
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { Plugin } from "./build.js";

/** These have all of their main entry in their `/internal` one. */
const SIBLINGS = /(?<=from "@x\/(?:span|source|diag))(?=";$)/gm;

/**
 * Puts the code of the entries `index` and `internal` in one file, `internal.js`, from which the other
 * entries and the sibling packages import it.
 */
export function fewFiles(entry: Record<string, string>): Plugin {
  const core =
    entry.index && entry.internal ? [entry.index, entry.internal].map((path) => resolve(path)) : [];
  const entries = Object.values(entry).map((path) => resolve(path));
  return {
    name: "few-files",
    setup(build) {
      // Code goes in one chunk if the same entries can reach it.
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        if (!entries.includes(path) || path.endsWith("internal-node.ts")) return undefined;
        const imports = core.map((other) => `import {} from ${JSON.stringify(other)};`);
        return { contents: readFileSync(path, "utf8") + imports.join(""), loader: "ts" };
      });

      build.onEnd(({ outputFiles = [] }) => {
        const named = (name: string) => outputFiles.find(({ path }) => basename(path) === name);
        const chunk =
          core.length > 0 ? /chunk-\w+\.js/.exec(named("internal.js")?.text ?? "")?.[0] : undefined;
        for (const suffix of chunk ? ["", ".map"] : []) {
          const [from, to] = [named(`${chunk}${suffix}`), named(`internal.js${suffix}`)];
          if (!from || !to) throw new Error(`${chunk}${suffix} was not built`);
          to.contents = from.contents;
          outputFiles.splice(outputFiles.indexOf(from), 1);
        }
        for (const file of outputFiles.filter(({ path }) => path.endsWith(".js"))) {
          const text = chunk ? file.text.replaceAll(chunk, "internal.js") : file.text;
          file.contents = Buffer.from(text.replace(SIBLINGS, "/internal"));
        }
      });
    },
  };
}
