// The two laws of the text styles, written without the product's own means of keeping them.
import { stripVTControlCharacters } from "node:util";

/** Words for a place or a severity, which a frame gives in its own way. */
const FORM =
  /^(?:in|on|at|from|file|lines?|col|column|characters?|endLine|endColumn|title|fatal|err|error|warn|warning|info|information|notice|note|help|hint|L\d+|_+)$/i;
const CLOSING_COUNT =
  /(?:^|[ \]])(?:[✖⚠] |Found |warning: |error: aborting due to )?\d+ (?:previous )?(?:errors?|warnings?|problems?|issues?)\b|^Errors {2}Files/;
const LIBRARY_ROW =
  /^\s*(?:at |File ").*(?:node:|node_modules|site-packages|lib\/python|<anonymous>|<frozen)/;

const linesOf = (text: string) => stripVTControlCharacters(text).split(/\r?\n|\r/);
const wordsOf = (text: string) =>
  text.replace(/%[\dA-F]{2}/g, " ").match(/[\p{L}_][\p{L}\p{N}_]+/gu) ?? [];

/** Whether a recording is a document for programs, whose words are keys. */
export const isDocument = (text: string) =>
  /^(?:\[?\{"|[[{]$|<\?xml|<checkstyle|<testsuite|\[\]$)/m.test(text);

/** The lines of which a word is not shown. */
export function lostLines(printed: string, shown: string, root: string): string[] {
  const said = new Set(wordsOf(stripVTControlCharacters(shown)));
  const rows = linesOf(printed.replaceAll(`file://${root}/`, "").replaceAll(`${root}/`, ""));
  return rows.filter((line, index) => {
    const isLibrary =
      LIBRARY_ROW.test(line) ||
      (/^ {2}File "/.test(rows[index - 1] ?? "") && LIBRARY_ROW.test(rows[index - 1] ?? ""));
    // A tool may cut a long line of source in the middle of a word.
    const isCut = (word: string) => line.includes(`| ${word} `) && shown.includes(`${word} `);
    const isReworded = shown.toLowerCase().includes(line.toLowerCase().replace(/:\s*$/, ""));
    if (isLibrary || isReworded || CLOSING_COUNT.test(line)) return false;
    return wordsOf(line).some((word) => !said.has(word) && !FORM.test(word) && !isCut(word));
  });
}

/** The lines that are shown more often than the tool printed them, and headings over their frames. */
export function doubledLines(printed: string, shown: string, root: string): string[] {
  const before = linesOf(printed).map((line) => line.trim());
  const after = linesOf(shown).map((line) => line.trim());
  const count = (lines: string[], text: string) =>
    lines.filter((line) => line.includes(text)).length;
  const isSource = (line: string) => /^\d+ \|/.test(line);
  // A source line is drawn for each of its findings, however often the tool quoted it.
  const prose = after.filter((line) => !isSource(line));
  const repeated = before.filter(
    (line) =>
      wordsOf(line).length > 2 &&
      line.includes(" ") &&
      !isSource(line) &&
      count(prose, line) > count(before, line),
  );
  const messages = after.flatMap(
    (line) => /^(?:error|warning)(?:\[.*?\])?: (.{16,})/.exec(line)?.[1] ?? [],
  );
  const retold = (isDocument(printed) ? [] : messages).filter(
    (message) => count(prose, message) > Math.max(count(before, message), count(messages, message)),
  );
  const headings = after.filter((line, index) => {
    const name = line.replace(`${root}/`, "").replace(/:$/, "");
    return (
      name !== "" && after.slice(index + 2, index + 3).some((row) => row.startsWith(`--> ${name}:`))
    );
  });
  return [...new Set([...repeated, ...retold, ...headings])];
}
