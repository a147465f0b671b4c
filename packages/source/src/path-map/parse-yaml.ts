import { shift as shifted } from "@x/span";
import { isScalar, type Document } from "yaml";
import type { Source } from "../source/source.js";
import { composeYaml } from "./compose-yaml.js";
import { toPathMap } from "./to-path-map.js";
import type { PathMap } from "./path-map.js";
import type { Fault } from "./slips.js";
import { LimitError, type TreeNode } from "./tree.js";
import { explainYamlErrors } from "./yaml-slips.js";
import { YamlTreeBuilder } from "./yaml-tree.js";

interface ParsedDocument {
  readonly start: number;
  readonly root?: TreeNode | undefined;
  readonly problems: readonly Fault[];
}

/**
 * Parses a YAML file of one document, keeping the place of each key and value. It does not throw:
 * syntax errors are in `errors`, and a second document is one.
 *
 * @example
 * const label = parseYamlMap(source).find("jobs.build.steps[0]");
 */
export function parseYamlMap(source: Source): PathMap {
  const [first, ...rest] = parseDocuments(source);
  const problems = [...(first?.problems ?? [])];
  const second = rest.find(({ root, problems }) => root ?? problems.length > 0);
  if (second) {
    const span = source.lineSpan(source.lineAt(second.start));
    problems.push({ span, message: "expected one document, but a second starts here" });
  }
  return toPathMap(source, "yaml", first?.root, problems);
}

/** Like `parseYamlMap`, with a map for each document of the file. There is always at least one. */
export function parseYamlMaps(source: Source): PathMap[] {
  return parseDocuments(source).map(({ root, problems }) =>
    toPathMap(source, "yaml", root, problems),
  );
}

function parseDocuments(source: Source): ParsedDocument[] {
  // The library takes a lone CR for text, though YAML says that it ends a line.
  const shift = source.lineSpan(1).start;
  const text = source.text.slice(shift).replace(/\r(?!\n)/g, "\n");
  const builder = new YamlTreeBuilder(source, shift);
  const documents: ParsedDocument[] = [];
  try {
    for (const document of composeYaml(text, shift)) {
      const { contents, range } = document;
      const built = contents && !isEmpty(document) ? builder.build(contents) : undefined;
      const { faults, isDerailed } = explainYamlErrors(document, text);
      const problems = faults.map((fault) => ({ ...fault, span: shifted(fault.span, shift) }));
      const all = [...problems, ...(isDerailed ? [] : (built?.problems ?? []))];
      documents.push({ start: range[0] + shift, root: built?.root, problems: all });
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    documents.push({ start: error.span.start, problems: [error] });
  }
  return documents;
}

function isEmpty({ contents }: Document.Parsed): boolean {
  return isScalar(contents) && contents.value === null && contents.source === "";
}
