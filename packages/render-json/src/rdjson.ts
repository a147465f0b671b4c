import type { Fix, Label, Severity } from "@x/diag";
import { toLookup, type Lookup, type Source, type Sources } from "@x/source";
import { applyEdits, type Range } from "@x/span";
import { offeredFixes, type PlacedEdit } from "./edits.js";
import { stringifyList } from "./json-text.js";
import { afterBom, rangeOfLabel } from "./ranges.js";
import { storable, type Diagnostics } from "./storable.js";
import { NO_FILE, perFile, relativePath, webUrl, type PathOptions } from "./paths.js";
import { fullMessage, relatedPlaces } from "./prose.js";

const SEVERITIES: Readonly<Record<Severity, string>> = {
  fatal: "ERROR",
  error: "ERROR",
  warning: "WARNING",
  info: "INFO",
  hint: "INFO",
};

/** Edits further apart than this make no suggestion that a reviewer could read. */
const MAX_JOINED_LENGTH = 10_000;

/** A report for `reviewdog -f=rdjson`. Its columns count UTF-8 bytes. */
export function formatRdjson(
  diagnostics: Diagnostics,
  sources?: Sources,
  options: PathOptions = {},
): string {
  const lookup = toLookup(sources);
  const pathOf = perFile((file) => relativePath(file, options));
  const toLocation = (label: Label): object => ({
    path: pathOf(label.file),
    range: rangeOf(label, lookup),
  });

  const takesSuggestions = perFile((file) => isCountedAlike(lookup(file)));

  const list = stringifyList(storable(diagnostics), (diagnostic) => {
    const { severity, code, url, tool, labels, fixes } = diagnostic;
    const anchor = labels?.[0] ?? { file: NO_FILE };
    // A suggestion has no path of its own.
    const isLocal = (fix: Fix): boolean =>
      fix.edits.every(({ file }) => pathOf(file) === pathOf(anchor.file) && takesSuggestions(file));
    const suggestions = offeredFixes(fixes?.filter(isLocal), lookup, "utf-8").flatMap(
      ({ edits }) => joinEdits(edits, lookup) ?? [],
    );
    const related = relatedPlaces(diagnostic).map(({ label, message }) => ({
      message,
      location: toLocation(label),
    }));
    return {
      message: fullMessage(diagnostic),
      location: toLocation(anchor),
      severity: SEVERITIES[severity],
      source: tool ? { name: tool } : undefined,
      code: code ? { value: code, url: webUrl(url) } : undefined,
      suggestions: suggestions.length > 0 ? suggestions : undefined,
      related_locations: related.length > 0 ? related : undefined,
    };
  });
  return `{"diagnostics":${withoutHalfPairs(list)}}\n`;
}

/** Protobuf's reader refuses half a surrogate pair, which is the only one that JSON escapes. */
function withoutHalfPairs(json: string): string {
  return json.replace(/\\(?:\\|ud[89a-f]..)/g, (escape) =>
    escape.length === 2 ? escape : "\ufffd",
  );
}

/** The empty line after a file's last line break is in no diff, so a label stops before that break. */
function withinLines({ start, end }: Range, source: Source | undefined): Range {
  const last = source?.lineAt(source.text.length) ?? 0;
  if (!source || end.line < last || !source.hasLine(last - 1) || source.lineText(last))
    return { start, end };
  const lineEnd = source.positionAt(source.lineSpan(last - 1).end, "utf-8");
  return { start: start.line < last ? start : lineEnd, end: lineEnd };
}

function rangeOf(label: Label, lookup: Lookup): object | undefined {
  const place = rangeOfLabel(label, lookup, "utf-8");
  if (place.precision === "file") return undefined;
  if (place.precision === "column") {
    const source = lookup(label.file);
    return countingBom(withinLines(place.range, source), source);
  }
  return { start: { line: place.range.start.line }, end: { line: place.range.end.line } };
}

/** reviewdog cuts lines as git has them, so the three bytes of a byte order mark are columns. */
function countingBom(range: Range, source: Source | undefined): Range {
  return source?.encoding === "utf-8" ? afterBom(range, source, "utf-8") : range;
}

/** In another encoding, or after a lone CR, reviewdog would put a suggestion in the wrong place. */
function isCountedAlike(source: Source | undefined): boolean {
  return !source || (source.encoding === "utf-8" && !/\r(?!\n)/.test(source.text));
}

/** Suggestions are accepted one by one, so the edits of a fix have to become a single one. */
function joinEdits(
  edits: readonly PlacedEdit[],
  lookup: Lookup,
): { range: Range; text: string } | undefined {
  const [first] = edits;
  const last = edits.at(-1);
  if (!first || !last) return undefined;
  const source = lookup(first.file);
  const range = countingBom({ start: first.range.start, end: last.range.end }, source);
  if (first === last) return { range, text: first.text };

  if (!source || !first.span || !last.span) return undefined;
  const { start } = first.span;
  if (last.span.end - start > MAX_JOINED_LENGTH) return undefined;
  const parts = [];
  for (const { file, span, text } of edits) {
    if (!span || file !== first.file) return undefined;
    parts.push({ start: span.start - start, end: span.end - start, text });
  }
  return { range, text: applyEdits(source.text.slice(start, last.span.end), parts) };
}
