// The net under every dialect: what a tool printed about a finding and our frame does not say is
// shown below the frame. It compares words, and so knows no tool.
import { isSecretFile, type Rest } from "@x/check/internal-node";
import type { Diagnostic } from "@x/diag";
import { placesOf } from "@x/diag/internal";
import { indentOf, isLibrary, type Passage } from "@x/reports/internal";
import type { Lookup } from "@x/source";
import { stripEscapes } from "@x/source/internal";
import { Quotes, skeletonOf, withoutGutter } from "./quotes.js";

const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_]*|\d+/gu;
/** Words that only give a place or a severity, which a frame does in its own way. */
const SCAFFOLDING =
  /^(?:\d+|_+|L\d+|in|on|at|from|file|line|lines|col|column|characters?|endLine|endColumn|title|fatal|error|err|warn|warning|info|information|notice|note|help|hint|[a-z])$/i;
const ONLY_SEVERITY = /^[ -@[\]]*(?:(?:error|warning)[ -@[\]]*)?$/;
const STACK_ROW = /^\s*(?:at |File "|from |#\d+ )/;
/** Carets, gutters and braces, which belong to the row above them. */
const NO_WORDS = /^[^\p{L}\p{N}]*$/u;
const OPENS = /[[{(]$/;
const CLOSES = /^\s*[\]})]/;
/** A shorter message could be any word of another line. */
const SHORTEST_MESSAGE = 8;

/** What is known of the files that a passage names. */
export interface Files {
  readonly root: string;
  readonly lookup: Lookup;
}

/** Whether a passage is one line of a place, a severity, a code and a message, as most are. */
export function isAllSaid({ lines, diagnostics }: Passage): boolean {
  const [line, next] = lines;
  const [diagnostic] = diagnostics;
  if (!line || !diagnostic || lines.length > 2 || next?.text || diagnostics.length > 1)
    return false;
  const { message, code = "", labels } = diagnostic;
  const rest = line.text
    .replace(message, "")
    .replace(labels?.[0]?.file ?? "", "")
    .replace(code, "");
  return ONLY_SEVERITY.test(rest);
}

/** Finds the words of one passage that its findings leave out. */
export class Unsaid {
  readonly #passage: Passage;
  readonly #files: Files;
  readonly #quotes: Quotes;

  constructor(passage: Passage, files: Files) {
    this.#passage = passage;
    this.#files = files;
    this.#quotes = new Quotes(passage.diagnostics, files.lookup);
  }

  /** How many lines around its labels a frame needs, to show all that the tool quoted. */
  get context(): number {
    const { lines } = this.#passage;
    return lines.length > 2 ? this.#quotes.contextFor(lines.map(({ text }) => text)) : 0;
  }

  /** What `drawn` leaves out, if anything. Without `hasContext`, source lines are not wanted. */
  after(drawn: string, hasContext: boolean): Rest | undefined {
    const said = new Said(drawn);
    const words: string[] = [];
    const lines: string[] = [];
    let above = "";
    let isAboveShown = false;
    for (const { text } of this.#passage.lines) {
      // Python quotes the line of each call under it.
      const isUnderCall = above.includes('File "') && indentOf(text) > indentOf(above);
      if (NO_WORDS.test(text)) {
        const isUnopened = CLOSES.test(text) && !lines.some((line) => OPENS.test(line));
        isAboveShown &&= text.trim() !== "" && !isUnopened;
        if (isAboveShown) lines.push(text);
        continue;
      }
      const isOfLibrary = isLibraryCall(isUnderCall ? above : text);
      const rest = isOfLibrary ? undefined : this.#restOf(text, said, hasContext);
      if (rest === text && isUnderCall && !isAboveShown) lines.push(above);
      isAboveShown = rest === text;
      above = text;
      if (rest === undefined) continue;
      (rest === text ? lines : words).push(rest);
      said.add(rest);
    }
    return words.length + lines.length > 0 ? { words, lines } : undefined;
  }

  /** The line, or the part of it that is new, or nothing. */
  #restOf(line: string, said: Said, hasContext: boolean): string | undefined {
    const { diagnostics } = this.#passage;
    const parts = withoutMessages(line, diagnostics);
    let missing = said.missingFrom(parts.join(" "));
    if (missing.length === 0 && !this.#quotes.isSuggestion(line)) return undefined;
    if (missing.length === 0) return said.hasRow(line) ? undefined : line;

    const bare = parts.map((part) => this.#withoutFolders(part, said));
    missing = said.missingFrom(bare.join(" "));
    if (missing.length === 0 || said.hasPhrase(line)) return undefined;
    const quote =
      parts.length === 1 ? this.#quotes.find(line, wordsOf(withoutGutter(line))) : undefined;
    if (quote && (quote.distance === 0 || !hasContext || isSecretFile(quote.file)))
      return undefined;
    const hasCode = diagnostics.some(({ code }) => code !== undefined && line.includes(code));
    if (parts.length === 1 && !hasCode) return line;
    const pieces = bare.flatMap((part) => spanOf(part, new Set(missing)) ?? []);
    return pieces.join(" ");
  }

  /** A frame names a file from the root, however the tool spelt it, so only its own name counts. */
  #withoutFolders(text: string, said: Said): string {
    if (!/[\\/]/.test(text)) return text;
    const baseOf = (path: string): string => path.split(/[\\/]/).at(-1) ?? path;
    const files = this.#passage.diagnostics.flatMap(placesOf).map(({ file }) => file);
    const names = new Set(files.filter((file) => said.missingFrom(file).length === 0).map(baseOf));
    return text
      .replaceAll(this.#files.root, "")
      .replace(/(?:\bfile:)?[^\s"'`(),:=[\]]+/g, (path) =>
        names.has(baseOf(path)) ? baseOf(path) : path,
      );
  }
}

/** The words that have been shown. */
class Said {
  #text: string;
  #words: Set<string> | undefined;
  #skeleton: string | undefined;

  constructor(drawn: string) {
    this.#text = drawn;
  }

  add(text: string): void {
    this.#text += `\n${text}`;
    for (const word of wordsOf(text)) this.#words?.add(word);
  }

  missingFrom(text: string): string[] {
    return wordsOf(text).filter((word) => !SCAFFOLDING.test(word) && !this.#has(word));
  }

  /** Whether a row of code is there, whatever its blanks and its gutter. */
  hasRow(row: string): boolean {
    this.#skeleton ??= stripEscapes(this.#text).replace(/\s/g, "");
    return this.#skeleton.includes(skeletonOf(row));
  }

  /** Whether a lead-in such as `Did you mean:` is there in another case. */
  hasPhrase(line: string): boolean {
    const phrase = /^\s*([a-z ]+):\s*$/i.exec(line)?.[1];
    return phrase !== undefined && this.#text.toLowerCase().includes(phrase.toLowerCase());
  }

  #has(word: string): boolean {
    this.#words ??= new Set(wordsOf(stripEscapes(this.#text)));
    return this.#words.has(word);
  }
}

function wordsOf(text: string): string[] {
  // GitHub's commands write a line break as `%0A`.
  return (text.includes("%") ? text.replace(/%(?:0[AD]|2[5C]|3A)/g, " ") : text).match(WORD) ?? [];
}

/** What stands before and after a message that a line holds, or else the whole line. */
function withoutMessages(line: string, diagnostics: readonly Diagnostic[]): string[] {
  for (const { message } of diagnostics) {
    const [first = ""] = message.split("\n", 1);
    const at =
      first.length >= SHORTEST_MESSAGE || line.endsWith(first) ? line.lastIndexOf(first) : -1;
    if (at >= 0 && first !== "") return [line.slice(0, at), line.slice(at + first.length)];
  }
  return [line];
}

/** From the first to the last run of non-blanks that has one of the words. */
function spanOf(text: string, words: ReadonlySet<string>): string | undefined {
  const runs = text.split(/\s+/);
  const isNew = (run: string): boolean => wordsOf(run).some((word) => words.has(word));
  const first = runs.findIndex(isNew);
  if (first < 0) return undefined;
  const span = runs.slice(first, runs.findLastIndex(isNew) + 1).join(" ");
  return span.replace(/^[:,;]+|[:,;]+$/g, "");
}

function isLibraryCall(line: string): boolean {
  if (!STACK_ROW.test(line)) return false;
  const place =
    /File "([^"]*)"/.exec(line)?.[1] ?? /([^\s()]*)\)?(?: \{)?$/.exec(line.slice(-300))?.[1];
  return place !== undefined && (isLibrary(place) || place === "native");
}
