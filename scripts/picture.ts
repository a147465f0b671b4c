// Makes the README's picture: plays the coloured output of `npm start` into a terminal emulator, and
// writes its cells as SVG.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import xterm, { type IBufferLine } from "@xterm/headless";

const FONT_SIZE = 14;
const CELL = { width: 8.4, height: 19 };
const PADDING = 18;
const BACKGROUND = "#16181d";
const FOREGROUND = "#dfe3ea";
// The terminal's eight colours, and then its grey.
const PALETTE = "#16181d #ff6b6b #7fd88f #f0c674 #6cb2ff #d29bf5 #5fd7e0 #dfe3ea #868e9c".split(
  " ",
);

/** Neighbouring cells that look alike. */
interface Run {
  readonly column: number;
  readonly style: string;
  text: string;
}

/** Spaces end a run, so that each word is placed by its cell whatever the viewer's font. */
function runsOf(line: IBufferLine): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  for (let column = 0; column < line.length; column++) {
    const cell = line.getCell(column);
    const text = cell?.getChars().trim();
    if (!cell || !text) {
      run = undefined;
      continue;
    }
    const fill = cell.isFgDefault() ? "" : ` fill="${PALETTE[cell.getFgColor()]}"`;
    const style = fill + (cell.isBold() ? ' font-weight="bold"' : "");
    if (run?.style === style) run.text += text;
    else runs.push((run = { column, style, text }));
  }
  return runs;
}

function drawLine(line: IBufferLine, row: number): string {
  const spans = runsOf(line).map(({ column, style, text }) => {
    const escaped = text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
    return `<tspan x="${(PADDING + column * CELL.width).toFixed(1)}"${style}>${escaped}</tspan>`;
  });
  return `<text y="${PADDING + FONT_SIZE + row * CELL.height}">${spans.join("")}</text>`;
}

const output = execFileSync(process.execPath, ["scripts/start.js"], {
  env: { ...process.env, NO_COLOR: undefined, FORCE_COLOR: "1" },
  encoding: "utf8",
}).trimEnd();
const rows = output.split("\n").length;
const terminal = new xterm.Terminal({ cols: 140, rows, convertEol: true, allowProposedApi: true });
await new Promise<void>((resolve) => terminal.write(output, resolve));

const lines = Array.from(
  { length: rows },
  (_, row) => terminal.buffer.active.getLine(row) ?? [],
).flat();
const columns = Math.max(...lines.map((line) => line.translateToString(true).length));
const width = Math.ceil(columns * CELL.width + 2 * PADDING);
const height = rows * CELL.height + 2 * PADDING;
writeFileSync(
  "docs/frames.svg",
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<rect width="100%" height="100%" rx="8" fill="${BACKGROUND}"/>
<g font-family="Menlo, 'DejaVu Sans Mono', 'Liberation Mono', 'Courier New', monospace" font-size="${FONT_SIZE}" fill="${FOREGROUND}">
${lines.map(drawLine).join("\n")}
</g>
</svg>
`,
);
