import type { Lookup } from "@x/source";
import type { PartialPosition } from "@x/span";
import type { Look } from "../look/look.js";

/** The URL that a place links to, such as an editor's, or nothing for no link. */
export type FileLink = (file: string, position: PartialPosition | undefined) => string | undefined;

/** How much of a huge diagnostic is shown. A line says how much was left out. */
export interface Limits {
  /** The labels of a diagnostic, or of one note. Default: 100. */
  readonly labels?: number | undefined;
  /** The lines of a quoted span, and the lines that a fix removes or adds. Default: 40. */
  readonly lines?: number | undefined;
  /** The depth of causes. Default: 10. */
  readonly causes?: number | undefined;
}

/** All that a style needs besides the diagnostic. */
export interface RenderContext {
  readonly look: Look;
  readonly lookup: Lookup;
  readonly links: boolean | FileLink;
  readonly explain: boolean;
  readonly compactFixes: boolean;
  readonly limits: Readonly<Record<keyof Limits, number>>;
}
