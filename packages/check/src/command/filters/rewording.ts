// A baseline outlives the reader that wrote it. A later reader may take a code or a severity out of
// a message, or join more lines to it, and a count in a message may go up or down.
import type { Identity } from "./identity.js";

type Said = Pick<Identity, "code" | "message">;

const LEVEL = "(?:fatal error|fatal|error|warning|warn|info|note|hint|style|convention|refactor)";
const IS_LEVEL = new RegExp(`^(?:${LEVEL}|[A-Z])$`, "i");
/** `warning: `, `[W] `, `C: ` and `[Correctable] ` before a message, and `[error]` after it. */
const DECORATION = new RegExp(
  String.raw`^(?:(?:${LEVEL}|[a-z]): ?|${LEVEL} (?:- )?|\[(?:${LEVEL}|[a-z*]|correct\w+)\]:? ?|[-:^] ){1,8}| [[(]${LEVEL}[\])]$`,
  "gi",
);
/** A number that is no part of a name and is not quoted, with the word that it counts. */
const COUNT = /(?<![\w.'"`‘-])\d+(?:\.\d+)?(?![\w'"`’])(?: ([a-z]{1,30}?)s?\b)?/g;
/** Longer messages differ for better reasons than these. */
const LONGEST = 4096;

/** Whether an old finding and a current one, at one spot, say the same. */
export function isRewordingOf(old: Said, current: Said): boolean {
  if (old.message.length + current.message.length > 2 * LONGEST) return false;
  const [oldCode, newCode] = [bareCode(old.code), bareCode(current.code)];
  const codes = [newCode, oldCode].filter((code) => code !== "");
  const before = wordsOf(old.message, codes).replaceAll("\n", " ");
  const now = wordsOf(current.message, codes);
  // The earlier reader may have stopped at the end of any line.
  const endsThere = now.length === before.length || now[before.length] === "\n";
  if (!endsThere || !now.replaceAll("\n", " ").startsWith(before)) return false;

  // A code that is new may have stood where the earlier reader did not look.
  if (oldCode === "" || oldCode === newCode) return true;
  const has = ({ code, message }: Said, other: string): boolean =>
    `${code} ${message}`.split(/[\s:[\]()]+/).includes(other);
  return has(current, oldCode) || has(old, newCode);
}

/** An earlier reader kept a code's brackets, or took a severity for the code. */
function bareCode(code: string): string {
  const bare = code.replace(/^[[(](.*)[\])]$/, "$1");
  return IS_LEVEL.test(bare) ? "" : bare;
}

/** A message, less codes, severities, counts and spacing. */
function wordsOf(message: string, codes: readonly string[]): string {
  let text = message.replace(/[^\S\n]+/g, " ");
  for (const code of codes) {
    const spelt = code.replace(/[^\w\s]/g, "\\$&");
    const tag = String.raw`(?:^|(?<=[\s:]))[[(]?(?:${LEVEL}/)?${spelt}[\])]?(?:: ?| |$)`;
    text = text.replace(new RegExp(tag, "gim"), "");
  }
  return text
    .trim()
    .replace(DECORATION, "")
    .replace(COUNT, "#$1")
    .replace(/ ?\n\s*/g, "\n");
}
