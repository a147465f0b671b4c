// What a CommonJS project does with the installed packages: compiles against them, and tests in Jest.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { listConsumers, listPackages, readManifest, root } from "./repo.js";
import { npmInstall, run, write } from "./scratch.js";

const TOOLS = ["jest@29", "ts-jest@29", "typescript@5.9", "@types/jest@29", "@types/node@20"];

const SETTINGS = [
  { module: "node16", moduleResolution: "node16" },
  { module: "commonjs", moduleResolution: "node10" },
];

/** Checks a project in which every package is installed. */
export function checkCommonJs(project: string): void {
  const peers = Object.entries(readManifest(root).peerDependencies ?? {});
  npmInstall(project, [...TOOLS, ...peers.map((peer) => peer.join("@"))]);
  run(project, ["npm", "pkg", "set", "type=commonjs"]);
  for (const name of listConsumers()) {
    const code = readFileSync(join(root, "checks/consumers", `${name}.ts`), "utf8");
    write(join(project, `${name}.ts`), code);
  }
  write(join(project, "all.test.ts"), testFile());

  for (const setting of SETTINGS) {
    const compilerOptions = { ...setting, strict: true, target: "es2022", types: ["jest", "node"] };
    write(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    run(project, ["npx", "--no", "--", "tsc", "--noEmit"]);
  }
  run(project, ["npx", "--no", "--", "jest", "--preset=ts-jest", "--no-cache"]);
}

function testFile(): string {
  const entries = listPackages().flatMap((published) => published.entries);
  const loads = entries.map(
    ({ specifier }, at) => `import entry${at} = require("${specifier}");
    test("${specifier}", () => expect(Object.keys(entry${at})).not.toEqual([]));`,
  );
  const uses = listConsumers().map(
    (name, at) => `import program${at} = require("./${name}");
    test("${name}", () => expect(program${at}.actual).toBe(program${at}.expected));`,
  );
  return [...loads, ...uses].join("\n");
}
