import type { Diagnostic, Label } from "@x/diag";
import { locate, stableMessage, type PlaceInText } from "@x/diag/internal";
import { resolvePlace, toLookup, type Lookup, type Sources } from "@x/source";
import { digest } from "./hash-text.js";
import { storable, type Diagnostics } from "./storable.js";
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
  return fingerprintAll(storable(diagnostics), toLookup(sources), options);
}

/** `fingerprints` for diagnostics that are normalised already. */
export function fingerprintAll(
  diagnostics: Iterable<Diagnostic>,
  lookup: Lookup,
  options: PathOptions,
): string[] {
  const pathOf = perFile((file) => relativePath(file, options));
  const root = relativePath(options.root ?? "", {});
  const findings = Array.from(diagnostics, ({ labels, code, message }) => {
    const anchor = labels?.[0];
    const found = anchor && anchorInText(anchor, lookup);
    const words = stableMessage(message, root);
    const parts = [anchor && pathOf(anchor.file), code, words, contextOf(found)];
    const start = found?.range.start ?? anchor?.range?.start;
    return {
      id: digest(JSON.stringify(parts)).slice(0, 32),
      line: start?.line ?? 0,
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

/** Unlike a drawn place, one past the end of its file is clamped: stored fingerprints depend on it. */
function anchorInText(
  anchor: Label,
  lookup: Lookup,
): Omit<PlaceInText, "isPartial" | "lastLine"> | undefined {
  const source = lookup(anchor.file);
  if (source) return { source, ...resolvePlace(anchor, source) };
  const { text } = locate(anchor, lookup);
  return text?.isPartial ? undefined : text;
}

function contextOf(found: ReturnType<typeof anchorInText>): string {
  if (!found || found.precision === "file") return "";
  const { source, span, range } = found;
  const line = source.lineSpan(range.start.line);
  const start = line.end - line.start > MAX_CONTEXT ? span.start : line.start;
  return source.text.slice(start, Math.min(line.end, start + MAX_CONTEXT)).replace(/\s+/g, "");
}
