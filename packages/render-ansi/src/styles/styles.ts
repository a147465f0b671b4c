import type { Diagnostic } from "@x/diag";
import type { RenderContext } from "../content/context.js";
import type { Sink } from "../look/sink.js";
import { github } from "./github.js";
import { narrated } from "./narrated.js";
import { quote } from "./quote.js";
import { rich } from "./rich.js";
import { short } from "./short.js";

/** The shape of the output. */
export type Style = "rich" | "short" | "quote" | "narrated" | "github";

interface StyleRow {
  readonly draw: (sink: Sink, diagnostic: Diagnostic, context: RenderContext) => void;
  /** Whether a blank row stands between two diagnostics. */
  readonly isSpaced: boolean;
}

const STYLES: Readonly<Record<Style, StyleRow>> = {
  rich: { draw: rich, isSpaced: true },
  short: { draw: short, isSpaced: false },
  quote: { draw: quote, isSpaced: true },
  narrated: { draw: narrated, isSpaced: true },
  github: { draw: github, isSpaced: false },
};

export const STYLE_NAMES = /* @__PURE__ */ Object.keys(STYLES) as readonly Style[];

export function styleNamed(name: Style = "rich"): StyleRow {
  if (Object.hasOwn(STYLES, name)) return STYLES[name];
  throw new RangeError(`unknown style "${name}": use one of ${STYLE_NAMES.join(", ")}`);
}
