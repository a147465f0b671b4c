import { countBySeverity, type Diagnostic } from "@x/diag";
import { renderSummary } from "@x/render-ansi";
import { safeText } from "@x/render-ansi/internal";
import type { Lookup } from "@x/source";
import { Filters } from "./filters.js";
import { fragmentOf } from "./fragment.js";
import { escape } from "./markup.js";
import type { DrawOptions } from "./options.js";
import { stylesheet } from "./stylesheet.js";

// `content-visibility` is what keeps ten thousand findings quick: only those in view are laid out.
const PAGE_CSS = `:root{color-scheme:light dark;--x-page:#fff;--x-line:#d1d9e0}
@media (prefers-color-scheme:dark){:root{--x-page:#0d0f12;--x-line:#30363d}}
body{max-width:68rem;margin:0 auto;padding:2rem 1.25rem;background:var(--x-page);color:var(--x-text);font:15px/1.5 system-ui,sans-serif}
h1{margin:0;font-size:1.6rem}
header p{margin:.25rem 0 1.25rem;color:var(--x-gutter)}
nav p{display:flex;flex-wrap:wrap;gap:.4rem;margin:0 0 .6rem}
label{padding:.1rem .7rem;border:1px solid var(--x-line);border-radius:1rem;font-size:.85rem;cursor:pointer;overflow-wrap:anywhere}
label b{margin-left:.2rem;color:var(--x-gutter)}
[for=is-fatal],[for=is-error]{color:var(--x-error)}
[for=is-warning]{color:var(--x-warning)}
details{margin-top:1.25rem}
summary{position:sticky;top:0;z-index:1;margin-bottom:.6rem;padding:.4rem 0;border-bottom:1px solid var(--x-line);background:var(--x-page);cursor:pointer}
summary h2{display:inline;margin-right:.6rem;font-size:1rem;overflow-wrap:anywhere}
summary span{color:var(--x-gutter);font-size:.85rem}
.x-diagnostic{content-visibility:auto;contain-intrinsic-size:auto 11rem}`;

const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

function byFile(diagnostics: readonly Diagnostic[]): Map<string | undefined, Diagnostic[]> {
  const files = new Map<string | undefined, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    const file = diagnostic.labels?.[0]?.file;
    const own = files.get(file) ?? [];
    files.set(file, own);
    own.push(diagnostic);
  }
  return files;
}

/** A whole document, which needs no network and no scripts. */
export function pageOf(
  diagnostics: readonly Diagnostic[],
  lookup: Lookup,
  options: DrawOptions,
  title: string,
): string {
  const filters = new Filters(diagnostics);
  const files = byFile(diagnostics);
  const sections = Array.from(files, ([file, own]) => {
    const name = file === undefined ? "In no file" : escape(safeText(file));
    const heading = `<summary><h2>${name}</h2> <span>${renderSummary(countBySeverity(own))}</span></summary>`;
    const findings = own.map((each) =>
      fragmentOf(each, lookup, options, filters.classesOf([each])),
    );
    return `<details open class="${filters.classesOf(own).trim()}">${heading}\n${findings.join("")}</details>\n`;
  });

  const fileCount = files.size - Number(files.has(undefined));
  const where = fileCount === 0 ? "" : ` in ${fileCount} ${fileCount === 1 ? "file" : "files"}`;
  const summary =
    diagnostics.length === 0 ? "No findings" : renderSummary(countBySeverity(diagnostics)) + where;
  const heading = escape(safeText(title));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${heading}</title>
<style>
${stylesheet}${PAGE_CSS}
${filters.css}
</style>
</head>
<body>
<header><h1>${heading}</h1><p>${summary}</p></header>
${diagnostics.length > 0 ? filters.html : ""}
<main>
${sections.join("")}</main>
</body>
</html>
`;
}
