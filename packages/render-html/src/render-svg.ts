import type { Diagnostic } from "@x/diag";
import { render } from "@x/render-ansi";
import { textWidth, toDiagnostics } from "@x/render-ansi/internal";
import { layOut } from "@x/render-ansi/layout";
import { toLookup, type Sources } from "@x/source";
import { escape, runsOf, safeUrl, type Run } from "./markup.js";
import type { DrawOptions } from "./options.js";
import { LOOKS, PALETTES } from "./palette.js";
import { withPhrases, type DirectedPiece } from "./right-to-left.js";

/** How `renderSvg` draws. */
export interface SvgOptions extends DrawOptions {
  /** Default: `dark`. */
  readonly scheme?: "light" | "dark" | undefined;
}

type Palette = (typeof PALETTES)[keyof typeof PALETTES];

const FONT_SIZE = 14;
const FONTS = "Menlo, Consolas, 'DejaVu Sans Mono', 'Liberation Mono', monospace";
const CELL = { width: 8.4, height: 19 };
const PADDING = 18;

const pixels = (cells: number, offset = 0): number =>
  Number((offset + cells * CELL.width).toFixed(1));

/** A run as words, which are each fitted to their cells, and the blanks between them. */
function wordsOf(run: Run): Run[] {
  if (!run.isPlain) return [run];
  return run.text.split(/( +)/).map((text) => ({ text, cells: text.length, isPlain: true }));
}

function painted(svg: string, { role, link }: DirectedPiece, palette: Palette): string {
  const [color, weight] = role ? LOOKS[role] : [];
  const look = color && `fill="${palette[color]}"${weight ? ` font-weight="${weight}"` : ""}`;
  const colored = look ? `<tspan ${look}>${svg}</tspan>` : svg;
  const url = safeUrl(link);
  return url ? `<a href="${url}">${colored}</a>` : colored;
}

/** Each word is placed by its cell and fitted to its cells, whatever the viewer's font. */
function drawRow(
  row: readonly DirectedPiece[],
  index: number,
  palette: Palette,
): { svg: string; cells: number } {
  const y = `y="${PADDING + FONT_SIZE + index * CELL.height}"`;
  let cell = 0;
  const take = (cells: number): string => {
    const start = cell;
    cell += cells;
    return `x="${pixels(start, PADDING)}" textLength="${pixels(cells)}"`;
  };
  const drawWord = ({ text, cells }: Run): string => {
    const place = take(cells);
    return text.trim() === "" ? text : `<tspan ${place}>${escape(text)}</tspan>`;
  };
  const pieces = row.map((piece) => {
    const { text } = piece;
    if (!piece.isRightToLeft) {
      return painted(runsOf(text).flatMap(wordsOf).map(drawWord).join(""), piece, palette);
    }
    // An element of its own reorders nothing beside it, and wider spacing would break its joins.
    const opening = `<text ${y} ${take(textWidth(text))} lengthAdjust="spacingAndGlyphs">`;
    return `</text>${opening}${painted(escape(text), piece, palette)}</text><text ${y}>`;
  });
  return { svg: `<text ${y}>${pieces.join("")}</text>`, cells: cell };
}

/**
 * Diagnostics as a picture that stands alone, for a README or a slide.
 *
 * @example
 * writeFileSync("error.svg", renderSvg(diagnostics, source, { highlight }));
 */
export function renderSvg(
  diagnostics: Diagnostic | Iterable<Diagnostic>,
  sources?: Sources,
  options: SvgOptions = {},
): string {
  const all = [...toDiagnostics(diagnostics)];
  const lookup = toLookup(sources);
  const palette = PALETTES[options.scheme === "light" ? "light" : "dark"];
  const rows = withPhrases(layOut(all, lookup, options)).map((row, index) =>
    drawRow(row, index, palette),
  );
  const cells = rows.reduce((most, row) => Math.max(most, row.cells), 0);
  const width = Math.ceil(pixels(cells, 2 * PADDING));
  const height = rows.length * CELL.height + 2 * PADDING;
  return `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<desc>${escape(render(all, lookup, { ...options, style: "narrated" }))}</desc>
<rect width="100%" height="100%" rx="8" fill="${palette.background}"/>
<g font-family="${FONTS}" font-size="${FONT_SIZE}" fill="${palette.text}" xml:space="preserve">
${rows.map(({ svg }) => svg).join("\n")}
</g>
</svg>
`;
}
