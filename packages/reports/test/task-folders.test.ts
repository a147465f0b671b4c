import { describe, expect, it } from "vitest";
import { expandGlobs, inFolder } from "../src/tasks/folders.js";
import { headingsOf } from "../src/tasks/headings.js";
import { Names } from "../src/tasks/names.js";
import { Whereabouts } from "../src/tasks/whereabouts.js";
import { ALL, listed, open } from "./shop.js";

describe("headings", () => {
  it.each([
    [
      "> web@1.0.0 check /p/web",
      [{ kind: "banner", script: "check", package: "web", folder: "/p/web" }],
    ],
    [
      "##[group]✅ > nx run web:check",
      [{ kind: "task", package: "web", name: "web:check", isSure: true }],
    ],
    ["❌  > nx run web:check", [{ kind: "task", package: "web", name: "web:check", isSure: true }]],
    ["::group:://:check", [{ kind: "task", package: "//", name: "//:check", isSure: true }]],
    ["web:check", [{ kind: "task", package: "web", name: "web:check", isSure: false }]],
    ["yarn workspace v1.22", [{ kind: "yarn", visits: true }]],
    ["yarn run v1.22", [{ kind: "yarn", visits: false }]],
    ["cache bypass, so", [{ kind: "cache" }]],
    ["# cache miss, yarn run v1.22", []],
  ])("are found in %j", (line, expected) => {
    expect(headingsOf(line)).toEqual(expected);
  });

  it.each([
    [["> web@1.0.0 check"], "web check", "p/web"],
    [["> web@1.0.0 check", "> cd ../api && tsc"], "web check", "p/api"],
    [["> web@1.0.0 check", "so", "> cd ../api && tsc"], "web check", "p/web"],
    [["> unlisted@1.0.0 check"], "unlisted check", "tools/x"],
    [["> check", "> tsc -b"], "check", "p/api"],
    [["> check", "> other -b"], undefined, "."],
    [["other:check"], undefined, "."],
    [["web:check", "cache miss, so"], "web:check", "p/web"],
    [["//:check", "cache miss, so"], "//:check", "."],
    [["web:check", "so", "cache miss, so"], "web:check", "p/web"],
    [["cache miss, so", "> web@1.0.0 check"], "web check", ALL],
    [["yarn workspaces v1.22"], undefined, ALL],
    [["yarn workspaces v1.22", "> web", "yarn workspace v1.22"], "web", "p/web"],
    [["> web"], undefined, "."],
    [["yarn run v1.22", "warning so", "$ cd a && tsc"], undefined, "a"],
    [["> shop@1.0.0 all", "> npm test; tsc", "> web@1.0.0 check"], "web check", ". p/web"],
    [
      ["> shop@1.0.0 all", "> run-p a b", "> web@1.0.0 a", "> tsc", "> @shop/api@1.0.0 b"],
      "@shop/api b",
      "p/api p/web",
    ],
  ])("%j lead to %s in %j", (lines, name, folders) => {
    const whereabouts = new Whereabouts(open().workspace);
    for (const line of lines)
      whereabouts.section = whereabouts.sectionAfter(line) ?? whereabouts.section;
    expect([whereabouts.section.name, listed(whereabouts.section.folders)]).toEqual([
      name,
      folders,
    ]);
  });
});

describe("folders", () => {
  it.each([
    ["a/b", "./..\\c//d", "a/c/d"],
    ["", "../../a", "../../a"],
    ["a", "node:fs", "node:fs"],
    ["a", "<in>", "<in>"],
    ["a", "b/c:d", "a/b/c:d"],
  ])("from %j, %j is %j", (folder, name, expected) => {
    expect(inFolder(folder, name)).toBe(expected);
  });

  it.each([
    [["*"], "a.b abc node_modules2"],
    [["abc/**"], "abc abc/d abc/d/e"],
    [["./abc/*/", "!x"], "abc/d"],
    [["*", "!a*"], "node_modules2"],
    [["a*b*c"], "abc"],
    [["*b"], "a.b"],
    [["a*x*", "ab*bc", "a*b*bc", "b*"], ""],
    [["x/{ab,cd}/yz"], "x/ab/yz x/cd/yz"],
  ])("%j selects %j", (globs, expected) => {
    const names = ["abc/d/e/f", "a.b/f", ".git/f", "node_modules/f", "node_modules2/f", "/top/f"];
    const { foldersIn } = open(Object.fromEntries(names.map((name) => [name, ""])));
    expect(listed(expandGlobs(globs, foldersIn))).toBe(expected);
  });

  it.each([
    [{ "package.json": { workspaces: { packages: ["ab", 1, "cd"] } } }],
    [{ "package.json": "\uFEFFnull", "lerna.json": { packages: ["ab", "cd"] } }],
    [
      {
        "pnpm-workspace.yaml":
          "x-packages:\r  - no\r'packages' : # no\r\n  - 'ab'\n# no\n  - cd # no\nother:\n  - no",
      },
    ],
    [{ "pnpm-workspace.yaml": 'packages: [ab, "cd"]' }],
  ])("are listed in %j", (files) => {
    expect(open(files).workspace.globs).toEqual(["ab", "cd"]);
  });

  it.each([
    ["own.ts", ["p/web", "p/api"], "p/web/own.ts"],
    ["a.ts", ["p/web", "p/api"], "*/a.ts", "; it could be p/web/a.ts or p/api/a.ts"],
    ["gone.ts", ["p/web"], "p/web/gone.ts"],
    ["gone.ts", ["p/web", "p/api"], "gone.ts"],
    ["p/web/gone.ts", ["p/web"], "p/web/gone.ts"],
    ["lib/top.ts", ["p/web"], "lib/top.ts"],
    ["lib/top.ts", [], "*/lib/top.ts", ""],
    ["top.ts", ["p/web"], "*/top.ts", ""],
    ["top.ts", ["", "p/web"], "top.ts"],
  ])("%s from %j is %s", (file, folders, expected, doubt?: string) => {
    const { context, workspace } = open();
    const names = new Names(context, workspace);
    expect(names.resolve(file, folders)).toBe(expected);
    expect(names.spellingOf(expected)).toBe(expected === file ? undefined : file);
    expect(names.doubtAbout({ severity: "error", message: "", labels: [{ file: expected }] })).toBe(
      doubt === undefined ? undefined : `the log does not say in which folder ${file} is${doubt}`,
    );
  });
});
