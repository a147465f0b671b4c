import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findFiles } from "../src/node/project/find-files.js";
import { SettingsFiles } from "../src/node/project/settings-files.js";
import { calc } from "./calc.js";
import { project } from "./project.js";

const allBad = (...names: string[]) => Object.fromEntries(names.map((name) => [name, "bad"]));
const files = (places: string[]) => places.map((place) => place.replace(":1:1", ""));

test("takes the working folder, less node_modules, .git and other kinds of file", () => {
  const { places } = project(
    allBad("b.calc", "a/z.calc", ".hidden/c.calc", "a.txt", "a/node_modules/x.calc", ".git/x.calc"),
  );
  expect(files(places())).toEqual([".hidden/c.calc", "a/z.calc", "b.calc"]);
});

test("knows a kind of file by its extension in any case", () => {
  const { places } = project({ "A.CALC": "bad", "B.MD": "bad\n```calc\nbad\n```" });
  expect(places()).toEqual(["A.CALC:1:1", "B.MD:3:1"]);
});

test("takes files, folders and globs, in one order and each file once", () => {
  const { places, root, link } = project(
    allBad("a/x.calc", "a/y.txt", "b/[id].calc", "b/c/z.calc", "d/e/f.calc", "g.calc"),
  );
  link("a/alias.calc", "x.calc");
  const args = [
    "d/*",
    "b/[id].calc",
    "a/*",
    "./a/../a/x.calc",
    join(root, "a"),
    "a/alias.calc",
    "**/z.*",
  ];
  expect(files(places(args))).toEqual(["a/x.calc", "b/[id].calc", "b/c/z.calc", "d/e/f.calc"]);
});

test("checks a named file whatever its kind, and though it is ignored", () => {
  const { places } = project({
    ...allBad("a.txt", "out/b.calc", "out/c.calc"),
    ".gitignore": "out\nc.calc",
  });
  expect(files(places(["a.txt", "out/c.calc"]))).toEqual(["a.txt", "out/c.calc"]);
  expect(files(places(["out"]))).toEqual(["out/b.calc"]);
});

test("checks and fixes a folder outside the working one", () => {
  const { run, read } = project({ "here/x": "", "there/a.calc": "bad todo" });
  expect(run(["../there", "--fix"], { cwd: "here" }).stdout).toContain("1 | good todo");
  expect(read("there/a.calc")).toBe("good todo");
});

test("does not loop on links, and follows none out of the project", () => {
  const { places, run, link } = project(
    allBad("p/src/a.calc", "p/shared/b.calc", "outside/c.calc"),
  );
  link("p/src/loop", ".");
  link("p/src/up", "..");
  link("p/src/shared", "../shared");
  link("p/shared/back", "../src");
  link("p/src/out", "../../outside");
  link("p/src/.#a.calc", "nobody@host");
  expect(files(places(["src"], "p"))).toEqual(["shared/b.calc", "src/a.calc"]);
  expect(run([], { cwd: "p" })).toMatchObject({
    status: 1,
    stderr: "calc: src/out is a link to elsewhere; name it to have it checked\n",
  });
});

test("obeys the .gitignore files above the working folder, up to the work tree", () => {
  const { places } = project({
    ...allBad("repo/sub/a.calc", "repo/sub/b.calc", "repo/sub/c.calc"),
    ".gitignore": "a.calc",
    "repo/.gitignore": "\ufeff/sub/b.calc\r\n",
    "repo/.git/info/exclude": "c.calc",
  });
  expect(files(places([], "repo/sub"))).toEqual(["a.calc"]);
});

test("ignores exactly what git ignores", async () => {
  const folders = ["", "a/", "a/b/", "b/", "b/[x]/", "a/b/a/"];
  const { root, write, git } = project(
    allBad(...folders.flatMap((each) => [`${each}x.calc`, `${each}Y.calc`])),
  );
  git("init", "--quiet");
  git("config", "core.ignoreCase", "false");
  const pattern = fc.constantFrom(
    "a",
    "b/",
    "/b",
    "*",
    "*/",
    "*.calc",
    "x.calc",
    "/x.calc",
    "y.calc",
    "a/b",
    "a/*",
    "**/a/x.calc",
    "b/**",
    "\\[x\\]",
  );
  const rules = fc.array(fc.tuple(fc.constantFrom("", "", "!"), pattern), { maxLength: 3 });
  const property = fc.asyncProperty(fc.tuple(rules, rules, rules, rules), async (lists) => {
    lists.forEach((list, index) =>
      write(`${folders[index]}.gitignore`, list.map((rule) => rule.join("")).join("\n")),
    );
    const settings = new SettingsFiles(calc.definition, root, {});
    const { names } = await findFiles([root], {
      root,
      settings,
      isCheckable: (name) => name.endsWith(".calc"),
    });
    const listed = git("ls-files", "--others", "--exclude-standard").split("\n");
    expect([...names]).toEqual(listed.filter((name) => name.endsWith(".calc")).sort());
  });
  await fc.assert(property);
});

test("what cannot be found or read is exit 2, and the rest is still checked", () => {
  const { run, link } = project({
    "a.calc": "bad",
    "binary.calc": new Uint8Array([0, 1, 2, 0, 0, 0, 255, 0, 3]),
  });
  link("gone.calc", "nowhere");
  const { status, stdout, stderr } = run([".", "a.clac", "*.none", "--fail-on=never"]);
  expect(status).toBe(2);
  expect(stdout).toContain("a.calc:1:1");
  expect(stderr.split("\n")).toEqual([
    "calc: cannot read a.clac: no such file or directory; did you mean `a.calc`?",
    "calc: no file to check matches *.none",
    expect.stringMatching(/^calc: cannot read binary\.calc: .*binary/),
    "calc: cannot read gone.calc: no such file or directory",
    "",
  ]);
});

test.each([2 ** 18 - 1, 2 ** 18, 2 ** 18 + 1])("a file of %i bytes is read to its end", (size) => {
  const { places } = project({ "a.calc": "\nbad".padStart(size), "b.calc": "old" });
  expect(places()).toEqual(["a.calc:2:1", "b.calc:1:1"]);
});

test("having no files to check is exit 2", () => {
  expect(project({ "a.txt": "" }).run()).toEqual({
    status: 2,
    stdout: "",
    stderr:
      "calc: no files to check: nothing that is not ignored matches *.calc, **/*.{md,markdown}\n",
  });
});
