import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { generateManifests } from "../../config/build/manifests.js";
import { listPackages, readManifest, root } from "../src/repo.js";

const packages = listPackages();
const isSibling = (name: string) => name.startsWith("@x/");

/** Imports go one way. */
const MAY_IMPORT: Record<string, string[]> = {
  span: [],
  suggest: [],
  source: ["span"],
  diag: ["span", "source", "suggest"],
  "render-ansi": ["span", "source", "diag"],
  "render-json": ["span", "source", "diag"],
  "render-html": ["span", "source", "diag", "render-ansi"],
  schema: ["span", "source", "diag", "suggest"],
  reports: ["span", "source", "diag", "render-json"],
  check: ["span", "source", "diag", "suggest", "render-ansi", "render-html", "render-json"],
  "code-frame": [],
  cli: packages.map(({ id }) => id),
};

describe.each(packages)("$id", ({ id, manifest }) => {
  test("depends only on the packages below it", () => {
    const siblings = Object.keys(manifest.dependencies ?? {}).filter(isSibling);
    const allowed = MAY_IMPORT[id]?.map((other) => `@x/${other}`);
    expect(allowed).toEqual(expect.arrayContaining(siblings));
  });
});

test("all packages have one version", () => {
  const versions = packages.map(({ manifest }) => manifest.version);
  expect(new Set(versions)).toEqual(new Set([readManifest(root).version]));
});

test.each([...generateManifests()])("what is generated in %s is current", (path, expected) => {
  // As text, since the order of conditions matters.
  const actual = JSON.stringify(JSON.parse(readFileSync(path, "utf8")), null, 2);
  expect(actual, "run `npm run manifests`").toBe(JSON.stringify(expected, null, 2));
});

test.each(["dependencies", "peerDependencies"] as const)(
  "the packages agree on the ranges of their %s, which the root package has once",
  (field) => {
    const ranges = packages.flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}));
    const whole = readManifest(root)[field] ?? {};
    expect(ranges.filter(([name, range]) => !isSibling(name) && whole[name] !== range)).toEqual([]);
  },
);

test.each(packages)("a bare `vitest` in the folder of $id has a config", ({ folder }) => {
  expect(existsSync(join(folder, "vitest.config.ts"))).toBe(true);
});
