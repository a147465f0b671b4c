import type { Diagnostic, Label, Note } from "@x/diag";
import type { Source } from "@x/source";

/** A diagnostic that says where and what, by lines and keys, and holds no other text of the file. */
export function withoutText({ fixes = [], ...diagnostic }: Diagnostic, source: Source): Diagnostic {
  const { labels = [], notes = [] } = diagnostic;
  const advice = fixes.map(({ message }): Note => ({ kind: "help", message }));
  return {
    ...diagnostic,
    message: messageOf(diagnostic),
    labels: labels.map((label) => bare(label, source)),
    notes: [...notes, ...advice],
  };
}

function messageOf({ code, message }: Diagnostic): string {
  // Without a space after its colon, a value becomes a part of its key.
  if (code === "unknown-key") return message.replace(/^(unknown key `[^`:]*:)[^]*`/, "$1...`");
  if (code === "unknown-tag") return message.replace(/`![^]+`/, "`!...`");
  if (code !== "syntax" || message.startsWith("duplicate key")) return message;
  // A parser quotes what it stumbled on, or puts that after a colon. A sign or two gives nothing away.
  return message.replace(/`[^`]*`|"[^]*"|: [^]*$/g, (quoted) => {
    if (quoted.startsWith(": ")) return "";
    return /^.[^\p{L}\p{N}]{0,3}.$/u.test(quoted) ? quoted : "...";
  });
}

function bare({ message, ...label }: Label, source: Source): Label {
  const quotesValue = message?.startsWith("found `");
  return {
    ...label,
    ...(label.span && { range: source.rangeOf(label.span) }),
    ...(message !== undefined && !quotesValue && { message }),
  };
}
