import type { Note } from "@x/diag";
import type { Spot } from "../content/spots.js";
import type { Gutter } from "../frame/gutter.js";
import type { Settings } from "../options.js";
import { safeText } from "../text/safe.js";
import { spaces } from "../text/spaces.js";
import { placeText, pushHanging } from "./pieces.js";

/** The rows of one diagnostic so far. */
export interface Page {
  readonly rows: string[];
  readonly gutter: Gutter;
  readonly settings: Settings;
}

/** A part of a diagnostic, which can be drawn once the widest line number of all parts is known. */
export interface Block {
  readonly lastLine: number;
  draw(page: Page): void;
}

/** `= note: text` */
export function pushBullet(
  { rows, gutter, settings: { look } }: Page,
  title: string,
  text: string,
): void {
  const name = safeText(title);
  const lead = `${spaces(gutter.digits + 1)}${look.paint("gutter", "=")} ${look.paint("message", name)}: `;
  pushHanging(rows, lead, gutter.digits + name.length + 5, text, look.width);
}

/** `note: text`, above a frame. */
export function pushHeading(
  { rows, settings: { look } }: Page,
  kind: Note["kind"],
  text: string,
): void {
  const name = safeText(kind);
  pushHanging(rows, `${look.paint(kind, name)}: `, name.length + 2, text, look.width);
}

/** `--> file:line:column` */
export function pushPlace(
  { rows, gutter, settings }: Page,
  glyph: "pointer" | "otherFile",
  spot: Spot,
): void {
  const { paint, glyphs } = settings.look;
  rows.push(
    `${spaces(gutter.digits)}${paint("gutter", glyphs[glyph])} ${placeText(spot, settings)}`,
  );
}
