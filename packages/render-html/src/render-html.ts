import type { Diagnostic } from "@x/diag";
import { toDiagnostics } from "@x/render-ansi/internal";
import { toLookup, type Sources } from "@x/source";
import { fragmentOf } from "./fragment.js";
import type { DrawOptions } from "./options.js";
import { pageOf } from "./page.js";

/** How `renderHtml` draws. Unlike `render`, it makes links by default. */
export interface HtmlOptions extends DrawOptions {
  /** Whether to write a whole page, with counts, a filter and the findings by file. Default: no. */
  readonly page?: boolean | undefined;
  /** The title of a page. Default: `Diagnostics`. */
  readonly title?: string | undefined;
}

/**
 * Diagnostics as HTML: a fragment that needs `stylesheet`, or a page that stands alone.
 *
 * @example
 * overlay.innerHTML = `<style>${stylesheet}</style>${renderHtml(diagnostics, source)}`;
 */
export function renderHtml(
  diagnostics: Diagnostic | Iterable<Diagnostic>,
  sources?: Sources,
  options: HtmlOptions = {},
): string {
  const all = [...toDiagnostics(diagnostics)];
  const lookup = toLookup(sources);
  if (options.page) return pageOf(all, lookup, options, options.title ?? "Diagnostics");
  return all.map((diagnostic) => fragmentOf(diagnostic, lookup, options)).join("");
}
