import { parseExpression } from "@babel/parser";
import { parser as lezer } from "@lezer/javascript";
import { parseExpressionAt } from "acorn";
import { createToken, EmbeddedActionsParser, Lexer } from "chevrotain";
import { transformSync } from "esbuild";
import { Kind, parse as parseGraphql } from "graphql";
import jsYaml from "js-yaml";
import { fromMarkdown } from "mdast-util-from-markdown";
import moo from "moo";
import { grammar, type Node as OhmNode } from "ohm-js";
import { parseFragment, type ParserError } from "parse5";
import peggy from "peggy";
import postcss from "postcss";
import { parse as parseToml } from "smol-toml";
import ts from "typescript";
import { VFileMessage } from "vfile-message";
import { isMap, isScalar, parse as parseYaml, parseDocument } from "yaml";
import { ANTLR } from "./antlr.js";
import { BAD_SCRIPT, BAD_WORDS, SCRIPT, WORDS, type ParserCase } from "./case.js";
import { WEB } from "./web.js";

const Here = createToken({ name: "Here", pattern: /here/ });
const Sign = createToken({ name: "Sign", pattern: /@/ });
const Rest = createToken({
  name: "Rest",
  pattern: /[a\s\u0080-\uffff]+/,
  group: Lexer.SKIPPED,
  line_breaks: true,
});

class HereParser extends EmbeddedActionsParser {
  readonly top = this.RULE("top", () => this.CONSUME(Here));

  constructor() {
    super([Here, Sign]);
    this.performSelfAnalysis();
  }
}

function failChevrotain(text: string): unknown {
  const parser = new HereParser();
  parser.input = new Lexer([Here, Sign, Rest]).tokenize(text).tokens;
  parser.top();
  return parser.errors[0];
}

const mooTokens = (text: string): moo.Token[] => {
  const rules = { here: "here", rest: { match: /[^h@]+/, lineBreaks: true } };
  return [...moo.compile(rules).reset(text)];
};

const ohm = grammar('G { top = (~"h" ~"@" any)* word  word = "here" }');

function findOhm(text: string): OhmNode | undefined {
  let found: OhmNode | undefined;
  const semantics = ohm.createSemantics().addOperation("find", {
    top(_, word) {
      found = word;
    },
  });
  (semantics(ohm.match(text)).find as () => void)();
  return found;
}

const parsePeggy = (text: string): peggy.LocationRange =>
  peggy
    .generate('top = [^h@]* @word\nword = "here" { return location(); }')
    .parse(text) as peggy.LocationRange;

function failParse5(text: string): ParserError | undefined {
  const errors: ParserError[] = [];
  parseFragment(text, {
    sourceCodeLocationInfo: true,
    onParseError: (error) => errors.push(error),
  });
  return errors[0];
}

function findTypeScript(text: string): ts.Node | undefined {
  const visit = (node: ts.Node): ts.Node | undefined =>
    ts.isIdentifier(node) ? node : node.forEachChild(visit);
  return visit(ts.createSourceFile("a.ts", text, ts.ScriptTarget.Latest, true));
}

function findUnist(text: string) {
  const [paragraph] = fromMarkdown(text).children;
  return paragraph?.type === "paragraph" ? paragraph.children.at(-1) : undefined;
}

function findGraphql(text: string) {
  const [query] = parseGraphql(text).definitions;
  return query?.kind === Kind.OPERATION_DEFINITION ? query.selectionSet.selections[1] : undefined;
}

function findYaml(text: string) {
  const { contents } = parseDocument(text);
  const value = isMap(contents) ? contents.items.at(-1)?.value : undefined;
  return isScalar(value) ? value : undefined;
}

function findBabel(text: string) {
  const node = parseExpression(text);
  return (node.type === "ArrayExpression" && node.elements[1]) || undefined;
}

function findAcorn(text: string) {
  const node = parseExpressionAt(text, 0, { ecmaVersion: "latest" });
  return (node.type === "ArrayExpression" && node.elements[1]) || undefined;
}

const BAD_YAML = 'a: 1\r\nb: [\t"é漢😀", @]';

export const PARSERS: Readonly<Record<string, ParserCase>> = {
  acorn: { nodes: [[SCRIPT, findAcorn]], errors: [[BAD_SCRIPT, findAcorn]] },
  Babel: { nodes: [[SCRIPT, findBabel]], errors: [[BAD_SCRIPT, findBabel]] },
  TypeScript: {
    nodes: [[SCRIPT, findTypeScript]],
    errors: [
      [
        BAD_SCRIPT,
        (text) =>
          ts.transpileModule(text, { fileName: "a", reportDiagnostics: true }).diagnostics?.[0],
      ],
    ],
  },
  esbuild: { errors: [[BAD_SCRIPT, (text) => transformSync(text, { logLevel: "silent" })]] },
  Lezer: { nodes: [[SCRIPT, (text) => lezer.parse(text).resolveInner(text.indexOf("here") + 1)]] },
  moo: { nodes: [[WORDS, (text) => mooTokens(text).at(-1)]], errors: [[BAD_WORDS, mooTokens]] },
  Chevrotain: {
    nodes: [[WORDS, (text) => new Lexer([Here, Rest]).tokenize(text).tokens[0]]],
    errors: [
      [BAD_WORDS, (text) => new Lexer([Here, Rest]).tokenize(text).errors[0]],
      [BAD_WORDS, failChevrotain],
    ],
  },
  Ohm: { nodes: [[WORDS, findOhm]], errors: [[BAD_WORDS, (text) => ohm.match(text)]] },
  Peggy: { nodes: [[WORDS, parsePeggy]], errors: [[BAD_WORDS, parsePeggy]] },
  parse5: {
    nodes: [
      [
        "a\r\n\té漢😀<br>here",
        (text) => parseFragment(text, { sourceCodeLocationInfo: true }).childNodes.at(-1),
      ],
    ],
    errors: [["a\r\n\té漢😀<@>", failParse5]],
  },
  unist: {
    nodes: [["a\r\nb\té漢😀`c`here", findUnist]],
    errors: [["a\r\nb\té漢😀`c`@", (text) => new VFileMessage("no signs", findUnist(text))]],
  },
  PostCSS: {
    nodes: [["a{}\r\n\t/*é漢😀*/here{}", (text) => postcss.parse(text).last]],
    covers: "here{}",
    errors: [["a{}\r\n\t/*é漢😀*/@{}", (text) => postcss.parse(text)]],
  },
  graphql: {
    nodes: [['{\r\n\ta(b: "é漢😀") here }', findGraphql]],
    errors: [['{\r\n\ta(b: "é漢😀", @) }', parseGraphql]],
  },
  yaml: {
    nodes: [['a: 1\r\n"é漢😀":\there', findYaml]],
    errors: [[BAD_YAML, (text): unknown => parseYaml(text)]],
  },
  "js-yaml": { errors: [[BAD_YAML, (text) => jsYaml.load(text)]] },
  "smol-toml": { errors: [['a = 1\r\nb = [\t"é漢😀", @]', (text) => parseToml(text)]] },
  "JSON.parse": {
    errors: [
      ['[\r\n\t"é漢😀", @]', (text): unknown => JSON.parse(text.replace(/^\ufeff/, ""))],
      [BAD_SCRIPT, (text): unknown => JSON.parse(text.replace(/^\ufeff/, ""))],
    ],
  },
  ...ANTLR,
  ...WEB,
};
