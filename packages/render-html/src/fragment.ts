import type { Diagnostic } from "@x/diag";
import { render } from "@x/render-ansi";
import { textWidth } from "@x/render-ansi/internal";
import { layOut } from "@x/render-ansi/layout";
import type { Lookup } from "@x/source";
import { escape, runsOf, safeUrl, type Run } from "./markup.js";
import type { DrawOptions } from "./options.js";
import { withPhrases, type DirectedPiece } from "./right-to-left.js";

/** A font may draw other characters at any width, so each gets a box as wide as its cells. */
function runToHtml({ text, cells, isPlain }: Run): string {
  if (isPlain) return escape(text);
  const attributes = cells === 2 ? 'class="x-cell x-wide"' : 'class="x-cell"';
  const width = cells === 1 || cells === 2 ? "" : ` style="--x-cells:${cells}"`;
  return `<span ${attributes}${width}>${escape(text)}</span>`;
}

function phraseToHtml(text: string): string {
  return `<span class="x-cell" dir="rtl" style="--x-cells:${textWidth(text)}">${escape(text)}</span>`;
}

function pieceToHtml({ text, role, link, isRightToLeft }: DirectedPiece): string {
  const inner = isRightToLeft ? phraseToHtml(text) : runsOf(text).map(runToHtml).join("");
  const url = safeUrl(link);
  // The drawing is hidden from screen readers, so it must not take the focus.
  const linked = url ? `<a href="${url}" rel="noreferrer" tabindex="-1">${inner}</a>` : inner;
  return role ? `<span class="x-${role}">${linked}</span>` : linked;
}

/** In a frame, only the code and its line break can be selected. */
function rowToHtml(row: readonly DirectedPiece[]): string {
  const html = (pieces: readonly DirectedPiece[]): string => pieces.map(pieceToHtml).join("");
  if (row[0]?.part !== "gutter") return `${html(row)}\n`;
  const code = row.filter(({ part }) => part === "code");
  const drawing = html(row.filter(({ part }) => part !== "code"));
  const isSourceLine =
    code.length > 0 || row.some(({ part, text }) => part === "gutter" && /\d/.test(text));
  if (!isSourceLine) return `<span class="x-drawing">${drawing}\n</span>`;
  return `<span class="x-drawing">${drawing}</span>${html(code)}\n`;
}

/** One diagnostic: its drawing for the eye, and the same in sentences for a screen reader. */
export function fragmentOf(
  diagnostic: Diagnostic,
  lookup: Lookup,
  options: DrawOptions,
  classes = "",
): string {
  const rows = withPhrases(layOut(diagnostic, lookup, { links: true, ...options }));
  const spoken = render(diagnostic, lookup, { ...options, style: "narrated" });
  const drawing = `<pre aria-hidden="true">${rows.map(rowToHtml).join("")}</pre>`;
  const opening = `<div class="x-diagnostic${classes}" data-severity="${diagnostic.severity}">`;
  return `${opening}<p class="x-spoken">${escape(spoken)}</p>${drawing}</div>\n`;
}
