import type { Catalogue, Diagnostic, Excerpt, FileEdit, Label } from "@x/diag";
import { resolvePlace, toLookup, type Lookup, type Source, type Sources } from "@x/source";
import type { Range } from "@x/span";
import { resolveEdits } from "../edits.js";
import { hashText } from "../hash-text.js";
import { stringify, stringifyList } from "../json-text.js";
import { normalize, type Diagnostics } from "../normalize.js";
import type { FileHash } from "./parse.js";
import { VERSION } from "./schema.js";

/** Options of `formatJson` and `formatJsonLines`. */
export interface JsonOptions {
  /** Give each label its source lines, for programs that cannot open the file. Default: `false`. */
  readonly excerpts?: boolean | undefined;
  /** Write the explanations, which can be most of a report's size. Default: `true`. */
  readonly explain?: boolean | undefined;
  /** Supplies the explanation for a diagnostic that has a code but no explanation. */
  readonly catalogue?: Pick<Catalogue, "get"> | undefined;
}

/** A minified file would otherwise be copied once for each finding in it. */
const MAX_EXCERPT_LENGTH = 10_000;

/**
 * The native report, with one diagnostic a line. Where a source is known, exact places get both
 * `span` and `range`, and the file's hash is recorded. Equal input gives equal bytes.
 */
export function formatJson(
  diagnostics: Diagnostics,
  sources?: Sources,
  options: JsonOptions = {},
): string {
  const used = new Map<string, Source>();
  const lookup = recordInto(used, toLookup(sources));
  const list = stringifyList(normalize(diagnostics), (each) => complete(each, lookup, options));
  return `{"schema":"${VERSION}","diagnostics":${list},"files":${stringifyList(hashes(used))}}\n`;
}

/**
 * The native report as JSON Lines. Each line is a diagnostic with its own `schema` and `files`, so
 * a stream can be written one diagnostic at a time, filtered, cut and joined.
 */
export function formatJsonLines(
  diagnostics: Diagnostics,
  sources?: Sources,
  options: JsonOptions = {},
): string {
  const used = new Map<string, Source>();
  const lookup = recordInto(used, toLookup(sources));
  let text = "";
  for (const diagnostic of normalize(diagnostics)) {
    used.clear();
    const fields = complete(diagnostic, lookup, options);
    const files = used.size > 0 ? hashes(used) : undefined;
    text += `${stringify({ schema: VERSION, ...fields, files })}\n`;
  }
  return text;
}

function recordInto(used: Map<string, Source>, lookup: Lookup): Lookup {
  return (file) => {
    const source = lookup(file);
    if (source) used.set(file, source);
    return source;
  };
}

/** Sources are immutable, and a stream asks for the same hash on every line. */
const knownHashes = /* @__PURE__ */ new WeakMap<Source, string>();

function hashes(used: ReadonlyMap<string, Source>): FileHash[] {
  return [...used]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([file, source]) => {
      const hash = knownHashes.get(source) ?? hashText(source.text);
      knownHashes.set(source, hash);
      return { file, hash };
    });
}

/** Keys that are present keep their place, and `explanation` is the last: so the order holds. */
function complete(diagnostic: Diagnostic, lookup: Lookup, options: JsonOptions): Diagnostic {
  const { code, labels, notes, fixes, cause, stack, explanation } = diagnostic;
  const { explain = true, catalogue, excerpts = false } = options;
  const fill = (label: Label): Label => completeLabel(label, lookup, excerpts);
  return {
    ...diagnostic,
    labels: labels?.map(fill),
    notes: notes?.map((note) => ({ ...note, labels: note.labels?.map(fill) })),
    fixes: fixes?.map((fix) => ({
      ...fix,
      edits: fix.edits.map((edit) => completeEdit(edit, lookup)),
    })),
    cause: cause && complete(cause, lookup, options),
    stack: stack?.map(({ name, location }) => ({
      name,
      location: location && completeLabel(location, lookup, false),
    })),
    explanation: explain
      ? (explanation ?? (code === undefined ? undefined : catalogue?.get(code)?.explanation))
      : undefined,
  };
}

function completeLabel(label: Label, lookup: Lookup, excerpts: boolean): Label {
  const { file, message, primary } = label;
  const source = lookup(file);
  if (!source) return label;
  const place = resolvePlace(label, source);
  if (place.precision === "file") return label;
  // A span would make whole lines look like an exact place to the next reader.
  const { span, range } = place.precision === "line" ? label : place;
  const excerpt = (excerpts ? excerptOf(place.range, source) : undefined) ?? label.excerpt;
  return { file, span, range, message, primary, excerpt };
}

function excerptOf({ start, end }: Range, source: Source): Excerpt | undefined {
  const from = source.lineSpan(start.line).start;
  const to = source.lineSpan(end.line).end;
  if (to - from > MAX_EXCERPT_LENGTH) return undefined;
  return { line: start.line, text: source.text.slice(from, to) };
}

/** An edit that does not fit its source is written as it came, for the fixer to refuse. */
function completeEdit(edit: FileEdit, lookup: Lookup): FileEdit {
  const [placed] = resolveEdits([edit], lookup, "utf-16") ?? [];
  if (!placed) return edit;
  const { file, text, oldText } = edit;
  return { file, span: placed.span, range: placed.range, text, oldText };
}
