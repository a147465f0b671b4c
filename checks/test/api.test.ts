import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { readApi, reportPath, type Api } from "../src/api.js";
import { listPackages } from "../src/repo.js";
import { inScratch } from "../src/scratch.js";

/** In a process of its own, since this one resolves the packages to their sources. */
function exportsOf(file: string): string[] {
  const code = `Object.keys(require(process.argv[1])).filter((name) => name !== "__esModule").join()`;
  return execFileSync(process.execPath, ["-p", code, file], { encoding: "utf8", env: {} })
    .trim()
    .split(",");
}

for (const published of listPackages()) {
  describe(published.manifest.name, () => {
    let api: Api;
    beforeAll(() => {
      api = readApi(published);
    });

    test("has the API of its report", () => {
      const committed = readFileSync(reportPath(published), "utf8");
      expect(api.report, "if the change is meant, run `npm run api`").toBe(committed);
    });

    test.each(published.entries)("$specifier has every value that its types declare", (entry) => {
      const declared = readApi({ entries: [entry] }).everyValue;
      const built = (extension: string) => entry.types.replace(/\.d\.cts$/, extension);
      for (const extension of published.manifest.standalone ? [".cjs"] : [".js", ".cjs"]) {
        expect(exportsOf(built(extension)).sort()).toEqual([...declared].sort());
      }
    });

    test("has TSDoc on every export", () => {
      expect(api.undocumented).toEqual([]);
    });

    test("names every function, class and constant in its README", () => {
      const readme = readFileSync(join(published.folder, "README.md"), "utf8");
      const words = new Set(readme.match(/[\w$]+/g));
      expect(api.values.filter((name) => !words.has(name))).toEqual([]);
    });
  });
}

test("the report follows hidden types, and finds what lacks TSDoc", () =>
  inScratch((folder) => {
    const types = join(folder, "index.d.ts");
    writeFileSync(
      types,
      `type Deep = 1; type Hidden = Deep[]; type Unused = 2;
      /** Documented. */
      declare function b(hidden: Hidden): void;
      declare const a: number;
      /** Documented. */
      declare class C { private secret; size: number }
      export { b, a, C };`,
    );
    const { report, undocumented } = readApi({ entries: [{ specifier: "sample", types }] });
    expect(undocumented).toEqual(["C.size", "a"]);
    expect(report).toContain("export const a: number;\n\nexport function b(hidden: Hidden): void;");
    expect(report).toContain("type Deep = 1;");
    expect(report).not.toContain("Unused");
  }));
