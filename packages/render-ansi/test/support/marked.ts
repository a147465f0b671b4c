import { Source } from "@x/source";
import { parseMarkers } from "@x/span";
import { render } from "../../src/index.js";

/** A source from text whose span is between carets. */
export function marked(template, name = "a.js") {
  const { text, span } = parseMarkers(template);
  return { source: new Source(name, text), span };
}

/** A label on the first occurrence of `text`. */
export function on(source, text, message) {
  const start = source.text.indexOf(text);
  if (start < 0) throw new Error(`no ${text} in ${source.name}`);
  return source.label({ start, end: start + text.length }, message);
}

/** Output between line breaks, so that an inline snapshot of it reads as a picture. */
export const picture = (text) => `\n${text}\n`;

export const error = (labels, rest) => ({ severity: "error", message: "bad", labels, ...rest });

export const drawn = (diagnostics, sources, options) =>
  picture(render(diagnostics, sources, options));

/** Removes the only escapes that we write: colours and links. */
export const stripOurs = (text) => text.replace(/\x1b\[[\d;]+m|\x1b\]8;;[!-~]*\x1b\\/g, "");
