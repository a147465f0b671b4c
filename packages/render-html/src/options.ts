import type { RenderOptions } from "@x/render-ansi";

/** The options of `render`, less those of a terminal. Colours come from the stylesheet. */
export type DrawOptions = Omit<RenderOptions, "color" | "theme">;
