import type { Diagnostic, Label, Note } from "@x/diag";
import type { Source } from "@x/source";

/** What a parser's message quotes of the file. A sign or two, as in "expected `,`", gives nothing away. */
const QUOTED = /`[^`]{3,}`|"[^]{3,}"|(?<=: )\S.*$/g;
const FROM_PARSER = new Set<string | undefined>(["syntax", "unknown-tag"]);

/** A diagnostic that says where and what, by lines and keys, and holds no other text of the file. */
export function withoutText({ fixes = [], ...diagnostic }: Diagnostic, source: Source): Diagnostic {
  const { code, message, labels = [], notes = [] } = diagnostic;
  const advice = fixes.map((fix): Note => ({ kind: "help", message: fix.message }));
  const quotesFile = FROM_PARSER.has(code) && !message.startsWith("duplicate key");
  const hide = (quoted: string): string =>
    source.text.includes(quoted.slice(1, -1).slice(0, 20)) ? "..." : quoted;
  return {
    ...diagnostic,
    message: quotesFile ? message.replace(QUOTED, hide) : message,
    labels: labels.map((label) => bare(label, source)),
    notes: [...notes, ...advice],
  };
}

function bare({ message, ...label }: Label, source: Source): Label {
  const quotesValue = message?.startsWith("found `");
  return {
    ...label,
    ...(label.span && { range: source.rangeOf(label.span) }),
    ...(message !== undefined && !quotesValue && { message }),
  };
}
