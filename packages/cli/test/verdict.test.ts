import { describe, expect, it } from "vitest";
import { environmentFor } from "../src/command/run/environment.js";
import { folder } from "./helpers.js";
import { replay } from "./replay.js";

const ERROR = "a.js:1:1: error: bad\n";
const WARNING = "a.sh:1:1: warning: unused [SC2034]\n";
const MAKE = "make: *** [Makefile:2: lint] Error 1\n";

function run(text: string, code: number, flags: string[] = [], errors = "") {
  const { root, path } = folder({
    "a.js": "one\ntwo\nthree\n",
    "a.sh": "x=1\ny=2\n",
    ".env": "A=first\nB wrong\nC=third\n",
    "old.txt": ERROR + WARNING,
  });
  const given = flags.map((flag) => (flag === "old.txt" ? path(flag) : flag));
  return replay({ root, text, code, errors }, given);
}
const KNOWN = ["--baseline", "old.txt"];

describe("a failed tool with known findings", () => {
  it.each([
    ["a line before them", `starting up\n${ERROR}`, 1],
    ["a count in an unknown tool's words", `${ERROR}newlint: 1 violation in 3 files\n`, 1],
    ["a recursive make", `${ERROR}${MAKE.replace("make", "make[1]")}${MAKE}`, 2],
    ["two steps of make", `${ERROR}${MAKE}${WARNING}${MAKE}`, 2],
    ["warnings that it fails on", WARNING, 1],
    [
      "a task that succeeds",
      `a/b lint$ x\na/c lint$ y\na/b lint: ${ERROR}a/b lint: Failed\na/c lint: fine\na/c lint: Done\n`,
      1,
    ],
  ])("passes with %s", async (_, text, code) => {
    expect((await run(text, code, ["--fail-on", "never"])).status).toBe(0);
  });

  it.each([
    [`${ERROR}goodbye\n`, "not accounted for:\n  goodbye"],
    [`could not open b.js\n${ERROR}`, "tells of a failure:\n  could not open b.js"],
    [`> Task :test FAILED\n${ERROR}`, "tells of a failure:\n  > Task"],
    [`${ERROR}Found 4 errors.\n`, "more findings than were read:\n  Found 4 errors."],
    [`${MAKE}${ERROR}${MAKE}`, "no finding explains:\n  make"],
    [`${ERROR}${MAKE}${MAKE}`, "no finding explains:\n  make"],
    [`${ERROR}${MAKE}${WARNING}`, "no finding explains:\n  make"],
    [`${ERROR}${MAKE.replace("Error 1", "Error 137")}`, "no finding explains:\n  make"],
    [`${ERROR}\n> app@1.0.0 test\n> ./run\n`, "not accounted for:\n  > app@1.0.0 test"],
    [`@a/b:lint: ${ERROR}Failed:    @a/b#lint, @a/b#test\n`, "no finding explains:\n  Failed:"],
    [
      `${ERROR}\nerror: no such option\n`,
      "no filter hides a crash, a failed test or a failed step:\n  no such",
    ],
    [`${WARNING}a.sh:2:1: warning: unused too [SC2034]\n`, "as it does for warnings"],
  ])("fails with its code after %j", async (text, reason) => {
    const { status, stderr } = await run(text, 1, KNOWN);
    expect([status, stderr]).toEqual([1, expect.stringContaining(reason)]);
  });

  it("fails on warnings with a code that its tool does not give for them", async () => {
    expect((await run(WARNING, 2, KNOWN)).status).toBe(2);
  });

  it("must account for the other stream, which may have come later", async () => {
    expect((await run(ERROR, 1, KNOWN, "goodbye\n")).status).toBe(1);
    expect((await run(ERROR, 1, KNOWN, "Checking a.js\n")).status).toBe(0);
  });

  it("passes with the lines that --allow-line matches, and no others", async () => {
    const flags = [...KNOWN, "--allow-line", "^good", "--allow-line", "could not"];
    expect((await run(`could not cache\n${ERROR}goodbye\n`, 1, flags)).status).toBe(0);
    expect((await run(`${ERROR}goodbye\nso long\n`, 1, flags)).status).toBe(1);
  });
});

it.each([
  ["a.js:1: 警告: odd\n", [], 0],
  ["a.js:1: 警告: odd\n", ["--severity", "error"], 1],
  ['[{"filePath":"a.js","messages":[\n', ["--to", "sarif"], 2],
  ['<checkstyle><file name="a.js">\n', [], 2],
  ['{"name":"app"}\n', [], 0],
  ['{"name":"app"}\n', ["--from", "sarif"], 2],
])("after a tool that succeeds with %j and %j, exits with %d", async (text, flags, status) => {
  expect((await run(text, 0, flags)).status).toBe(status);
});

it("shows the excerpt of a file that it cannot open", async () => {
  const rows = "    7 | int gone = away;\n      |            ^~~~\n";
  expect((await run(`b.c:7:12: error: not declared\n${rows}`, 1)).stdout).toContain(
    "int gone = away;",
  );
});

describe("secrets", () => {
  it("are not told from a finding that only speaks of masks", async () => {
    const { status, stdout } = await run("a.js:1:1: error: ::add-mask::x\n", 0, ["--to", "github"]);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^::error /)]);
  });

  it.each(["github", "rich"])("are masked and never printed in %s", (to) => {
    const log = "::add-mask::hunter2\nas hunter2\na.js:1:1: error: hunter2 is wrong\n";
    const args = ["run", "--to", to, "--", process.execPath, "-e", "console.log(process.env.LOG)"];
    const { stdout, stderr } = folder().xdiag(args, "", { GITHUB_ACTIONS: "true", LOG: log });
    expect(stdout).toMatch(/^::add-mask::hunter2\nas \*\*\*\n.*\*\*\* is wrong/);
    expect((stdout + stderr).match(/hunter2/g)).toHaveLength(1);
  });

  it.each(["rich", "html"])("get no context in %s, unless it is asked for", async (to) => {
    const text = ".env:2:2: error: no equals sign\n1 | A=first\n2 | B wrong\n  |  ^\n3 | C=third\n";
    const { stdout } = await run(text, 1, ["--to", to]);
    expect([/wrong/.test(stdout), /=first|=third/.test(stdout)]).toEqual([true, false]);
    expect((await run(text, 1, ["--to", to, "--context", "1"])).stdout).toContain("third");
  });
});

it("asks for colour and unbuffered output, unless the user has spoken", () => {
  expect(environmentFor({}, true)).toMatchObject({ FORCE_COLOR: "1", PYTHONUNBUFFERED: "1" });
  expect(environmentFor({ FORCE_COLOR: "3" }, true).FORCE_COLOR).toBe("3");
  expect(environmentFor({ NO_COLOR: "1" }, true)).not.toHaveProperty("FORCE_COLOR");
  expect(environmentFor({ PYTHONUNBUFFERED: "" }, false)).toEqual({ PYTHONUNBUFFERED: "" });
});
