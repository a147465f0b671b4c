import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { formatBytes, judged, type Bar, type Row, type Suite } from "../table.js";

type Import = readonly [name: string, from: string];

/** The bytes that one import adds to a page, with everything that it needs. */
function weigh([name, from]: Import): number {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { ${name} } from "${from}";`,
      resolveDir: fileURLToPath(new URL(".", import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles.map((file) => file.text).join(""), { level: 9 }).length;
}

function compare(ours: Import, bar: Bar, peer?: Import): Row {
  const bytes = weigh(ours);
  const beside = peer ? `${peer[1]}, ${formatBytes(weigh(peer))}` : "";
  const cells = [`\`${ours[0]}\``, formatBytes(bytes), beside];
  return judged(cells, bar, (most) => bytes <= most, formatBytes);
}

export default {
  table: { title: "Bundled, minified and gzipped", columns: ["Import", "Size", "Peer"] },
  rows: {
    "code-frame": () =>
      compare(["codeFrame", "@x/render-ansi"], { goal: 8500, floor: 18_000 }, [
        "codeFrameColumns",
        "@babel/code-frame",
      ]),
    render: () => compare(["render", "@x/render-ansi"], { goal: 18_000, floor: 26_000 }),
    closest: () =>
      compare(["closest", "@x/suggest"], { goal: 3000, floor: 3500 }, ["default", "didyoumean2"]),
  },
} satisfies Suite;
