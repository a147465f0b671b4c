// A control sequence such as a colour; a command such as a link or a window title; the choice of a
// character set, which `tput sgr0` writes; and the resets and cursor saves that watchers write.
const ESCAPES = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|[()*+][0-~]|[c78=>])/g;

/** A text without its terminal escapes. An ESC that starts none stays, for `toPrintable` to show. */
export function stripEscapes(text: string): string {
  return text.includes("\x1b") ? text.replace(ESCAPES, "") : text;
}
