import { readFileSync } from "node:fs";
import { Source, toLookup } from "@x/source";
import { describe, expect, it } from "vitest";
import { compare, mainFrame } from "../scripts/rustc/oracle.js";

const read = (name) => readFileSync(new URL(`fixtures/rustc/${name}`, import.meta.url), "utf8");
const lookup = toLookup((name) => new Source(name, read(name)));

const cases = read("recorded.jsonl")
  .trimEnd()
  .split("\n")
  .map((line) => JSON.parse(line))
  .map((rustc) => {
    const [{ file_name, line_start }] = rustc.spans;
    return {
      rustc,
      name: `${file_name}:${line_start} ${rustc.message}`,
      ...compare(rustc, lookup),
    };
  })
  .filter(({ group }) => group)
  // This remark is in rustc's text, and not in its JSON.
  .filter(({ theirs }) => !theirs.includes("(notice the capitalization)"))
  // rustc draws the end of a file on the line before it, where we draw it at its own position.
  .filter(({ rustc }) =>
    rustc.spans.every((span) => span.byte_end < Buffer.byteLength(read(span.file_name))),
  );

describe("beside rustc", () => {
  it("has cases in every group", () => {
    const sizeOf = (name) => cases.filter(({ group }) => group === name).length;
    expect(sizeOf("one label")).toBeGreaterThan(10);
    expect(sizeOf("several labels")).toBeGreaterThan(25);
    expect(sizeOf("multi-line labels")).toBeGreaterThan(5);
  });

  it.each(cases)("draws the main frame of $name", ({ ours, compact, hasInlineFix, theirs }) => {
    expect(mainFrame(hasInlineFix ? compact : ours)).toBe(mainFrame(theirs));
  });

  const isFix = (child) => child.spans.some((span) => span.suggested_replacement !== null);
  const whole = cases.filter(
    ({ rustc, theirs }) =>
      // The standard library is not on disk, and rustc does not wrap its notes.
      !theirs.includes("/rustc/") &&
      theirs.split("\n").every((row) => row.length <= 140) &&
      // It hides some fixes, and the blank line that it adds after an import.
      rustc.children.filter(isFix).every((fix) => theirs.includes(`help: ${fix.message}`)) &&
      !theirs.includes("consider importing"),
  );

  it("has whole diagnostics to compare", () => {
    expect(whole.length).toBeGreaterThan(50);
    expect(whole.filter(({ hasInlineFix }) => hasInlineFix).length).toBeGreaterThan(5);
  });

  // rustc's JSON does not say how a fix is to be shown, so either of our forms may be the one.
  it.each(whole)("draws the notes and fixes of $name", ({ ours, compact, theirs }) => {
    expect(ours === theirs ? ours : compact).toBe(theirs);
  });
});
