import { applyEdits, shift as shifted, type Span } from "@x/span";
import { isScalar, type Document } from "yaml";
import { Source } from "../source/source.js";
import { composeYaml, type Sidelines } from "./compose-yaml.js";
import { soundValue, toPathMap } from "./to-path-map.js";
import type { Extras, PathMap } from "./path-map.js";
import type { Fault } from "./slips.js";
import { LimitError, MAX_ERRORS, type TreeNode } from "./tree.js";
import { explainYamlErrors } from "./yaml-slips.js";
import { warnOfTags, type YamlTags } from "./yaml-tags.js";
import { YamlTreeBuilder } from "./yaml-tree.js";

/** How to read YAML. */
export interface YamlMapOptions {
  /** What your own tags mean. Any other tag that YAML does not define is dropped, with a warning. */
  readonly tags?: YamlTags | undefined;
  /** YAML's keys are always unique. With this in common, `parseJsonMap` fits this function's type. */
  readonly uniqueKeys?: true | undefined;
}

interface ParsedDocument {
  readonly start: number;
  readonly root?: TreeNode | undefined;
  readonly problems: readonly Fault[];
  readonly extras?: Extras | undefined;
}

/**
 * Parses a YAML file of one document, keeping the place of each key and value. It does not throw:
 * syntax errors are in `errors`, and a second document is one.
 *
 * @example
 * const label = parseYamlMap(source).find("jobs.build.steps[0]");
 */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- an index does not fit the options
export function parseYamlMap(source: Source, options?: YamlMapOptions): PathMap;
/** So that `sources.map(parseYamlMap)` compiles, though it passes an index. */
export function parseYamlMap(source: Source): PathMap;
export function parseYamlMap(source: Source, options?: YamlMapOptions): PathMap {
  const [first, ...rest] = parseDocuments(source, options);
  const problems = [...(first?.problems ?? [])];
  const second = rest.find(({ root, problems }) => root ?? problems.length > 0);
  if (second) {
    const span = source.lineSpan(source.lineAt(second.start));
    problems.push({ span, message: "expected one document, but a second starts here" });
  }
  return toPathMap(source, "yaml", first?.root, problems, first?.extras);
}

/** Like `parseYamlMap`, with a map for each document of the file. There is always at least one. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- an index does not fit the options
export function parseYamlMaps(source: Source, options?: YamlMapOptions): PathMap[];
/** So that `sources.flatMap(parseYamlMaps)` compiles, though it passes an index. */
export function parseYamlMaps(source: Source): PathMap[];
export function parseYamlMaps(source: Source, options?: YamlMapOptions): PathMap[] {
  return parseDocuments(source, options).map(({ root, problems, extras }) =>
    toPathMap(source, "yaml", root, problems, extras),
  );
}

function parseDocuments(source: Source, options: YamlMapOptions | undefined): ParsedDocument[] {
  // The library takes a lone CR for text, though YAML says that it ends a line.
  const shift = source.lineSpan(1).start;
  const text = source.text.slice(shift).replace(/\r(?!\n)/g, "\n");
  const tags = options?.tags ?? {};
  const builder = new YamlTreeBuilder(source, shift, tags);
  const sidelines: Sidelines = { comments: [], droppedTags: [] };
  const documents: ParsedDocument[] = [];
  // A document's directives, such as `%YAML 1.1`, lie before its own range.
  let previousEnd = 0;
  try {
    for (const document of composeYaml(text, shift, sidelines)) {
      const { contents, range } = document;
      const span = shifted({ start: range[0], end: range[2] }, shift);
      const built = contents && !isEmpty(document) ? builder.build(contents) : undefined;
      const { faults, isDerailed } = explainYamlErrors(document, text);
      const problems = faults.map((fault) => ({ ...fault, span: shifted(fault.span, shift) }));
      const all = [...problems, ...(isDerailed ? [] : (built?.problems ?? []))];

      // The composer is a document ahead, so the later tags stay for the next turn.
      const dropped = sidelines.droppedTags.filter(({ start }) => start < span.end);
      sidelines.droppedTags = sidelines.droppedTags.filter(({ start }) => start >= span.end);
      const warnings = [
        ...warnOfTags(dropped, builder.blanks, source, tags),
        ...(built?.warnings ?? []),
      ]
        .sort((a, b) => a.labels[0].span.start - b.labels[0].span.start)
        .slice(0, MAX_ERRORS);
      const extras = {
        warnings,
        comments: sidelines.comments,
        shared: new Set(built && builder.shared),
        reread: rereader(source, { start: previousEnd, end: span.end }, options),
      };
      documents.push({ start: span.start, root: built?.root, problems: all, extras });
      previousEnd = span.end;
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    documents.push({ start: error.span.start, problems: [error] });
  }
  return documents;
}

/** Only the document's own text is read again, so a long stream is not parsed once for each. */
function rereader(
  source: Source,
  span: Span,
  options: YamlMapOptions | undefined,
): Extras["reread"] {
  return (edits) => {
    const grown = edits.reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);
    const text = applyEdits(source.text, edits).slice(span.start, span.end + grown);
    return soundValue(parseYamlMap(new Source(source.name, text), options));
  };
}

function isEmpty({ contents }: Document.Parsed): boolean {
  return isScalar(contents) && contents.value === null && contents.source === "";
}
