import type { Severity } from "@x/diag";

/** What a `Highlighter` can call a piece of source. */
export type TokenKind = "keyword" | "string" | "number" | "comment" | "type" | "function";

/** What a piece of output is, which decides its colour. A primary label has its severity's role. */
export type Role =
  Severity | TokenKind | "note" | "help" | "secondary" | "gutter" | "message" | "added" | "removed";

/** How one role looks. An empty object is plain text. */
export interface TextStyle {
  /** One of the terminal's own colours, or `#rrggbb`. */
  readonly color?:
    | "black"
    | "red"
    | "green"
    | "yellow"
    | "blue"
    | "magenta"
    | "cyan"
    | "white"
    | "gray"
    | `#${string}`
    | undefined;
  readonly bold?: boolean | undefined;
  readonly dim?: boolean | undefined;
  readonly italic?: boolean | undefined;
  readonly underline?: boolean | undefined;
}

/** The characters that frames are drawn with. */
export interface Glyphs {
  /** Between the line numbers and the source: `|`. */
  readonly gutter: string;
  /** Before the place of a frame: `-->`. */
  readonly pointer: string;
  /** Before the place of a frame in another file: `:::`. */
  readonly otherFile: string;
  /** For text and lines that are left out: `...`. */
  readonly ellipsis: string;
  /** Under a primary label, one cell wide: `^`. */
  readonly primary: string;
  /** Under a secondary label, one cell wide: `-`. */
  readonly secondary: string;
  /** From a label down to its message and along the margin, one cell wide: `|`. */
  readonly connector: string;
}

/** Changes to the default colours and glyphs. */
export interface Theme {
  readonly colors?: { readonly [R in Role]?: TextStyle | undefined } | undefined;
  readonly glyphs?: { readonly [G in keyof Glyphs]?: string | undefined } | undefined;
}

/** Turns colour on, and changes it. */
export interface ColorOptions {
  /** Whether to colour with ANSI escapes. Default: no. */
  readonly color?: boolean | undefined;
  readonly theme?: Theme | undefined;
}
