import type { Severity } from "@x/diag";
import { count } from "./content/words.js";
import type { ColorOptions } from "./look/theme.js";
import { paint } from "./paint/painter.js";

/** How `renderSummary` draws. */
export interface SummaryOptions extends ColorOptions {
  /** How many of the counted diagnostics were not shown. */
  readonly omitted?: number | undefined;
}

/** A closing line such as `2 errors, 1 warning (1 not shown)`, or `""` if there is nothing to count. */
export function renderSummary(
  counts: { readonly [S in Severity]?: number | undefined },
  options: SummaryOptions = {},
): string {
  const { fatal = 0, error = 0, warning = 0, info = 0, hint = 0 } = counts;
  const { omitted = 0 } = options;
  const totals = [
    ["error", fatal + error, "error"],
    ["warning", warning, "warning"],
    ["info", info, "info message"],
    ["hint", hint, "hint"],
  ] as const;
  const counted = totals
    .filter(([, amount]) => amount > 0)
    .map(([role, amount, noun]) => paint(count(amount, noun), role, options))
    .join(", ");
  if (omitted <= 0) return counted;
  return counted ? `${counted} (${omitted} not shown)` : `${omitted} not shown`;
}
