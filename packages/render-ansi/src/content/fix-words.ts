import { quoted } from "./edits.js";

/** What readers call a fix that its tool gave no words for. */
const SAYS_NOTHING = /^(?:apply (?:the|this) [\w']+ (?:fix|suggestion))?$/i;

function names(message: string, text: string): boolean {
  return ["``", "''", '""', "‘’"].some(([open = "", close = ""]) =>
    message.includes(open + text + close),
  );
}

/** One sentence. Where more is underlined than the edit replaces, it says which part that is. */
export function fixInWords(
  message: string,
  oldText: string,
  newText: string,
  isPart: boolean,
): string {
  const [before, after] = [oldText.trim(), newText.trim()];
  let edit = `replace ${quoted(before)} with ${quoted(after)}`;
  if (!before) edit = `insert ${quoted(after)}${isPart ? " before this" : ""}`;
  else if (!after) edit = `remove ${quoted(before)}`;
  if (SAYS_NOTHING.test(message)) return edit;

  const isNewSaid = !after || names(message, after);
  const isPlaceSaid = !isPart || (before !== "" && names(message, before));
  if (isNewSaid && isPlaceSaid) return message;
  const lead = message.replace(/(?<!\.)[.:]$/, "");
  return `${lead}${/[?!]$/.test(lead) ? "" : ":"} ${isPart ? edit : quoted(after)}`;
}
