// Where a library's own numbers mislead.
import { compileScript, parse as parseVue } from "@vue/compiler-sfc";
import { toDiagnostic } from "@x/diag";
import { Source } from "@x/source";
import { applyEdits, toSpan, type Span } from "@x/span";
import { DomUtils, parseDocument } from "htmlparser2";
import json5 from "json5";
import { parse as parseSvelte } from "svelte/compiler";
import { expect, test } from "vitest";
import { parseWithNg } from "./antlr.js";

const textAt = (text: string, span?: Span) => span && text.slice(span.start, span.end);

function diagnosticOf(text: string, parse: (text: string) => unknown) {
  const source = new Source("a", text);
  try {
    return toDiagnostic(parse(text), { source });
  } catch (error) {
    return toDiagnostic(error, { source });
  }
}

function elementsOf(html: string) {
  const { children } = parseDocument(html, { withStartIndices: true, withEndIndices: true });
  return DomUtils.findAll(() => true, children);
}

test("deleting htmlparser2's node deletes all of it", () => {
  const source = new Source("a.html", "<p>a<br>b</p>");
  const br = elementsOf(source.text)[1] ?? expect.unreachable();
  const { span, text } = source.editAt(br, "");
  expect(applyEdits(source.text, [{ ...span, text }])).toBe("<p>ab</p>");
  expect(toSpan(br as never)).toEqual(span);
});

test.each([
  [
    "<ul><li>a<li><b>x</b></ul>",
    ["<ul><li>a<li><b>x</b></ul>", "<li>a", "<li><b>x</b>", "<b>x</b>"],
  ],
  ['<P><a b=">"></P >', ['<P><a b=">"></P >', '<a b=">">']],
  ["<i><i>a</i>", ["<i><i>a</i>", "<i>a</i>"]],
  ["<i>a</b></i>", ["<i>a</b></i>"]],
  ["a</p>", [undefined]],
])("htmlparser2's elements in %s do not take in another's tag", (html, expected) => {
  const source = new Source("a.html", html);
  const texts = elementsOf(html).map((node) => textAt(html, source.label(node).span) || undefined);
  expect(texts).toEqual(expected);
});

test("an ANTLR rule reaches from its first token to its last", () => {
  const source = new Source("a", "😀 here 😀 here 😀");
  const { tree } = parseWithNg(source.text);
  expect(textAt(source.text, source.label(tree).span)).toBe("here 😀 here");
  expect(new Source("b", "a here here").label(tree).span?.start).toBeNaN();
});

test.each([
  ["😀 😀", 5, "unexpected '<EOF>'"],
  ["😀 hex", 3, "unexpected character"],
])("ANTLR's exception for %s is at %i", (text, start, words) => {
  const { labels, message } = diagnosticOf(text, () => parseWithNg(text).error);
  expect([labels?.[0]?.span?.start, message]).toEqual([start, expect.stringContaining(words)]);
});

test.each(["[1, ^😀]", "[1,\n 2^", '["a^\n"]', "^", "[1,\n^"])(
  "json5's error is at the mark in %j",
  (marked) => {
    const { labels } = diagnosticOf(marked.replace("^", ""), (text): unknown => json5.parse(text));
    expect(labels?.[0]?.span?.start).toBe(marked.indexOf("^"));
  },
);

test("Svelte's nodes leave out a byte order mark", () => {
  const parts = ["<br>", "<!--c-->", "{é}", "<p>😀</p>", "{#if a}b{/if}"];
  const source = new Source("a", `\ufeff${parts.join("")}`);
  const { nodes } = parseSvelte(source.text, { modern: true }).fragment;
  expect(nodes.map((node) => textAt(source.text, source.label(node).span))).toEqual(parts);
});

test.each(["<script setup>1 @</script>", "<template>a</template>\n<script setup>\n1 @\n</script>"])(
  "an error that counts from Vue's script has no place in %j",
  (text) => {
    const { labels } = diagnosticOf(text, () =>
      compileScript(parseVue(text).descriptor, { id: "a" }),
    );
    expect(labels).toEqual([{ file: "a" }]);
  },
);
