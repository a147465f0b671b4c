import type { Span } from "@x/span";

/** A line before or after a fix, with the parts that the fix removes or adds. */
export interface ChangedLine {
  readonly line: number;
  readonly text: string;
  readonly lineBreak: string;
  /** They may reach into the line break. */
  readonly spans: readonly Span[];
}

/** Splits a text into lines, each with its share of some sorted spans. */
export function linesOf(text: string, spans: readonly Span[], firstLine: number): ChangedLine[] {
  const lines: ChangedLine[] = [];
  let pending = 0;
  for (const match of text.matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)) {
    const [whole, content = "", lineBreak = ""] = match;
    if (whole === "") break;
    const lineEnd = match.index + whole.length;
    const within = (offset: number): number =>
      Math.min(Math.max(offset - match.index, 0), whole.length);
    const own: Span[] = [];
    for (let span; (span = spans[pending]) && (span.start < lineEnd || !lineBreak); pending++) {
      own.push({ start: within(span.start), end: within(span.end) });
      if (span.end >= lineEnd && lineBreak) break;
    }
    lines.push({ line: firstLine + lines.length, text: content, lineBreak, spans: own });
  }
  return lines;
}

const STAND_INS: Partial<Record<string, string>> = { " ": "·", "\t": "→", "\r": "␍", "\n": "␊" };

function showBlanks(text: string): string {
  // A byte order mark counts as a blank, but has a stand-in of its own.
  return text.replace(/[^\S\ufeff]/g, (blank) => STAND_INS[blank] ?? "␣");
}

/**
 * A line as it is drawn, with spans inside its text. Changed blanks are made visible where the fix
 * changes nothing else, and where the line would look the same as the one that it replaces.
 */
export function revealed(
  line: ChangedLine,
  counterpart: ChangedLine | undefined,
  isBlankOnly: boolean,
): ChangedLine {
  const raw = line.text + line.lineBreak;
  const spans = isBlankOnly ? line.spans : unseenEnd(line, counterpart);
  if (!spans) {
    const inText = (offset: number): number => Math.min(offset, line.text.length);
    const clipped = line.spans.map(({ start, end }) => ({
      start: inText(start),
      end: inText(end),
    }));
    return { ...line, spans: clipped };
  }
  let text = "";
  for (const { start, end } of spans) {
    text += raw.slice(text.length, start).replace("\r", "␍") + showBlanks(raw.slice(start, end));
  }
  return { ...line, text: text + line.text.slice(text.length), spans };
}

/** The blanks at the end of a line, if they are all that tells it from another. */
function unseenEnd(line: ChangedLine, other: ChangedLine | undefined): Span[] | undefined {
  const ink = line.text.trimEnd();
  if (other?.text.trimEnd() !== ink) return undefined;
  if (line.text !== other.text) return [{ start: ink.length, end: line.text.length }];
  if (line.lineBreak === other.lineBreak) return undefined;
  return [{ start: line.text.length, end: line.text.length + line.lineBreak.length }];
}
