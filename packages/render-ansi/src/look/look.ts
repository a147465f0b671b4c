import type { Source } from "@x/source";
import type { Span } from "@x/span";
import { textWidth } from "../text/width.js";
import { glyphsFor } from "./glyphs.js";
import type { ColorOptions, Glyphs, TokenKind } from "./theme.js";

/** A piece of source to colour, by its offsets in the whole source. */
export interface Token extends Span {
  readonly kind: TokenKind;
}

/** Gives the tokens in a span that is about to be shown. They may reach beyond it. */
export type Highlighter = (source: Source, shown: Span) => Iterable<Token>;

/** What `render` and `codeFrame` have in common. */
export interface FrameOptions extends ColorOptions {
  /** Whether to use box drawing in place of ASCII. Default: no. */
  readonly unicode?: boolean | undefined;
  /** The cells in a row, from 20 up to `Infinity`. Default: 140. */
  readonly width?: number | undefined;
  /** The lines shown around each labelled line. `Infinity` shows the whole text. */
  readonly context?:
    | number
    | { readonly before?: number | undefined; readonly after?: number | undefined }
    | undefined;
  /** The distance between tab stops, from 1 to 16. Default: 4. */
  readonly tabWidth?: number | undefined;
  /** Colours the source. It is called only with `color`, and only for what is shown. */
  readonly highlight?: Highlighter | undefined;
}

/** `FrameOptions` with every default filled in and every number in range. */
export interface Look {
  readonly glyphs: Glyphs;
  /** The cells that the gutter's glyph takes. */
  readonly gutterWidth: number;
  readonly width: number;
  readonly before: number;
  readonly after: number;
  readonly tabWidth: number;
  readonly highlight: Highlighter | undefined;
}

/** A whole number of at least `least`, or the fallback where there is no number. */
export function atLeast(least: number, value: number | undefined, fallback: number): number {
  return value === undefined || Number.isNaN(value) ? fallback : Math.max(least, Math.floor(value));
}

export function lookFor(options: FrameOptions, defaultContext: number): Look {
  const { context } = options;
  const { before, after } =
    typeof context === "object" ? context : { before: context, after: context };
  const glyphs = glyphsFor(options.unicode, options.theme?.glyphs);
  return {
    glyphs,
    gutterWidth: textWidth(glyphs.gutter),
    width: atLeast(20, options.width, 140),
    before: atLeast(0, before, defaultContext),
    after: atLeast(0, after, defaultContext),
    tabWidth: Math.min(atLeast(1, options.tabWidth, 4), 16),
    highlight: options.color ? options.highlight : undefined,
  };
}
