import { render } from "@x/render-ansi";
import { highlight } from "@x/render-ansi/highlight";
import fc from "fast-check";
import { parse, parseFragment } from "parse5";
import { SaxesParser } from "saxes";
import { expect, it } from "vitest";
import { renderHtml, renderSvg } from "../src/index.js";
import { hostile } from "./support.js";

const nodesOf = (node) => [node, ...(node.childNodes ?? []).flatMap(nodesOf)];
const textOf = (node) =>
  nodesOf(node)
    .map((each) => each.value ?? "")
    .join("");
const pieces = [
  "<script>",
  "</style>",
  "</pre>",
  "<!--",
  "]]>",
  '"',
  "'",
  "&amp;",
  "\0",
  "\uffff",
  "\ud83d",
  "漢",
  "\n",
  "a",
];
const text = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 6 });

it("has the text that `render` gives, whatever the users' text is", () => {
  fc.assert(
    fc.property(text, (attack) => {
      const { diagnostic, source } = hostile(attack);
      const pre = nodesOf(parseFragment(renderHtml(diagnostic, source, { highlight }))).find(
        ({ tagName }) => tagName === "pre",
      );
      expect(textOf(pre)).toBe(`${render(diagnostic, source).replaceAll("\uffff", "\ufffd")}\n`);
    }),
  );
});

it("makes the same kinds of element from any text, in a page and in a picture", () => {
  const tagsOf = (attack) => {
    const { diagnostic, source } = hostile(attack);
    const tags = nodesOf(parse(renderHtml(diagnostic, source, { page: true, title: attack }))).map(
      ({ nodeName }) => nodeName,
    );
    const xml = new SaxesParser();
    xml.on("opentag", ({ name }) => tags.push(name));
    xml.write(renderSvg(diagnostic, source, { links: true })).close();
    return new Set(tags);
  };
  const harmless = tagsOf("a");
  expect(harmless).not.toContain("script");
  fc.assert(fc.property(text, (attack) => void expect(tagsOf(attack)).toEqual(harmless)));
});

it.each([
  ["https://example.com/a b", ["https://example.com/a%20b"]],
  ["file:///a.js", ["file:///a.js"]],
  ["javascript:alert(1)", []],
  [" https://example.com", []],
  ["data:text/html,a", []],
  ["http://example.com/?a&b", ["http://example.com/?a&#38;b"]],
  ["https://", []],
])("links to %j only if it is a page or a file", (url, expected) => {
  const diagnostic = { severity: "error", message: "bad", labels: [{ file: "a.js" }] };
  for (const draw of [renderHtml, renderSvg]) {
    const markup = draw(diagnostic, [], { links: () => url });
    expect(Array.from(markup.matchAll(/href="(.*?)"/g), (match) => match[1])).toEqual(expected);
  }
});

it("counts a page's findings, and groups them by file", () => {
  const at = (file, code, severity = "error") => ({
    severity,
    code,
    message: "m",
    labels: file && [{ file }],
  });
  const page = renderHtml([at("a", "x"), at("b", "y", "warning"), at("a", "y"), at()], [], {
    page: true,
  });
  const texts = (tag) =>
    nodesOf(parse(page))
      .filter(({ tagName }) => tagName === tag)
      .map(textOf);
  expect(texts("label")).toEqual(["all 4", "error 3", "warning 1", "y 2", "x 1"]);
  expect(texts("summary")).toEqual(["a 2 errors", "b 1 warning", "In no file 1 error"]);
  expect(texts("header")).toEqual(["Diagnostics3 errors, 1 warning in 2 files"]);
  expect(renderHtml([], [], { page: true })).toContain("No findings");
});
