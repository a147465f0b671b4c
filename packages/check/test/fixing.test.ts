import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "./project.js";

test("fixes until nothing changes, and shows what is left in the new text", () => {
  const { run, read } = project({ "a.calc": "# calc-ignore typo\nworse old\nteh\n", "b.calc": "" });
  const { status, stdout, stderr } = run(["--fix"]);
  expect(read("a.calc")).toBe("good new\nteh\n");
  expect([status, stderr]).toEqual([1, "applied 4 fixes to 1 file\n"]);
  expect(stdout).toMatch(/a\.calc:2:1[^]*1 error\n--fix --unsafe would mend 1\n$/);
});

test("--unsafe lists each guess that it applied, and goes on after a syntax error", () => {
  const { run, read } = project({ "a.calc": "( bad" });
  expect(run(["--fix", "--unsafe"])).toEqual({
    status: 0,
    stdout: "no problems left in 1 file\n",
    stderr:
      "fixed a.calc:1:1: a bracket that is never closed: write `[]`\napplied 2 fixes to 1 file\n",
  });
  expect(read("a.calc")).toBe("[] good");
});

test.each([
  ["UTF-16 with CRLF", (word: string) => Buffer.from(`\ufeffé\r\n${word}\r\n`, "utf16le")],
  ["Windows-1252", (word: string) => Buffer.from(`\xe9 ${word} \x80`, "latin1")],
  [
    "a stray byte",
    (word: string) =>
      Buffer.concat([Buffer.from("éééé "), Buffer.of(0xff), Buffer.from(` ${word}`)]),
  ],
])("keeps every other byte of %s", (_, save) => {
  const { run, root } = project({ "a.calc": save("worse") });
  expect(run(["--fix"]).status).toBe(0);
  expect(readFileSync(join(root, "a.calc"))).toEqual(save("good"));
});

test.each([
  ["a.calc", "old ping", "the fixes for `flip` undo each other"],
  ["a.calc", "old wreck", "the fixes for `wreck` leave text that does not parse"],
  ["a.calc", "old bracket", "the fixes for `wreck` leave text that does not parse"],
  [
    "a.md",
    "```calc\n?\n```\n```calc\nwreck\n```",
    "the fixes for `wreck` leave text that does not parse",
  ],
])("leaves %s with %j as it was, and fixes the others", (name, text, reason) => {
  const { run, read } = project({ [name]: text, "b.calc": "bad" });
  const { status, stdout, stderr } = run(["--fix", "--fail-on=never"]);
  expect([status, read(name), read("b.calc")]).toEqual([1, text, "good"]);
  expect(stderr).toBe(`${name}: left alone: ${reason}\napplied 1 fix to 1 file\n`);
  expect(stdout).toContain(`--> ${name}`);
});

test("a bug in a later pass leaves the file as it was", () => {
  const { run, read } = project({ "a.calc": "trap" });
  expect(run(["--fix"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("crashed while checking a.calc"),
  });
  expect(read("a.calc")).toBe("trap");
});

test("a file that cannot be written keeps its findings", () => {
  const { run, root } = project({ "a.calc": "old" });
  chmodSync(join(root, "a.calc"), 0o444);
  expect(run(["--fix"])).toEqual({
    status: 1,
    stdout: expect.stringContaining("1 | old"),
    stderr: "a.calc: left alone: it is read-only\napplied 0 fixes to 0 files\n",
  });
});

test("--diff prints only a patch, which git applies, and writes nothing", () => {
  const { run, read, write, git } = project({ "a.calc": "worse\r\ntodo\r\n" });
  const { status, stdout, stderr } = run(["--fix", "--diff"]);
  expect([status, read("a.calc")]).toEqual([1, "worse\r\ntodo\r\n"]);
  expect(stdout).toMatch(/^--- a\/a\.calc/);
  expect(stderr).toMatch(/found todo[^]*would apply 2 fixes to 1 file/);
  write("patch", stdout);
  git("apply", "patch");
  expect(read("a.calc")).toBe("good\r\ntodo\r\n");
});

test.each([
  ["worse todo", "good todo"],
  ["clean", "clean"],
  ["ping", "ping"],
  ["bad crash", "bad crash"],
])("--fix gives standard input %j back as %j, and leaves the file", (input, output) => {
  const { run, read } = project({ "a.calc": input });
  expect(run(["--fix", "--stdin-name=a.calc"], { input }).stdout).toBe(output);
  expect(read("a.calc")).toBe(input);
});
