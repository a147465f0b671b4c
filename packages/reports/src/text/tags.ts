import { LEVEL } from "../core/levels.js";

/** A message, and the severity and the code that were written around it. */
export interface Tagged {
  readonly level?: string | undefined;
  readonly code?: string | undefined;
  readonly message: string;
}

// `error: `, `error[E1]: `, `error TS1: `, MSBuild's `Command line error D1 : `, and `[error] `.
const LEADING_LEVEL = /* @__PURE__ */ new RegExp(
  String.raw`^(?:(?:command line )?(${LEVEL})(?:\[([^\]\s]{1,200})\]| ([a-z]{1,8}\d{1,8}) ?)?:(?: |$)|[[(](${LEVEL})(?:/\d)?[\])]:? |(error|warning)(?: -)? (?=[A-Z]{1,4}\d{3}|(?<=- )))`,
  "i",
);
const LEADING_CODE = /^([A-Z]{1,5}\d{3,4})(?:\/[\w/-]{1,200})?:? (?:\[\*\] )?/;
/** `C: ` and `[W] `, and then the name of a rule, which RuboCop puts after a mark of its own. */
const LETTER = /^(?:([CRWEFI]): |\[([CRWEFIN])\] )(\[[A-Z]\w{1,20}\] )?(?:([A-Z][\w/]{1,200}): )?/;
/** A severity after a code or before one: `DL1 warning: `, `TS1 [ERROR]: `, `[E1] Error: `, `error [a/b] `. */
const CODE_THEN_LEVEL = /* @__PURE__ */ new RegExp(
  String.raw`^[[(]?([a-z]{1,8}\d{1,8})[\])]?:? (?:(${LEVEL}):|[[(](${LEVEL})[\])]:?) `,
  "i",
);
const LEVEL_THEN_CODE = /^(error|warning|info) ?\[([\w@/.-]{1,200})\] /i;
/** Vale's `Style.Rule:message`, and a code in brackets: `(W211) message`. */
const OTHER_CODE =
  /^(?:([A-Za-z][\w-]{0,60}\.[A-Z]\w{1,60}):(?=[^\s:])|[[(]([A-Z]{1,5}\d{3,4})[\])] )/;
const TRAILING_LEVEL = /^(error|warning|info)(?:\/(\S+))?$/i;
const TAG = /^[a-z@-][\w@/.,=+-]{1,200}$/i;
/** A rule's name, unlike a word that a message happens to end with. */
const RULE = /^(?:[a-z@][\w@.]*[-/][\w/-]+|report[A-Z]\w+)$/;
const TAG_LENGTH = 256;

/** Takes apart a text that starts with a severity. */
export function splitLevel(text: string): Tagged | undefined {
  const match = LEADING_LEVEL.exec(text);
  if (!match) return undefined;
  const level = (match[1] ?? match[4] ?? match[5])?.toLowerCase();
  const message = text.slice(match[0].length).trim();
  const code = match[2] ?? match[3];
  if (code !== undefined) return { level, code, message };
  // After `[error]`, as yamllint has it, a rule's name may be one word.
  const [rest, word] = match[4] ? lastTag(message, "(", ")") : [message, ""];
  return /^[a-z]+$/.test(word)
    ? { level, code: word, message: rest }
    : splitTags({ level, message });
}

/** What a text ends with between brackets, and the text before that. */
function lastTag(text: string, open: string, close: string): [rest: string, tag: string] {
  const at = text.endsWith(close) ? text.slice(-TAG_LENGTH).lastIndexOf(` ${open}`) : -1;
  if (at < 0) return [text, ""];
  const start = Math.max(text.length - TAG_LENGTH, 0) + at;
  return [text.slice(0, start).trimEnd(), text.slice(start + 2, -1)];
}

/** Moves a code and a severity out of a message: `E501 text`, `text [-Wx]`, `text (rule) [error]`. */
export function splitTags(given: Tagged): Tagged {
  const { level, message } = given;
  const led = level === undefined ? (splitLevel(message) ?? splitOtherLevel(message)) : undefined;
  if (led) return led;
  const [leading, first, second] = LEADING_CODE.exec(message) ?? OTHER_CODE.exec(message) ?? [];
  if (leading) return { level, code: first ?? second, message: message.slice(leading.length) };

  const [rest, tag] = lastTag(message, "[", "]");
  const [, tagLevel, tagCode] = TRAILING_LEVEL.exec(tag) ?? [];
  if (tagLevel && level === undefined) {
    const tagged = { level: tagLevel.toLowerCase(), code: tagCode, message: rest };
    return tagCode ? tagged : splitRule(tagged);
  }
  if (!TAG.test(tag)) return splitRule(given);
  // A warning that was made an error keeps the code that it has as a warning.
  return { level, code: tag.replace(/^-Werror=/, "-W").replace(/^-Werror,/, ""), message: rest };
}

/** Takes apart a text that starts with a severity in one of the rarer ways. */
function splitOtherLevel(text: string): Tagged | undefined {
  const [lettered, letter, bracketed, mark = "", rule] = LETTER.exec(text) ?? [];
  if (lettered) {
    const parts = {
      level: (letter ?? bracketed)?.toLowerCase(),
      message: mark + text.slice(lettered.length),
    };
    return rule === undefined ? splitTags(parts) : { ...parts, code: rule };
  }
  const [coded, code, word, enclosed] = CODE_THEN_LEVEL.exec(text) ?? [];
  if (coded)
    return { level: (word ?? enclosed)?.toLowerCase(), code, message: text.slice(coded.length) };
  const [leveled, level, name] = LEVEL_THEN_CODE.exec(text) ?? [];
  return leveled
    ? { level: level?.toLowerCase(), code: name, message: text.slice(leveled.length) }
    : undefined;
}

function splitRule(given: Tagged): Tagged {
  const [message, code] = lastTag(given.message, "(", ")");
  return RULE.test(code) ? { level: given.level, code, message } : given;
}
