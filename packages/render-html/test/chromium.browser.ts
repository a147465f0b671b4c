// Runs in a real browser: `pnpm test:browser`, with CHROMIUM set to its path if it is not Debian's.
import { highlight } from "@x/render-ansi/highlight";
import { Source } from "@x/source";
import { chromium } from "playwright-core";
import { afterAll, expect, it } from "vitest";
import { renderHtml, renderSvg } from "../src/index.js";
import { hostile, marked } from "./support.js";

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
});
afterAll(() => browser.close());

async function open(html) {
  const page = await browser.newPage();
  await page.setContent(html);
  return page;
}

function findingAfter(lead) {
  const source = new Source("a.js", `f("${lead}", Z);\n\n\tg();`);
  const start = source.text.indexOf("Z");
  return {
    source,
    diagnostic: {
      severity: "error",
      message: "bad",
      labels: [source.label({ start, end: start + 1 })],
    },
  };
}

/** How far the caret is from the `Z`, in pixels. */
const caretOffset = (page, selector) =>
  page.$eval(selector, (root) => {
    const leftOf = (character) => {
      const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      while (!walker.nextNode().data.includes(character));
      const range = document.createRange();
      const index = walker.currentNode.data.indexOf(character);
      range.setStart(walker.currentNode, index);
      range.setEnd(walker.currentNode, index + 1);
      return range.getBoundingClientRect().left;
    };
    return Math.abs(leftOf("^") - leftOf("Z"));
  });

const LEADS = [
  "plain",
  "漢字かな한글".repeat(5),
  "😀👩‍👩‍👧🇯🇵❤️",
  "\ta\t",
  "e\u0301ｱｲ",
  "שלום مرحبا",
  "नमस्ते",
];

const FONTS = ["monospace", "Noto Sans Mono CJK JP", "Liberation Mono, monospace", "Not Installed"];

it.each(LEADS)("puts the caret under its character after %j, in any font", async (lead) => {
  const { diagnostic, source } = findingAfter(lead);
  for (const font of FONTS) {
    const page = await open(renderHtml(diagnostic, source, { page: true, highlight }));
    await page.addStyleTag({ content: `:root{--x-font:${font}}` });
    expect(await caretOffset(page, "pre")).toBeLessThan(1);
  }
  expect(await caretOffset(await open(renderSvg(diagnostic, source)), "g")).toBeLessThan(1);
});

it.each(["שלום", "مرحبا"])("draws %s from right to left, over its carets", async (word) => {
  const { diagnostic, source } = marked(`f("אב «${word}» גד");`);
  const drawings = [
    [renderHtml(diagnostic, source, { page: true }), "pre"],
    [renderSvg(diagnostic, source), "g"],
  ];
  for (const [markup, selector] of drawings) {
    const page = await open(markup);
    const { first, last, carets } = await page.$eval(
      selector,
      (root, word) => {
        const boxOf = (text, start, end) => {
          const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
          // One node holds the whole word, or its letters could not join.
          while (!walker.nextNode().data.includes(text));
          const range = document.createRange();
          range.setStart(walker.currentNode, start);
          range.setEnd(walker.currentNode, end);
          return range.getBoundingClientRect().toJSON();
        };
        const { length } = word;
        return {
          first: boxOf(word, 0, 1),
          last: boxOf(word, length - 1, length),
          carets: boxOf("^", 0, length),
        };
      },
      word,
    );
    expect(first.left).toBeGreaterThan(last.left);
    expect(Math.abs(last.left + first.right - carets.left - carets.right)).toBeLessThan(4);
  }
});

it("copies code without its gutter or its carets", async () => {
  const { diagnostic, source } = findingAfter("漢😀");
  const page = await open(renderHtml(diagnostic, source, { page: true, context: 2, highlight }));
  const copied = await page.$eval(".x-diagnostic", (element) => {
    getSelection().selectAllChildren(element);
    return getSelection().toString();
  });
  expect(copied.trim()).toBe('error: bad\n --> a.js:1:10\nf("漢😀", Z);\n\n    g();');
});

it("gives a screen reader sentences in place of the drawing", async () => {
  const { diagnostic, source } = findingAfter("a");
  const page = await open(renderHtml(diagnostic, source, { page: true }));
  const spoken = await page.locator("main").ariaSnapshot();
  expect(spoken).toContain("Error: bad. In a.js, line 1, column 8, at `Z`.");
  expect(spoken).not.toMatch(/\^|-->/);
});

it.each(["<script>window.hit=1</script>", '</style><img src=x onerror="window.hit=1">'])(
  "does nothing with %j, even where no policy forbids it",
  async (attack) => {
    const { diagnostic, source } = hostile(attack);
    const whole = renderHtml(diagnostic, source, { page: true, title: attack }).replace(
      /<meta http-equiv.*/,
      "",
    );
    const page = await open(whole + renderSvg(diagnostic, source));
    expect(await page.evaluate(() => [window.hit, document.querySelector("script, img")])).toEqual([
      undefined,
      null,
    ]);
    expect(await page.textContent("h1")).toBe(attack);
  },
);

it("filters ten thousand findings with scripts turned off", async () => {
  const sources = Array.from(
    { length: 500 },
    (_, index) => new Source(`${index}.js`, "let a;\n".repeat(20)),
  );
  const findings = sources.flatMap((source, file) =>
    Array.from({ length: 20 }, (_, line) => {
      const code = file === 499 && line === 0 ? "rare" : "common";
      return {
        severity: "warning",
        code,
        message: "m",
        labels: [source.label({ line: line + 1, column: 5 })],
      };
    }),
  );
  const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await page.setContent(renderHtml(findings, sources, { page: true, highlight, context: 2 }));
  await page.click("label[for=code-1]");
  expect(await page.locator("details:visible h2").allTextContents()).toEqual(["499.js"]);
  expect(await page.locator("details:visible .x-diagnostic:visible").count()).toBe(1);
});
