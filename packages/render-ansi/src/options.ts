import { toLookup, type Lookup, type Sources } from "@x/source";
import type { PartialPosition } from "@x/span";
import { atLeast, lookFor, type FrameOptions, type Look } from "./look/look.js";

/** The shape of the output. */
export type Style = "rich" | "short" | "quote" | "narrated" | "github";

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

/** How `render` draws. By default: `rich`, no colour, ASCII, 140 columns, no context lines. */
export interface RenderOptions extends FrameOptions {
  readonly style?: Style | undefined;
  /**
   * Makes OSC 8 links of each code that has a `url` and each file that has an absolute path. A
   * function gives the files' links instead.
   */
  readonly links?: boolean | FileLink | undefined;
  /** Whether to show each diagnostic's `explanation`. Default: no. */
  readonly explain?: boolean | undefined;
  readonly limits?: Limits | undefined;
}

/** All that a style needs besides the diagnostic. */
export interface Settings {
  readonly look: Look;
  readonly lookup: Lookup;
  readonly links: boolean | FileLink;
  readonly explain: boolean;
  readonly limits: Readonly<Record<keyof Limits, number>>;
}

export function settingsFor(sources: Sources | undefined, options: RenderOptions): Settings {
  const { limits } = options;
  return {
    look: lookFor(options, 0),
    lookup: toLookup(sources),
    links: options.links ?? false,
    explain: options.explain ?? false,
    limits: {
      labels: atLeast(1, limits?.labels, 100),
      lines: atLeast(1, limits?.lines, 40),
      causes: atLeast(0, limits?.causes, 10),
    },
  };
}
