// A baseline outlives the reader that wrote it. A later reader may take a code or a severity out of
// a message, or join more lines to it, and a count in a message may go up or down.
import type { Identity } from "./identity.js";

type Said = Pick<Identity, "code" | "message">;

/** What is compared of a message, with its line breaks and without, once some codes are taken out. */
interface Words {
  readonly key: string;
  readonly lines: string;
  readonly flat: string;
}

const lastWords = new WeakMap<Said, Words>();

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
  const before = rememberedWords(old, codes).flat;
  const now = rememberedWords(current, codes);
  // The earlier reader may have stopped at the end of any line.
  const endsThere = now.flat.length === before.length || now.lines[before.length] === "\n";
  if (!endsThere || !now.flat.startsWith(before)) return false;

  // A code that is new may have stood where the earlier reader did not look.
  if (oldCode === "" || oldCode === newCode) return true;
  const has = ({ code, message }: Said, other: string): boolean =>
    `${code} ${message}`.split(/[\s:[\]()]+/).includes(other);
  return has(current, oldCode) || has(old, newCode);
}

/** An earlier reader kept a code's brackets, or took a severity for the code. */
function bareCode(code: string): string {
  const bare = /^[[(].*[\])]$/.test(code) ? code.slice(1, -1) : code;
  return IS_LEVEL.test(bare) ? "" : bare;
}

/** One finding is tried against many, mostly of one code. */
function rememberedWords(said: Said, codes: readonly string[]): Words {
  const key = codes.join(" ");
  const known = lastWords.get(said);
  if (known?.key === key) return known;
  const lines = wordsOf(said.message, codes);
  const words = { key, lines, flat: lines.replaceAll("\n", " ") };
  lastWords.set(said, words);
  return words;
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
