import type { Catalogue, Diagnostic, FileEdit, Label } from "@x/diag";
import {
  asReported,
  excerptOf,
  locate,
  oneOrMany,
  placesOf,
  rewritePlaces,
} from "@x/diag/internal";
import { toLookup, type Lookup, type Source, type Sources } from "@x/source";
import { resolveEdits } from "../edits.js";
import { hashText } from "../hash-text.js";
import { stringify, stringifyList } from "../json-text.js";
import { isWholeFile } from "../ranges.js";
import { storable, type Diagnostics } from "../storable.js";
import type { FileHash } from "./parse.js";
import { VERSION } from "./schema.js";

/** Options of `formatJson` and `formatJsonLines`. */
export interface JsonOptions {
  /**
   * `true` gives each label its source lines, for programs that cannot open the file, and `false`
   * writes none. By default a label keeps the excerpt that it was reported with, and gets no other.
   */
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
 *
 * @example
 * writeFileSync("report.json", formatJson(diagnostics, sources, { excerpts: true }));
 */
export function formatJson(
  diagnostics: Diagnostics,
  sources?: Sources,
  options: JsonOptions = {},
): string {
  const used = new Map<string, Source>();
  const lookup = recordInto(used, toLookup(sources));
  const list = stringifyList(toStore(diagnostics, lookup, options), (each) =>
    complete(each, lookup, options),
  );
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
  for (const diagnostic of toStore(diagnostics, lookup, options)) {
    used.clear();
    const fields = complete(diagnostic, lookup, options);
    const files = used.size > 0 ? hashes(used) : undefined;
    text += `${stringify({ schema: VERSION, ...fields, files })}\n`;
  }
  return text;
}

/** The excerpts that an error added were not asked for, and can go where the sources stand in. */
function* toStore(given: Diagnostics, lookup: Lookup, options: JsonOptions): Generator<Diagnostic> {
  for (const diagnostic of oneOrMany(given)) {
    const reported = options.excerpts ? diagnostic : asReported(diagnostic);
    const isRedundant =
      reported !== diagnostic && placesOf(reported).every(({ file }) => lookup(file));
    yield* storable([isRedundant ? reported : diagnostic]);
  }
}

function recordInto(used: Map<string, Source>, lookup: Lookup): Lookup {
  return (file) => {
    const source = lookup(file);
    if (source && isWholeFile(source)) used.set(file, source);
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
  const placed = rewritePlaces(diagnostic, {
    label: (label) =>
      options.excerpts === false
        ? completeLabel({ ...label, excerpt: undefined }, lookup, false)
        : completeLabel(label, lookup, options.excerpts ?? false),
    edit: (edit) => completeEdit(edit, lookup),
    call: (location) => completeLabel(location, lookup, false),
  });
  return withExplanations(placed, options);
}

function withExplanations(diagnostic: Diagnostic, options: JsonOptions): Diagnostic {
  const { explain = true, catalogue } = options;
  const { code, cause } = diagnostic;
  const listed = code === undefined ? undefined : catalogue?.get(code)?.explanation;
  const explanation = explain ? (diagnostic.explanation ?? listed) : undefined;
  return { ...diagnostic, cause: cause && withExplanations(cause, options), explanation };
}

function completeLabel(label: Label, lookup: Lookup, excerpts: boolean): Label {
  const { file, message, primary } = label;
  const { text } = locate(label, lookup);
  if (!text || text.source !== lookup(file)) return label;
  // A span would make whole lines look like an exact place to the next reader.
  const { span, range } = text.precision === "line" ? label : text;
  const excerpt =
    (excerpts ? excerptOf(text.range, text.source, MAX_EXCERPT_LENGTH) : undefined) ??
    label.excerpt;
  const offsets = isWholeFile(text.source) ? span : undefined;
  return { file, span: offsets, range, message, primary, excerpt };
}

/** An edit that does not fit its source is written as it came, for the fixer to refuse. */
function completeEdit(edit: FileEdit, lookup: Lookup): FileEdit {
  const [placed] = resolveEdits([edit], lookup, "utf-16") ?? [];
  if (!placed) return edit;
  const { file, text, oldText } = edit;
  const { span, range } = placed;
  return span ? { file, span, range, text, oldText } : { file, range, text, oldText };
}
