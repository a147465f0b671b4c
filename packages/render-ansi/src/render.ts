import type { Diagnostic } from "@x/diag";
import type { Sources } from "@x/source";
import { settingsFor, type RenderOptions, type Settings, type Style } from "./options.js";
import { github } from "./styles/github.js";
import { narrated } from "./styles/narrated.js";
import { quote } from "./styles/quote.js";
import { rich } from "./styles/rich.js";
import { short } from "./styles/short.js";

const STYLES: Record<Style, (diagnostic: Diagnostic, settings: Settings) => string> = {
  rich,
  short,
  quote,
  narrated,
  github,
};

/** What to draw diagnostics with, one at a time, and what goes between them. */
export function rendererFor(
  sources: Sources | undefined,
  options: RenderOptions,
): { draw: (diagnostic: Diagnostic) => string; separator: string } {
  const { style = "rich" } = options;
  if (!Object.hasOwn(STYLES, style)) {
    throw new RangeError(`unknown style "${style}": use one of ${Object.keys(STYLES).join(", ")}`);
  }
  const settings = settingsFor(sources, options);
  return {
    draw: (diagnostic) => STYLES[style](diagnostic, settings),
    separator: style === "short" || style === "github" ? "\n" : "\n\n",
  };
}

export function asIterable(diagnostics: Diagnostic | Iterable<Diagnostic>): Iterable<Diagnostic> {
  // An error has a message and a stack too, so an untyped caller can take it for a diagnostic.
  if (diagnostics instanceof Error) {
    throw new TypeError(
      "an Error is no diagnostic: use findDiagnostics or toDiagnostic of @x/diag",
    );
  }
  return Symbol.iterator in diagnostics ? diagnostics : [diagnostics];
}

/**
 * Diagnostics as text for a terminal or a log, without a final line break. A bad place is clamped,
 * and a label whose source is unknown falls back to `file:line:column`, then to the file.
 */
export function render(
  diagnostics: Diagnostic | Iterable<Diagnostic>,
  sources?: Sources,
  options: RenderOptions = {},
): string {
  const { draw, separator } = rendererFor(sources, options);
  return [...asIterable(diagnostics)].map(draw).join(separator);
}
