// Installs the repository by its git URL, with npm alone, in a project outside the checkout.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildConsumers, checkCommand, checkConsumers, checkEntries } from "../src/consumer.js";
import { listConsumers, listPackages, readManifest, root } from "../src/repo.js";
import { copyRepository, inScratch, npmInstall } from "../src/scratch.js";

await inScratch((scratch) => {
  const [repository, project] = [join(scratch, "repository"), join(scratch, "project")];
  const { name, version, peerDependencies = {} } = readManifest(root);
  copyRepository(repository);
  npmInstall(project, [`git+${pathToFileURL(repository).href}`]);

  checkCommand(project, version);
  buildConsumers(project, listConsumers(), name);
  checkConsumers(project);

  const peers = Object.entries(peerDependencies).map((peer) => peer.join("@"));
  npmInstall(project, peers);
  // A package that is only CommonJS has no ES module to compare with. Its consumer has run above.
  const entries = listPackages().flatMap((each) => (each.manifest.standalone ? [] : each.entries));
  const specifiers = entries.map((entry) => entry.specifier.replace("@x", name));
  checkEntries(project, specifiers);
  console.log(`ok  ${name} from a git URL: the command and ${specifiers.length} entries`);
});
