import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { applyEdits, unifiedDiff } from "../src/index.js";
import { editedText } from "./arbitraries.js";

const texts = [
  "",
  "\n",
  "a",
  "a\n",
  "a\r\nb\r\n",
  "a\r\nc",
  "a\rb\r",
  "\ufeffa\n",
  "-- a\n++ b\n\\ c\n",
];
const names = ["plain.txt", "two words.txt", " edges ", 'a "quote"', "tab\tand\nbreak", "漢😀"];
const pairs = [
  ...texts.flatMap((before) => texts.map((after) => [before, after])),
  ...fc.sample(editedText, 200).map(({ text, edits }) => [text, applyEdits(text, edits)]),
];

test.each([
  ["patch -p1 --force --fuzz=0", 3],
  ["patch -p1 --force --fuzz=0", 0],
  ["git -c core.autocrlf=false apply --whitespace=nowarn", 3],
  ["git -c core.autocrlf=false apply --whitespace=nowarn", 1],
  ["git -c core.autocrlf=false apply --whitespace=nowarn --unidiff-zero", 0],
])("%s gives the exact new text, with context %d", (command, context) => {
  const folder = mkdtempSync(join(tmpdir(), "span-patch-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = pairs.map(([before, after], index) => ({
    name: `${index}${names[index % names.length]}`,
    before,
    after,
  }));
  let input = "";
  for (const { name, before, after } of files) {
    writeFileSync(join(folder, name), before);
    input += unifiedDiff(before, after, { from: `a/${name}`, to: `b/${name}`, context });
  }

  const [program, ...args] = command.split(" ");
  // Inside a repository, git would take the names as relative to its root.
  execFileSync(program, args, {
    cwd: folder,
    input,
    env: { ...process.env, GIT_CEILING_DIRECTORIES: tmpdir() },
  });
  for (const { name, after } of files)
    expect(readFileSync(join(folder, name), "utf8"), name).toBe(after);
});
