import type { Line } from "./code.js";

/** The indent of a line in the quotation, and of the same line in the text. */
export interface IndentPair {
  readonly quoted: string;
  readonly actual: string;
}

/** What shows how the layout of a quotation differs from that of the text where it matched. */
export interface Relayout {
  /** For the lines of code that matched, in order. */
  readonly pairs: readonly IndentPair[];
  readonly file: readonly Line[];
  readonly lineEnd: string;
}

export const isCode = (line: Line): boolean => !line.startsInToken && line.content !== "";

/**
 * Lays lines out as the text around them is, or gives nothing where the match does not show how.
 * Lines inside strings and comments keep their indent.
 */
export function reindent(lines: readonly Line[], relayout: Relayout): string | undefined {
  const indents = indentsFor(lines.filter(isCode), relayout);
  if (!indents) return undefined;
  let result = "";
  let next = 0;
  for (const line of lines) {
    result += isCode(line) ? (indents[next++] ?? line.indent) : line.indent;
    result += line.content + line.trailing + (line.lineEnd && relayout.lineEnd);
  }
  return result;
}

function indentsFor(code: readonly Line[], relayout: Relayout): string[] | undefined {
  const { pairs } = relayout;
  const [first, ...others] = pairs;
  if (!first || code.length === 0) return code.map(({ indent }) => indent);
  const keepsShape =
    code.length === pairs.length && code.every(({ indent }, at) => indent === pairs[at]?.quoted);
  if (keepsShape) return pairs.map(({ actual }) => actual);

  // A quotation often starts at its first word, so that its first line alone lacks its indent.
  const mayLackIndent = first.quoted.length < first.actual.length && others.length > 0;
  const isRestExact = others.every(({ quoted, actual }) => quoted === actual);
  const lacksIndent = mayLackIndent && (isRestExact || !levelsOf(pairs));
  const levels = levelsOf(lacksIndent ? others : pairs);
  if (!levels) return undefined;

  const scale = scaleOf(levels, lacksIndent ? code.slice(1) : code, relayout);
  const indents = code.map(({ indent }, index) => {
    if (!lacksIndent || indent !== first.quoted) return convert(indent, levels, scale);
    if (index === 0) return first.actual;
    // It may be meant to stand beside the first line, or where it is.
    return levels.find(({ quoted }) => quoted === indent)?.actual;
  });
  return indents.every((indent) => indent !== undefined) ? indents : undefined;
}

/** The distinct pairs from the shallowest, if deeper in the quotation is always deeper in the text. */
function levelsOf(pairs: readonly IndentPair[]): IndentPair[] | undefined {
  const levels: IndentPair[] = [];
  for (const pair of [...pairs].sort((a, b) => a.quoted.length - b.quoted.length)) {
    const last = levels.at(-1);
    if (last?.quoted === pair.quoted && last.actual === pair.actual) continue;
    const isDeeper = (side: keyof IndentPair): boolean =>
      !last || (pair[side] !== last[side] && pair[side].startsWith(last[side]));
    if (!isDeeper("quoted") || !isDeeper("actual")) return undefined;
    levels.push(pair);
  }
  return levels;
}

/** One step of indent in the new text and in the file. Without it, steps are copied as they are. */
function scaleOf(
  levels: readonly IndentPair[],
  code: readonly Line[],
  { file }: Relayout,
): IndentPair | undefined {
  const [outer, inner] = levels;
  if (outer && inner) {
    return {
      quoted: inner.quoted.slice(outer.quoted.length),
      actual: inner.actual.slice(outer.actual.length),
    };
  }
  if (
    outer?.quoted &&
    outer.quoted === outer.actual &&
    code.every(({ indent }) => indent[0] === outer.quoted[0])
  ) {
    return undefined;
  }
  const quoted = usualStep([outer?.quoted ?? "", ...code.map(({ indent }) => indent)]);
  const fileStep = usualStep(file.filter(isCode).map(({ indent }) => indent));
  const actual = fileStep ?? (outer?.actual.endsWith("\t") ? "\t" : undefined);
  return quoted && actual ? { quoted, actual } : undefined;
}

/** The most common difference between neighbouring indents. One space only lines up a comment. */
function usualStep(indents: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  indents.forEach((indent, index) => {
    const [short = "", long = ""] = [indents[index - 1] ?? indent, indent].sort(
      (a, b) => a.length - b.length,
    );
    const step = long.startsWith(short) ? long.slice(short.length) : "";
    if (step !== "" && step !== " ") counts.set(step, (counts.get(step) ?? 0) + 1);
  });
  return [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || a.length - b.length)[0]?.[0];
}

/** An indent of the new text as the file would have it, measured from the nearest known level. */
function convert(
  indent: string,
  levels: readonly IndentPair[],
  scale: IndentPair | undefined,
): string | undefined {
  const outer = levels.findLast(({ quoted }) => indent.startsWith(quoted));
  if (outer) {
    const steps = rescale(indent.slice(outer.quoted.length), scale);
    return steps === undefined ? undefined : outer.actual + steps;
  }
  const [inner] = levels;
  const steps = inner?.quoted.startsWith(indent)
    ? rescale(inner.quoted.slice(indent.length), scale)
    : undefined;
  if (!inner || steps === undefined) return undefined;
  return inner.actual.slice(0, Math.max(inner.actual.length - steps.length, 0));
}

function rescale(steps: string, scale: IndentPair | undefined): string | undefined {
  if (!scale || steps === "" || scale.quoted === scale.actual) return steps;
  const [from = "", to = ""] = [scale.quoted[0], scale.actual[0]];
  // A last odd space lines up the star of a comment.
  const hasOddSpace =
    steps.endsWith(" ") && (from === "\t" || steps.length % scale.quoted.length === 1);
  const whole = hasOddSpace ? steps.slice(0, -1) : steps;
  const length = (whole.length * scale.actual.length) / scale.quoted.length;
  const isUniform =
    whole === from.repeat(whole.length) && scale.actual === to.repeat(scale.actual.length);
  return isUniform && Number.isInteger(length)
    ? to.repeat(length) + (hasOddSpace ? " " : "")
    : undefined;
}

/** The line end in use at a line. The last line may have none, and then the one before decides. */
export function lineEndAt(lines: readonly Line[], index: number): string {
  return lines[index]?.lineEnd || lines[index - 1]?.lineEnd || "\n";
}
