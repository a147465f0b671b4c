import { Source } from "@x/source";

/** A diagnostic that has one text in every position that a user's text can take. */
export function hostile(text) {
  const source = new Source(`${text}.js`, `let a = "${text}";`);
  const label = source.label({ start: 4, end: 5 }, text);
  const diagnostic = {
    severity: "error",
    code: text,
    url: `https://example.com/${text}`,
    message: text,
    labels: [label],
    notes: [{ kind: "note", message: text }],
    fixes: [{ message: text, applicability: "safe", edits: [source.editAt(label.span, text)] }],
  };
  return { diagnostic, source };
}
