// Users' text stands only in code spans and code blocks. There GitHub makes nothing of markup, and
// also no link, mention or emoji, which escaping would not prevent.
import { countBySeverity, limitDiagnostics, type Diagnostic } from "@x/diag";
import { SEVERITIES } from "@x/diag/internal";
import { render, renderSummary } from "@x/render-ansi";
import { safeText, toDiagnostics } from "@x/render-ansi/internal";
import type { Lookup } from "@x/source";

/** How a summary is drawn. */
export interface MarkdownOptions {
  readonly tool: { readonly name: string };
  /** The most findings to show. All are counted. */
  readonly max?: number | undefined;
  readonly context?: number | undefined;
  readonly width?: number | undefined;
  readonly fixes?: "diff" | "compact" | undefined;
}

/** A comment may have 65,536 characters, and a job's summary 1 MiB. Some is left for words of the user's. */
const MAX_BYTES = 60_000;
/** Past this, findings get one line each, so that more of them fit. */
const MAX_FRAMED_BYTES = 40_000;
const MAX_FRAME_BYTES = 8000;
const CLOSING_BYTES = 100;
const MAX_LINE_LENGTH = 300;
const LISTED_CODES = 10;

/** A summary for a CI job or a comment: the counts, then as many findings as fit, the worst first. */
export function formatMarkdown(
  diagnostics: readonly Diagnostic[],
  lookup: Lookup,
  options: MarkdownOptions,
): string {
  const { tool, max, context, width = 100, fixes = "compact" } = options;
  const all = [...toDiagnostics(diagnostics)];
  const counts = renderSummary(countBySeverity(all)) || "no findings";
  const head = [`## ${codeSpan(tool.name)}: ${counts}`, ...commonCodes(all)];
  const rankOf = ({ severity }: Diagnostic): number => SEVERITIES.indexOf(severity);
  const worstFirst = limitDiagnostics(all, max).diagnostics.sort((a, b) => rankOf(a) - rankOf(b));

  const byHeading = new Map<string, string[]>();
  let bytes = bytesOf(head) + CLOSING_BYTES;
  let shown = 0;
  for (const diagnostic of worstFirst) {
    const file = diagnostic.labels?.[0]?.file;
    const heading = `### ${file === undefined ? "In no file" : codeSpan(file)}`;
    const frame = bytes < MAX_FRAMED_BYTES && render(diagnostic, lookup, { context, width, fixes });
    const fits = frame && Buffer.byteLength(frame) <= MAX_FRAME_BYTES;
    const block = codeBlock(fits ? frame : shorten(render(diagnostic, lookup, { style: "short" })));
    const blocks = byHeading.get(heading) ?? [];
    bytes += bytesOf(blocks.length > 0 ? [block] : [heading, block]);
    if (bytes > MAX_BYTES) break;
    byHeading.set(heading, [...blocks, block]);
    shown++;
  }

  const closing = shown < all.length ? [`${all.length - shown} more not shown.`] : [];
  return `${[...head, ...[...byHeading].flat(2), ...closing].join("\n\n")}\n`;
}

/** A list of the commonest codes, where there are too many findings to take in at a glance. */
function commonCodes(all: readonly Diagnostic[]): string[] {
  const counts = new Map<string, number>();
  for (const { code } of all) if (code) counts.set(code, (counts.get(code) ?? 0) + 1);
  if (all.length <= LISTED_CODES || counts.size === 0) return [];
  const commonest = [...counts].sort(([, a], [, b]) => b - a).slice(0, LISTED_CODES);
  return [commonest.map(([code, count]) => `- ${count} × ${codeSpan(code)}`).join("\n")];
}

/** The size of some blocks with the blank line after each. */
function bytesOf(blocks: readonly string[]): number {
  return blocks.reduce((sum, block) => sum + Buffer.byteLength(block) + "\n\n".length, 0);
}

function shorten(line: string): string {
  if (line.length <= MAX_LINE_LENGTH) return line;
  return `${line.slice(0, MAX_LINE_LENGTH).replace(/[\ud800-\udbff]$/, "")}...`;
}

function codeSpan(given: string): string {
  const { text, ticks } = delimit(shorten(safeText(given)), 1);
  // A parser takes one blank off each end, if both have one.
  const pad = /^[` ]|[` ]$|^$/.test(text) ? " " : "";
  return ticks + pad + text + pad + ticks;
}

function codeBlock(given: string): string {
  const { text, ticks } = delimit(given, 3);
  return `${ticks}text\n${text}\n${ticks}`;
}

/** More backticks than a text has in a row. GitHub stops counting them, so a long run is broken up. */
function delimit(given: string, least: number): { text: string; ticks: string } {
  const text = given.replace(/(`{63})`/g, "$1ˋ");
  const runs = text.match(/`+/g) ?? [];
  return { text, ticks: "`".repeat(runs.reduce((n, run) => Math.max(n, run.length + 1), least)) };
}
