import { readdirSync, readFileSync } from "node:fs";
import type { Plugin } from "esbuild";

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
