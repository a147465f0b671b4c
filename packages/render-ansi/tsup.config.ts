import { asciiOnly, COMMON, fromSources } from "../../config/build.js";
import { buildsOf } from "../../config/tsup.js";

// Finding and loading files is most of the cost of a first frame, so this entry is one file.
export default [
  ...buildsOf({ apart: ["frame"] }),
  {
    ...COMMON,
    entry: ["src/frame.ts"],
    noExternal: [/^@x\//],
    splitting: false,
    minify: true,
    esbuildOptions: fromSources,
    esbuildPlugins: [asciiOnly],
  },
];
