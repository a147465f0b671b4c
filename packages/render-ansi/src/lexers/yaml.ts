import type { Literal } from "./language.js";

// A quote opens a string only where a value starts: `it's` is a plain scalar.
const AT_VALUE = String.raw`(?<=(?:^|[:\-?] |[\[{,])[ \t]{0,40})`;
const LITERAL = [
  String.raw`(?<comment>(?<![^\s\ufeff])#.*)`,
  String.raw`(?=["'])${AT_VALUE}(?:"[^"\\]*(?:\\[^][^"\\]*)*"|'[^']*(?:''[^']*)*')`,
  String.raw`(?<block>[|>])(?<=[:\-] +.)[-+\d]{0,2}(?=[ \t]*(?:#.*)?$)`,
].join("|");

/** The comments, quoted scalars and block scalars of YAML. */
export function* yamlLiterals(text: string, from: number): Generator<Literal> {
  const pattern = new RegExp(LITERAL, "gm");
  pattern.lastIndex = from;
  for (let match; (match = pattern.exec(text));) {
    if (match.groups?.block) pattern.lastIndex = blockEnd(text, match.index);
    const kind = match.groups?.comment ? "comment" : "string";
    yield { start: match.index, end: pattern.lastIndex, kind };
  }
}

/** A block scalar runs while its lines are blank or indented further than its key. */
function blockEnd(text: string, indicator: number): number {
  const line = text.slice(text.lastIndexOf("\n", indicator) + 1, indicator);
  const keyColumn = line.search(/[^ -]/);
  const indent = keyColumn < 0 ? line.lastIndexOf("-") : keyColumn;
  const outdented = new RegExp(`\\n {0,${indent}}\\S`, "g");
  outdented.lastIndex = indicator;
  return outdented.exec(text)?.index ?? text.length;
}
