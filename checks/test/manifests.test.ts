import { describe, expect, test } from "vitest";
import { listPackages, readManifest, root } from "../src/repo.js";

const packages = listPackages();
const isSibling = (name: string) => name.startsWith("@x/");

/** Imports go one way. */
const MAY_IMPORT: Record<string, string[]> = {
  span: [],
  suggest: [],
  source: ["span"],
  diag: ["span", "source"],
  "render-ansi": ["span", "source", "diag"],
  "render-json": ["span", "source", "diag"],
  "render-html": ["span", "source", "diag", "render-ansi"],
  schema: ["span", "source", "diag", "suggest"],
  reports: ["span", "source", "diag", "render-json"],
  cli: packages.map(({ id }) => id),
};

describe.each(packages)("$id", ({ id, manifest }) => {
  test("depends only on the packages below it", () => {
    const siblings = Object.keys(manifest.dependencies ?? {}).filter(isSibling);
    const allowed = MAY_IMPORT[id]?.map((other) => `@x/${other}`);
    expect(allowed).toEqual(expect.arrayContaining(siblings));
  });

  test("has types for each subpath under `node10` resolution, which ignores `exports`", () => {
    const expected = Object.entries(manifest.exports)
      .filter(([subpath]) => subpath !== "." && subpath !== "./package.json")
      .map(([subpath, target]) => [
        subpath.slice(2),
        [typeof target === "string" ? target : target.require.types],
      ]);
    expect(manifest.typesVersions?.["*"] ?? {}).toEqual(Object.fromEntries(expected));
  });

  test("publishes the exports that the workspace uses, less the sources", () => {
    const published = JSON.stringify(manifest.exports, (key, value: unknown) =>
      key === "@x/src" ? undefined : value,
    );
    expect(manifest.publishConfig?.exports).toEqual(JSON.parse(published));
  });
});

describe("the root package, which a git URL installs", () => {
  const whole = readManifest(root);

  test("has the packages' version", () => {
    for (const { manifest } of packages) expect(manifest.version).toBe(whole.version);
  });

  test("exports all that they do", () => {
    const subpaths = packages.flatMap(({ id, manifest }) =>
      Object.keys(manifest.exports)
        .filter((subpath) => subpath !== "./package.json" && !subpath.startsWith("./internal"))
        .map((subpath) => `./${id}${subpath.slice(1)}`),
    );
    expect(Object.keys(whole.exports).sort()).toEqual([...subpaths, "./package.json"].sort());
  });

  test.each(["dependencies", "peerDependencies"] as const)("has their %s", (field) => {
    const foreign = packages
      .flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
      .filter(([name]) => !isSibling(name));
    expect(whole[field]).toEqual(Object.fromEntries(foreign));
  });
});
