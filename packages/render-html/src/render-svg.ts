import type { Diagnostic } from "@x/diag";
import { render } from "@x/render-ansi";
import { toDiagnostics } from "@x/render-ansi/internal";
import { layOut, type Piece } from "@x/render-ansi/layout";
import { toLookup, type Sources } from "@x/source";
import { escape, runsOf, safeUrl } from "./markup.js";
import type { DrawOptions } from "./options.js";
import { LOOKS, PALETTES } from "./palette.js";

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

/** Each word is placed by its cell and fitted to its cells, whatever the viewer's font. */
function drawRow(
  row: readonly Piece[],
  index: number,
  palette: Palette,
): { svg: string; cells: number } {
  let svg = "";
  let cell = 0;
  for (const { text, role, link } of row) {
    let words = "";
    for (const run of runsOf(text)) {
      for (const word of run.isPlain ? run.text.split(/( +)/) : [run.text]) {
        const cells = run.isPlain ? word.length : run.cells;
        const place = `x="${pixels(cell, PADDING)}" textLength="${pixels(cells)}"`;
        words += word.trim() === "" ? word : `<tspan ${place}>${escape(word)}</tspan>`;
        cell += cells;
      }
    }
    const [color, weight] = role ? LOOKS[role] : [];
    const look = color && `fill="${palette[color]}"${weight ? ` font-weight="${weight}"` : ""}`;
    const painted = look ? `<tspan ${look}>${words}</tspan>` : words;
    const url = safeUrl(link);
    svg += url ? `<a href="${url}">${painted}</a>` : painted;
  }
  return {
    svg: `<text y="${PADDING + FONT_SIZE + index * CELL.height}">${svg}</text>`,
    cells: cell,
  };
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
  const rows = layOut(all, lookup, options).map((row, index) => drawRow(row, index, palette));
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
