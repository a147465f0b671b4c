import { toPrintable } from "@x/source";
import type { ColorOptions, Role } from "./look/theme.js";
import { paint } from "./paint/painter.js";
import { defuseLine } from "./text/safe.js";

const HUNK_HEADER = /^@@ -\d+(?:,(\d+))? \+\d+(?:,(\d+))? @@/;

/**
 * A unified diff for people to read: coloured, and with its controls made visible. To apply a diff,
 * use the original text.
 */
export function renderDiff(diff: string, options: ColorOptions = {}): string {
  // Counting a hunk's lines tells a removed `-- x` from the header of the next file.
  let oldLeft = 0;
  let newLeft = 0;
  const roleOf = (line: string): Role | undefined => {
    if (line.startsWith("\\")) return "comment";
    if (oldLeft <= 0 && newLeft <= 0) {
      const hunk = HUNK_HEADER.exec(line);
      if (!hunk) return "message";
      oldLeft = Number(hunk[1] ?? 1);
      newLeft = Number(hunk[2] ?? 1);
      return "help";
    }
    if (!line.startsWith("+")) oldLeft--;
    if (!line.startsWith("-")) newLeft--;
    return line.startsWith("+") ? "added" : line.startsWith("-") ? "removed" : undefined;
  };
  const lines = diff.split("\n").map((text) => ({ text, role: roleOf(text) }));
  // The CR of a CRLF is noise, unless line ends may be what differs.
  const showsCr = lines.some(
    ({ text, role }, index) =>
      (role === "added" || role === "removed") &&
      !text.endsWith("\r") &&
      lines[index + 1]?.role !== "comment",
  );
  return lines
    .map(({ text, role }) => {
      const safe = defuseLine(toPrintable(showsCr ? text : text.replace(/\r$/, "")));
      return paint(safe, role, options);
    })
    .join("\n");
}
