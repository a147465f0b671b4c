import type { Source } from "@x/source";
import type { Span } from "@x/span";
import type { Token } from "../look/look.js";
import type { Language } from "./language.js";
import { LANGUAGES } from "./languages.js";
import { LiteralIndex } from "./literal-index.js";

interface Lexer {
  readonly language: Language;
  readonly literals: LiteralIndex;
}

const lexers = /* @__PURE__ */ new WeakMap<Source, Lexer | undefined>();
const keywordSets = /* @__PURE__ */ new Map<Language, ReadonlySet<string>>();

/** A number, or a word that is not a member's name. */
const WORD =
  /(\d(?:\w|\.(?=\d))*)|(?:(?<!\.)\.(?=[a-z_$])|[@#])?[\w$\u0080-\uffff]+(?:-[a-z]\w*)*/gi;

function lexerFor(source: Source): Lexer | undefined {
  if (lexers.has(source)) return lexers.get(source);
  const name = source.name.replace(/\?.*/, "");
  const language = LANGUAGES.find(({ files }) => files.test(name));
  const lexer = language && {
    language,
    literals: new LiteralIndex(source.text, language.literals),
  };
  lexers.set(source, lexer);
  return lexer;
}

function keywordsOf(language: Language): ReadonlySet<string> {
  const keywords = keywordSets.get(language) ?? new Set(language.keywords.split(" "));
  keywordSets.set(language, keywords);
  return keywords;
}

/**
 * Colours code by the name of its source: JavaScript, TypeScript, JSON, YAML, TOML, CSS, Python,
 * shell, C, C++, C#, Java, Rust and Go. Any other language stays plain.
 *
 * @example
 * render(diagnostics, source, { color: true, highlight });
 */
export function highlight(source: Source, shown: Span): Token[] {
  const lexer = lexerFor(source);
  if (!lexer) return [];
  const { language } = lexer;
  const text = source.text.slice(shown.start, shown.end);
  const literals = lexer.literals.overlapping(shown);
  const tokenOf = (match: RegExpExecArray, kind: Token["kind"]): Token => {
    const start = shown.start + match.index;
    return { start, end: start + match[0].length, kind };
  };

  const keys = Array.from(language.keys ? text.matchAll(language.keys) : [], (match) =>
    tokenOf(match, "type"),
  ).filter((key) => !literals.some(({ start, end }) => start < key.start && key.start < end));
  const taken = [
    ...keys,
    ...literals.filter(({ start }) => !keys.some((key) => covers(key, start))),
  ];

  const keywords = keywordsOf(language);
  const tokens = taken.filter((token): token is Token => token.kind !== "prose");
  WORD.lastIndex = 0;
  for (let match; (match = WORD.exec(text));) {
    if (match[1] === undefined && !keywords.has(match[0])) continue;
    const word = tokenOf(match, match[1] === undefined ? "keyword" : "number");
    if (!taken.some((token) => covers(token, word.start))) tokens.push(word);
  }
  return tokens.sort((a, b) => a.start - b.start);
}

function covers({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end;
}
