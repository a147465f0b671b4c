// A subpath is written once, in its package's `exports`, as `"./node": "./src/node.ts"`. Every other
// mention of it is made here, and so are the root package's dependencies.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { byPackageName } from "./modules.js";
import { isPublic, readPlans, root, type Manifest, type Plan } from "./plan.js";

/** An exported module or file of data. `built` is the module's path without its extension. */
type Target =
  | { readonly built: string; readonly source?: string; readonly standalone?: boolean | undefined }
  | { readonly data: string };
type Targets = readonly (readonly [subpath: string, target: Target])[];

const readJson = (path: string) => JSON.parse(readFileSync(path, "utf8")) as object;
const sorted = <Value>(pairs: (readonly [string, Value])[]) =>
  Object.fromEntries(pairs.sort(([a], [b]) => (a < b ? -1 : 1)));

function exportsOf(targets: Targets, { withSources }: { withSources: boolean }): object {
  const conditionsOf = (target: Target) => {
    if ("data" in target) return target.data;
    const { built, source, standalone } = target;
    const sources = withSources && { "@x/src": source };
    const commonJs = { types: `${built}.d.cts`, default: `${built}.cjs` };
    if (standalone) return { ...sources, import: commonJs, require: commonJs };
    return {
      ...sources,
      // Node takes the ES module for `require` too, so that a program has one copy of each class.
      "module-sync": `${built}.js`,
      import: { types: `${built}.d.ts`, default: `${built}.js` },
      require: commonJs,
    };
  };
  const pairs = targets.map(([subpath, target]) => [subpath, conditionsOf(target)] as const);
  return { ...Object.fromEntries(pairs), "./package.json": "./package.json" };
}

/** TypeScript's `node10` resolution ignores `exports`. */
function typesVersionsOf(targets: Targets): object | undefined {
  const pairs = targets
    .filter(([subpath]) => subpath !== ".")
    .map(([subpath, target]) => {
      const types = "data" in target ? target.data : `${target.built}.d.cts`;
      return [subpath.slice("./".length), [types]] as const;
    });
  return pairs.length > 0 ? { "*": Object.fromEntries(pairs) } : undefined;
}

function targetsOf({ entries, data, manifest }: Plan, dist: string): Targets {
  const { standalone } = manifest;
  const modules = [...entries].map(
    ([subpath, name]) =>
      [subpath, { built: `${dist}/${name}`, source: `./src/${name}.ts`, standalone }] as const,
  );
  const files = [...data].map(
    ([subpath, path]) => [subpath, { data: `${dist}/${basename(path)}` }] as const,
  );
  return [...modules, ...files];
}

function packageManifest(plan: Plan): object {
  const targets = targetsOf(plan, "./dist");
  return {
    ...plan.manifest,
    main: "./dist/index.cjs",
    types: "./dist/index.d.cts",
    typesVersions: typesVersionsOf(targets),
    exports: exportsOf(targets, { withSources: true }),
    publishConfig: { exports: exportsOf(targets, { withSources: false }) },
  };
}

function rootManifest(plans: readonly Plan[]): object {
  const targets = plans.flatMap((plan) =>
    targetsOf(plan, `./dist/${plan.id}`)
      .filter(([subpath]) => isPublic(subpath))
      .map(([subpath, target]) => [`./${plan.id}${subpath.slice(1)}`, target] as const),
  );
  const foreign = (field: "dependencies" | "devDependencies" | "peerDependencies") =>
    plans
      .flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
      .filter(([name]) => !name.startsWith("@x/"));
  const peers = foreign("peerDependencies");
  const dependencies = sorted(foreign("dependencies"));
  const types = foreign("devDependencies").filter(
    ([name]) => name.startsWith("@types/") && name.slice("@types/".length) in dependencies,
  );
  const manifest = readJson(join(root, "package.json")) as Manifest;
  const tools = Object.entries(manifest.devDependencies ?? {});
  return {
    ...manifest,
    version: plans[0]?.manifest.version,
    typesVersions: typesVersionsOf(targets),
    exports: exportsOf(targets, { withSources: false }),
    dependencies,
    // The build for a git URL has only what the root installs.
    devDependencies: sorted(Object.entries(Object.fromEntries([...tools, ...peers, ...types]))),
    peerDependencies: sorted(peers),
    peerDependenciesMeta: sorted(peers.map(([name]) => [name, { optional: true }])),
  };
}

/** Where the siblings' sources are, for a build that has no workspace to find them by. */
function rootTsconfig(plans: readonly Plan[]): object {
  const paths = plans.flatMap((plan) =>
    [...plan.entries].map(
      ([subpath, name]) =>
        [byPackageName(plan, subpath), [`packages/${plan.id}/src/${name}.ts`]] as const,
    ),
  );
  return {
    extends: "./tsconfig.base.json",
    compilerOptions: { baseUrl: "..", ignoreDeprecations: "6.0", paths: Object.fromEntries(paths) },
    include: ["../packages/*/src"],
  };
}

/** What each generated file should hold, by its path. */
export function generateManifests(): Map<string, object> {
  const plans = readPlans();
  return new Map([
    ...plans.map((plan) => [join(plan.folder, "package.json"), packageManifest(plan)] as const),
    [join(root, "package.json"), rootManifest(plans)],
    [join(root, "config/tsconfig.root.json"), rootTsconfig(plans)],
  ]);
}
