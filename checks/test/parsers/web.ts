// The parsers of the web's languages, and the toolkits for new ones.
import { createRequire } from "node:module";
import { parse as parseVue } from "@vue/compiler-sfc";
import { find, parse as parseCss } from "css-tree";
import { parseDocument } from "htmlparser2";
import json5 from "json5";
import { AstUtils } from "langium";
import { createServicesForGrammar } from "langium/grammar";
import { compile, parse as parseSvelte } from "svelte/compiler";
import { Language, Parser } from "web-tree-sitter";
import { BAD_SCRIPT, BAD_WORDS, WORDS, type ParserCase } from "./case.js";

const langium = await createServicesForGrammar({
  grammar: `grammar G
    entry Top: words+=Word*;
    Word: name='here' | '@' '@';
    hidden terminal REST: /[^h@!]+/;`,
});
const parseLangium = (text: string) => langium.parser.LangiumParser.parse(text);
const findLangium = (text: string) => AstUtils.streamContents(parseLangium(text).value).head();

await Parser.init();
const json = createRequire(import.meta.url).resolve("tree-sitter-json/tree-sitter-json.wasm");
const treeSitter = new Parser().setLanguage(await Language.load(json));

function findCss(text: string) {
  return (
    find(parseCss(text, { positions: true }), ({ type }) => type === "TypeSelector") ?? undefined
  );
}

function failCss(text: string): void {
  parseCss(text, {
    onParseError(error) {
      throw error;
    },
  });
}

const inTemplate = (text: string): string => `<template>${text}</template>`;

export const WEB: Readonly<Record<string, ParserCase>> = {
  htmlparser2: {
    nodes: [
      [
        "a\r\n\té漢😀<br>here",
        (text) =>
          parseDocument(text, { withStartIndices: true, withEndIndices: true }).children.at(-1),
      ],
    ],
  },
  Langium: {
    nodes: [
      [WORDS, findLangium],
      [WORDS, (text) => findLangium(text)?.$cstNode],
    ],
    errors: [[BAD_WORDS, (text) => parseLangium(text.replace("@", "!")).lexerErrors[0]]],
  },
  "tree-sitter": {
    nodes: [
      [
        '[\r\n\t"é漢😀", "here"]',
        (text) => treeSitter.parse(text)?.rootNode.descendantsOfType("string_content").at(-1),
      ],
    ],
  },
  "css-tree": {
    nodes: [
      [".a{}\r\n\t/*é漢😀*/here{}", findCss],
      ["/*é漢😀*/here{}", findCss],
    ],
    errors: [
      [".a{}\r\n\t/*é漢😀*/b{c @}", failCss],
      ["/*é漢😀*/b{c @}", failCss],
    ],
  },
  json5: { errors: [[BAD_SCRIPT, (text): unknown => json5.parse(text)]] },
  Svelte: {
    nodes: [
      ["a\r\n\té漢😀<br>here", (text) => parseSvelte(text, { modern: true }).fragment.nodes.at(-1)],
    ],
    errors: [
      ["a\r\n\té漢😀{1 @}", (text) => compile(text, {})],
      ["é漢😀{1 @}", (text) => compile(text, {})],
    ],
  },
  Vue: {
    nodes: [
      [
        inTemplate("a\r\n\té漢😀<br>here"),
        (text) => parseVue(text).descriptor.template?.ast?.children.at(-1),
      ],
    ],
    errors: [[inTemplate("a\r\n\té漢😀{{@}}"), (text) => parseVue(text).errors[0]]],
  },
};
