import type { Diagnostic } from "@x/diag";
import { toLookup, type Lookup, type Sources } from "@x/source";
import { digest } from "./hash-text.js";
import { findText, type InText } from "./locate.js";
import { normalize, type Diagnostics } from "./normalize.js";
import { perFile, relativePath, type PathOptions } from "./paths.js";

/** Of a longer line, only this much from the finding on counts: a minified file is one line. */
const MAX_CONTEXT = 400;

/**
 * One identifier for each diagnostic, in the same order. It depends on the file, the code, the
 * message and the text of the anchor's line, so it survives moved and re-indented lines. Findings
 * that are equal in all of these are numbered from the top of the file.
 */
export function fingerprints(
  diagnostics: Diagnostics,
  sources?: Sources,
  options: PathOptions = {},
): string[] {
  return fingerprintAll(normalize(diagnostics), toLookup(sources), options);
}

/** `fingerprints` for diagnostics that are normalised already. */
export function fingerprintAll(
  diagnostics: Iterable<Diagnostic>,
  lookup: Lookup,
  options: PathOptions,
): string[] {
  const pathOf = perFile((file) => relativePath(file, options));
  const withoutRoot = rootRemover(options);
  const findings = Array.from(diagnostics, ({ labels, code, message }) => {
    const anchor = labels?.[0];
    const found = anchor && findText(anchor, lookup);
    const words = withoutPlaces(withoutRoot(message));
    const parts = [anchor && pathOf(anchor.file), code, words, contextOf(found)];
    const start = found?.range.start ?? anchor?.range?.start;
    return {
      id: digest(JSON.stringify(parts)).slice(0, 32),
      line: (start?.line ?? 0) + (found?.skipped ?? 0),
      column: start?.column ?? anchor?.span?.start ?? 0,
    };
  });

  const seen = new Map<string, number>();
  for (const finding of findings.toSorted((a, b) => a.line - b.line || a.column - b.column)) {
    const count = (seen.get(finding.id) ?? 0) + 1;
    seen.set(finding.id, count);
    finding.id += `:${count}`;
  }
  return findings.map(({ id }) => id);
}

/** Messages that quote a whole path, as tsc's do, would change with the checkout's folder. */
function rootRemover({ root = "" }: PathOptions): (message: string) => string {
  const folder = relativePath(root, {}).replace(/[\\/]$/, "");
  if (!/[\\/]/.test(folder)) return (message) => message;
  const forward = `${folder.replaceAll("\\", "/")}/`;
  const backward = forward.replaceAll("/", "\\");
  return (message) => message.replaceAll(forward, "").replaceAll(backward, "");
}

/** Messages such as "already declared on line 3" would change whenever lines move. */
function withoutPlaces(message: string): string {
  return message
    .replace(/\b(lines?|col|column) \d+/gi, "$1")
    .replace(/(\.\w{1,10}):\d+(:\d+)?/g, "$1");
}

function contextOf(found: InText | undefined): string {
  if (!found || found.precision === "file") return "";
  const { source, span, range } = found;
  const line = source.lineSpan(range.start.line);
  const start = line.end - line.start > MAX_CONTEXT ? span.start : line.start;
  return source.text.slice(start, Math.min(line.end, start + MAX_CONTEXT)).replace(/\s+/g, "");
}
