import type { Source } from "@x/source";
import type { PartialPosition, Position } from "@x/span";

const SEPARATOR = /[\u2028\u2029]/;
const ENGINE_BREAK = /(?<=[\n\u2028\u2029]|\r(?!\n))/;

/**
 * Our position for one that a JavaScript engine gave, for which U+2028 and U+2029 end a line too.
 * It is `undefined` if the text has no such place, and so is not the text that ran.
 */
export function fromEngine(position: PartialPosition, source: Source): PartialPosition | undefined {
  if (!SEPARATOR.test(source.text)) return ifInText(position, source);
  const lines = source.text.split(ENGINE_BREAK, position.line);
  const line = lines[position.line - 1];
  const { column = 1 } = position;
  if (line === undefined || column > line.length + 1) return undefined;
  const lineStart = lines.reduce((length, each) => length + each.length, -line.length);
  const found = source.positionAt(lineStart + column - 1);
  return position.column === undefined ? { line: found.line } : found;
}

/**
 * Whether the positions of a source map count lines as an engine does. Compilers do, but some
 * bundlers end no line at U+2028. The count in which more of them start a token is the map's.
 */
export function countsAsEngine(positions: () => Iterable<Position>, { text }: Source): boolean {
  if (!SEPARATOR.test(text)) return true;
  const [engineLines, ourLines] = [text.split(ENGINE_BREAK), text.split(/\r\n?|\n/)];
  let lead = 0;
  for (const position of positions()) {
    lead += Number(startsToken(position, engineLines)) - Number(startsToken(position, ourLines));
  }
  return lead >= 0;
}

/** A position that counts lines as we do, if the text has it. */
export function ifInText(position: PartialPosition, source: Source): PartialPosition | undefined {
  const { line, column = 1 } = position;
  // The first line may be counted with its byte order mark.
  const slack = line === 1 ? 2 : 1;
  return source.hasLine(line) && column <= source.lineText(line).length + slack
    ? position
    : undefined;
}

function startsToken({ line, column }: Position, lines: readonly string[]): boolean {
  const text = lines[line - 1] ?? "";
  const [before, first] = [text.charAt(column - 2), text.charAt(column - 1)];
  return /\S/.test(first) && !/^[\w$]{2}$/.test(before + first);
}
