import { isError, type Diagnostic } from "@x/diag";

/** The codes of tsc, C#, ShellCheck, Flake8 and Pylint for text that does not parse. */
const NUMBERED = /^(?:TS1\d{3}|TS1700\d|CS1[05]\d\d|(?:ShellCheck\.)?SC1\d{3}|E9\d\d|E0001)$/;
/** `syntax`, `Lint/Syntax`, `invalid-syntax` and `CssSyntaxError`, but not `no-restricted-syntax`. */
const NAMED =
  /(?:^|[/.]|^invalid-|^css)(?:syntax|pars(?:e|er|ing))(?:[-_ ]?(?:error|check))?$|^(?:typecheck|DL1000)$/i;
const PART = String.raw`(?:primary-)?expression|identifier|declaration|statement|operand|name|token|semicolon|newline`;
const WORDS = /* @__PURE__ */ new RegExp(
  [
    String.raw`syntax|pars(?:e|er|ing)\b|indentation|illegal start|end of (?:file|input)|\bEOF\b`,
    String.raw`unexpected|expecting|unterminated|unclosed|unmatched|unbalanced|mismatched closing`,
    String.raw`\b(?:expected:?|missing) (?:['‘"\x60(),;\]}]|one of|terminating|an? (?:${PART})|${PART})`,
    String.raw`(?:['’"\x60>;)]|${PART}) expected`,
  ].join("|"),
  "i",
);
const WORDS_LENGTH = 300;

/**
 * Whether a finding says that its file does not parse. A rule's message may use the same words, so
 * they count only where there is no code.
 */
export function isSyntaxError(diagnostic: Diagnostic): boolean {
  const { code, message } = diagnostic;
  if (!isError(diagnostic)) return false;
  if (code === undefined) return WORDS.test(message.slice(0, WORDS_LENGTH));
  return NUMBERED.test(code) || NAMED.test(code.slice(-WORDS_LENGTH));
}
