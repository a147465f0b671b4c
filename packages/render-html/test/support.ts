import { Source } from "@x/source";
import { is, selectAll } from "css-select";
import { DomUtils, parseDocument } from "htmlparser2";
import postcss from "postcss";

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

/** An error on what stands between `«` and `»`. */
export function marked(text, message = "bad", name = "a.js") {
  const [before, inside, after] = text.split(/[«»]/);
  const source = new Source(name, before + inside + after);
  const span = { start: before.length, end: before.length + inside.length };
  return { diagnostic: { severity: "error", message, labels: [source.label(span)] }, source, span };
}

/** Parsed markup, to be asked by CSS selectors. */
export function documentOf(markup) {
  const xmlMode = markup.startsWith("<svg");
  const root = parseDocument(markup, { xmlMode });
  const all = (selector) => selectAll(selector, root, { xmlMode });
  return { all, texts: (selector) => all(selector).map(DomUtils.textContent) };
}

/** What the rules of a stylesheet that match an element declare for it. Later rules win. */
export function declaredFor(element, css) {
  const declared = {};
  for (const rule of postcss.parse(css).nodes) {
    if (rule.type !== "rule" || /:host|:focus/.test(rule.selector)) continue;
    if (is(element, rule.selector))
      rule.walkDecls(({ prop, value }) => void (declared[prop] = value));
  }
  return declared;
}
