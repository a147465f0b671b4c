import type { Span } from "@x/span";
import { isCollection, isScalar, visit, type Document, type YAMLError } from "yaml";
import { characterAt, impostorAt, type Fault } from "./slips.js";

/** A document's errors, up to the first that throws the parser off. Offsets are those of `text`. */
export function explainYamlErrors(
  document: Document.Parsed,
  text: string,
): { faults: Fault[]; isDerailed: boolean } {
  const errors = [...document.errors].sort((a, b) => a.pos[0] - b.pos[0]);
  const faults: Fault[] = [];
  for (const error of errors) {
    if (error.code !== "BAD_DQ_ESCAPE") {
      // A tab makes the line before it look wrong too.
      const lineEnd = text.indexOf("\n", error.pos[1]);
      const next = lineEnd < 0 ? -1 : text.indexOf("\n", lineEnd + 1);
      const tab = errors.find(
        ({ code, pos }) => code === "TAB_AS_INDENT" && (next < 0 || pos[0] <= next),
      );
      return {
        faults: [...faults, tab ? asGiven(tab) : explain(error, document, text)],
        isDerailed: true,
      };
    }
    faults.push(asGiven(error));
  }
  return { faults, isDerailed: false };
}

function asGiven({ pos: [start, end], message }: YAMLError): Fault {
  return {
    span: { start, end },
    message: message.replace(/^[A-Z](?=[a-z ])/, (initial) => initial.toLowerCase()),
  };
}

const lineStartAt = (text: string, offset: number): number =>
  offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0;

/** The first word at or after an offset, past blank lines and comments. */
function wordFrom(text: string, offset: number): Span {
  const pattern = /#.*|([^\s:#]+|:)/g;
  pattern.lastIndex = offset;
  for (let match; (match = pattern.exec(text));) {
    if (match[1]) return { start: match.index, end: pattern.lastIndex };
  }
  return { start: offset, end: offset };
}

function explain(error: YAMLError, document: Document.Parsed, text: string): Fault {
  const [start] = error.pos;
  const given = asGiven(error);
  const scalars: Span[] = [];
  let unclosed: Fault | undefined;
  visit(document, (_, node) => {
    if (!(isScalar(node) || isCollection(node)) || !node.range) return;
    const [from, to] = node.range;
    const written = from <= start ? text.slice(from, to).trimEnd() : "";
    if (isScalar(node) && node.type === "PLAIN" && to >= start)
      scalars.push({ start: from, end: to });
    const closer = { '"': '"', "'": "'", "[": "]", "{": "}" }[written.charAt(0)];
    if (closer === undefined || (isCollection(node) && !node.flow)) return;
    // A quote that is left open is closed by the next one, on the line of the error.
    const ranOn =
      isScalar(node) &&
      written.includes("\n") &&
      lineStartAt(text, to) <= start &&
      to >= lineStartAt(text, start);
    if (written.length > 1 && written.endsWith(closer) && !ranOn) return;
    const message = isScalar(node)
      ? "this string is not closed"
      : `this \`${written.charAt(0)}\` is not closed`;
    unclosed = { span: characterAt(from), message };
  });
  if (unclosed) return unclosed;

  const isAboutKey =
    /implicit (?:map )?key|nested mappings/i.test(error.message) || error.code === "BLOCK_IN_FLOW";
  const key = isAboutKey ? scalars[0] : undefined;
  if (key && key.start <= wordFrom(text, start).start) return explainKey(key, error, text);
  const word = wordFrom(text, start);
  if (text[word.start] === "," && !/flow/i.test(error.message)) {
    return {
      span: characterAt(word.start),
      message: "YAML allows a comma only inside `[ ]` or `{ }`",
    };
  }
  const isMisplaced =
    error.code === "BAD_INDENT" ||
    (/^(?:[ \t]*|\s*-?)$/.test(text.slice(lineStartAt(text, word.start), word.start)) &&
      /same column|unexpected|sequence/i.test(error.message));
  if (isMisplaced)
    return { span: word, message: "this line is not indented like the others of its block" };
  return /\s/.test(text.charAt(start)) ? { ...given, span: word } : given;
}

/** A plain text that the parser took for a key, because it ran on to a later colon or had none. */
function explainKey(key: Span, error: YAMLError, text: string): Fault {
  const written = text.slice(key.start, key.end);
  const lead = text.slice(lineStartAt(text, key.start), key.start);
  const [firstLine = ""] = written.split(/\r?\n/, 1);
  if (error.code === "BLOCK_IN_FLOW") {
    const gap = key.start + Math.max(written.search(/\s+\S+$/), 0);
    return { span: { start: gap, end: gap }, message: "expected `,`" };
  }
  if (!/^[\s-]*$/.test(lead)) {
    if (firstLine === written)
      return {
        span: characterAt(text.indexOf(":", key.end)),
        message: "a value that holds `: ` needs quotes",
      };
    const span = wordFrom(text, key.start + firstLine.length);
    return {
      span,
      message: "this line is indented further than the key above it, which already has a value",
    };
  }
  const colon = firstLine.search(/[:：]/);
  if (colon < 0) return { span: wordFrom(text, key.start), message: "expected `:` after this key" };
  const at = key.start + colon;
  return (
    impostorAt(text, at) ??
    impostorAt(text, at + 1) ?? {
      span: characterAt(at),
      message: "expected a space after this `:`",
    }
  );
}
