import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile, execute, layOut } from "../src/examples.js";
import { findAnchors, findExamples, findLocalLinks, type Example } from "../src/markdown.js";
import { listMarkdown, root } from "../src/repo.js";
import { inScratch } from "../src/scratch.js";

/** Editors and Prettier drop white space at the ends of a page's lines. */
const trimLines = (text: string) => text.replace(/[ \t]+$/gm, "").trimEnd();

function check(example: Example, page: string, scratch: string): void {
  const folder = layOut(example, page, scratch);
  if (example.language === "ts") expect(compile(folder), "compiler errors").toBe("");
  if (!example.runs) return;

  const { output, succeeded } = execute(example, folder);
  // An example may exit with 1 because it found errors, but then the page must show them.
  if (example.output === undefined) expect(succeeded, output).toBe(true);
  else expect(trimLines(output), "output").toBe(trimLines(example.output));
}

function isBroken(link: string, page: string): boolean {
  const [path, anchor] = link.split("#").map(decodeURIComponent);
  const target = path ? join(root, dirname(page), path) : join(root, page);
  if (!existsSync(target)) return true;
  if (!anchor || !target.endsWith(".md")) return false;
  return !findAnchors(readFileSync(target, "utf8")).includes(anchor);
}

for (const page of listMarkdown()) {
  describe(page, () => {
    const markdown = readFileSync(join(root, page), "utf8");

    test("links lead somewhere", () => {
      expect(findLocalLinks(markdown).filter((link) => isBroken(link, page))).toEqual([]);
    });

    try {
      for (const example of findExamples(markdown)) {
        test(`example at line ${example.line}`, () =>
          inScratch((scratch) => check(example, page, scratch)));
      }
    } catch (error) {
      // One badly marked page should not keep the others from being checked.
      test("blocks are marked as they should be", () => Promise.reject(error));
    }
  });
}

describe("the check itself", () => {
  const checkPage = async (...blocks: [info: string, code: string][]) => {
    const page = blocks.map(([info, code]) => `~~~${info}\n${code}\n~~~\n`).join("\nProse.\n\n");
    for (const example of findExamples(page)) {
      await inScratch((scratch) => check(example, "docs/page.md", scratch));
    }
  };

  test("compares both streams in order, with files written first", async () => {
    const code = `import { readFileSync } from "node:fs";
      console.log(1); console.error(readFileSync("a/b.txt", "utf8")); console.log(3);`;
    await checkPage(["text file=a/b.txt", "2"], ["ts", code], ["text output", "1\n2\n\n3"]);
  });

  test("refuses a wrong output, a type error, a crash and a stray output", async () => {
    await expect(checkPage(["ts", "console.log(1)"], ["text output", "2"])).rejects.toThrow(
      "output",
    );
    await expect(checkPage(["sh run", "echo 1"], ["text output", "2"])).rejects.toThrow("output");
    await expect(checkPage(["ts no-run", "const a: string = null"])).rejects.toThrow(
      "compiler errors",
    );
    await expect(checkPage(["ts", "throw new Error('boom')"])).rejects.toThrow("boom");
    await expect(checkPage(["ts no-run", "1"], ["text output", "1"])).rejects.toThrow("line 7");
  });
});
