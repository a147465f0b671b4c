import { toLookup, type Sources } from "@x/source";
import type { FileLink, Limits, RenderContext } from "./content/context.js";
import { atLeast, lookFor, type FrameOptions } from "./look/look.js";
import type { Style } from "./styles/styles.js";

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
  /**
   * How the `rich` style shows a fix. `compact` puts a short one in a label and marks the new text
   * of others, and keeps the diff for what is removed. Default: `diff`.
   */
  readonly fixes?: "diff" | "compact" | undefined;
  readonly limits?: Limits | undefined;
}

export function contextFor(sources: Sources | undefined, options: RenderOptions): RenderContext {
  const { limits } = options;
  return {
    look: lookFor(options, 0),
    lookup: toLookup(sources ?? undefined),
    links: options.links ?? false,
    explain: options.explain ?? false,
    compactFixes: options.fixes === "compact",
    limits: {
      labels: atLeast(1, limits?.labels, 100),
      lines: atLeast(1, limits?.lines, 40),
      causes: atLeast(0, limits?.causes, 10),
    },
  };
}
