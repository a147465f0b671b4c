// Packs each package and uses it alone, in a project outside the checkout.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pack } from "../../scripts/workspace.js";
import { checkBabelOverride } from "../src/babel-override.js";
import { checkCommonJs } from "../src/commonjs.js";
import {
  buildConsumers,
  bundleConsumers,
  checkChecker,
  checkCommand,
  checkConsumers,
  checkEntries,
} from "../src/consumer.js";
import { listPackages, root, type Package } from "../src/repo.js";
import { inScratch, npmInstall, run } from "../src/scratch.js";
import { installTarballs } from "../src/tarballs.js";

function checkContents(tarball: string, { manifest }: Package): void {
  const paths = run(root, ["tar", "-tzf", tarball])
    .trim()
    .replaceAll(/^package/gm, ".")
    .split("\n");
  const exportedData = Object.values(manifest.exports).filter((to) => typeof to === "string");
  assert.deepEqual(
    new Set(paths.filter((path) => !/^\.\/dist\/[\w-]+\.(c?js(\.map)?|d\.c?ts)$/.test(path))),
    new Set(["./LICENSE", "./README.md", ...exportedData]),
  );

  const tool = (name: string) => join(root, "checks/node_modules/.bin", name);
  run(root, [tool("publint"), "run", tarball, "--strict"]);
  run(root, [tool("attw"), tarball, "--no-definitely-typed"]);
}

await inScratch((scratch) => {
  const tarballs = pack(scratch);
  for (const published of listPackages()) {
    const { id, manifest, entries } = published;
    checkContents(tarballs.get(manifest.name) ?? "", published);

    // Nested, so that a package cannot reach a dependency that it did not declare.
    const nested = "--install-strategy=nested";
    const project = join(scratch, id);
    // A checker imports its catalogue from @x/diag.
    const companions = id === "check" ? ["@x/diag"] : [];
    installTarballs(project, tarballs, [manifest.name, ...companions], [nested]);
    if (manifest.bin) {
      checkCommand(project, manifest.version);
    } else {
      buildConsumers(project, [id]);
      checkConsumers(project);
      bundleConsumers(project, join(project, "bundle.js"));
      if (id === "check") checkChecker(project);
    }

    if (manifest.standalone) {
      checkBabelOverride(join(scratch, "override"), tarballs.get(manifest.name) ?? "");
      console.log(`ok  ${manifest.name} from its tarball, and as an override in Jest and Babel`);
      continue;
    }

    // The main entry ran and was bundled without the optional peers. The others may need them.
    const peers = Object.entries(manifest.peerDependencies ?? {}).map((peer) => peer.join("@"));
    if (peers.length > 0) npmInstall(project, [nested, ...peers]);
    const specifiers = entries.map((entry) => entry.specifier);
    checkEntries(project, specifiers);
    console.log(`ok  ${manifest.name} from its tarball`);
  }

  const project = join(scratch, "commonjs");
  installTarballs(project, tarballs, [...tarballs.keys()]);
  checkCommonJs(project);
  console.log("ok  every entry in Jest, and in TypeScript's node10 and node16 modes");
});
