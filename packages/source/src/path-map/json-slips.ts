import type { Span } from "@x/span";
import type { Source } from "../source/source.js";
import { characterAt, impostorAt, type Fault } from "./slips.js";

const MESSAGES: Partial<Record<string, string>> = {
  InvalidSymbol: "unexpected text; strings and keys need double quotes",
  InvalidNumberFormat: "invalid number",
  PropertyNameExpected: "expected a key in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected `:`",
  CommaExpected: "expected `,`",
  CloseBraceExpected: "expected `}`",
  CloseBracketExpected: "expected `]`",
  EndOfFileExpected: "expected the end of the file",
  UnexpectedEndOfComment: "unclosed comment",
  UnexpectedEndOfString: "unclosed string",
  UnexpectedEndOfNumber: "unfinished number",
  InvalidUnicode: "expected four hexadecimal digits after `\\u`",
  InvalidEscapeCharacter: "invalid escape in a string",
  InvalidCharacter: "a control character in a string must be escaped",
};

/** What the parser had read when it met an error. */
export interface JsonScene {
  readonly source: Source;
  /** Where the last key, value or bracket ended. */
  readonly previousEnd: number;
  /** A comma that nothing has followed yet. */
  readonly comma: Span | undefined;
  /** Where the innermost open object or array starts. */
  readonly openAt: number | undefined;
}

/** An error at what must change, and whether the parser can be trusted after it. */
export function explainJsonError(
  code: string,
  span: Span,
  scene: JsonScene,
): [fault: Fault, recovers: boolean] {
  const { source, previousEnd, comma, openAt } = scene;
  const { text } = source;
  const found = text.charAt(span.start);
  const closer = text[openAt ?? -1] === "[" ? "]" : "}";
  const message = MESSAGES[code] ?? "invalid JSON";
  if (comma && found === closer)
    return [{ span: comma, message: `JSON allows no comma before \`${closer}\`` }, true];
  if (/^Invalid(?:Unicode|Escape|Character)/.test(code)) return [{ span, message }, true];

  if (code === "InvalidSymbol") {
    // It may end a word, as a no-break space after `true` does.
    const at = /^(?:true|false|null)/.exec(text.slice(span.start, span.end))?.[0].length ?? 0;
    return [impostorAt(text, span.start + at) ?? { span, message }, false];
  }
  const isOpen = found === "" || found === "]" || found === "}" || found === ":";
  if (openAt !== undefined && isOpen && /^(?:Comma|CloseBr\w+)Expected/.test(code)) {
    const other = { span: characterAt(openAt), message: "it opens here" };
    return [{ span, message: `expected \`${closer}\``, other }, false];
  }
  const isMissingSign = code === "CommaExpected" || code === "ColonExpected";
  const isOnLaterLine = isMissingSign && source.lineAt(previousEnd) < source.lineAt(span.start);
  return [
    { span: isOnLaterLine ? { start: previousEnd, end: previousEnd } : span, message },
    code === "CommaExpected",
  ];
}
