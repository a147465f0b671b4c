import { applyEdits, type Edit, type Span } from "@x/span";
import { printParseErrorCode, visit } from "jsonc-parser";
import { Source } from "../source/source.js";
import { explainJsonError } from "./json-slips.js";
import { duplicateKey, type Fault } from "./slips.js";
import { soundValue, toPathMap } from "./to-path-map.js";
import type { PathMap } from "./path-map.js";
import { LimitError, listOf, mappingOf, MAX_DEPTH, MAX_ERRORS, type TreeNode } from "./tree.js";
import { checkRounding, type ParseWarning } from "./warnings.js";

/** Which dialect of JSON to accept. */
export interface JsonMapOptions {
  /** Allows a comma before `]` or `}`, as `tsconfig.json` does. */
  readonly trailingCommas?: boolean | undefined;
  /** Makes a key that an object repeats an error. By default the later wins, as in `JSON.parse`. */
  readonly uniqueKeys?: boolean | undefined;
}

/** Each value costs some hundred bytes, so a file without a limit could exhaust the heap. */
const MAX_VALUES = 2_000_000;

/** An object or an array whose closing bracket has not been read yet. */
interface OpenCollection {
  readonly start: number;
  readonly children: Map<string, TreeNode> | TreeNode[];
  pendingKey?: { readonly name: string; readonly span: Span } | undefined;
}

/**
 * Parses JSON, with or without comments, keeping the place of each key and value. It does not
 * throw: syntax errors are in `errors`.
 *
 * @example
 * const label = parseJsonMap(source).find("/compilerOptions/target");
 */
export function parseJsonMap(source: Source, options?: JsonMapOptions): PathMap {
  const file = source.name;
  const problems: Fault[] = [];
  const warnings: ParseWarning[] = [];
  const comments: Span[] = [];
  /** After some errors, those that follow are only their echo. */
  let isDerailed = false;
  let previousEnd = 0;
  let lastClosedAt: number | undefined;
  const open: OpenCollection[] = [];
  let root: TreeNode | undefined;
  let values = 0;
  /** A comma that nothing has followed yet. */
  let comma: Span | undefined;

  const add = (span: Span, { value, children }: Pick<TreeNode, "value" | "children">): void => {
    if (++values > MAX_VALUES) throw new LimitError(span, `more than ${MAX_VALUES} values`);
    comma = undefined;
    previousEnd = span.end;
    const parent = open.at(-1);
    const node = { file, span, key: parent?.pendingKey?.span, value, children };
    if (!parent) root = node;
    else if (Array.isArray(parent.children)) parent.children.push(node);
    else if (parent.pendingKey) parent.children.set(parent.pendingKey.name, node);
  };
  const begin = (start: number, children: OpenCollection["children"]): void => {
    comma = undefined;
    if (open.push({ start, children }) > MAX_DEPTH) throw new LimitError(spanAt(start, 1));
  };
  const end = (offset: number, length: number): void => {
    const closed = open.pop();
    if (!closed) return;
    const { start, children } = closed;
    lastClosedAt = start;
    const content = Array.isArray(children) ? listOf(children) : mappingOf(children);
    add({ start, end: offset + length }, content);
  };

  try {
    visit(
      // A space in place of the byte order mark keeps every offset.
      source.text.replace(/^\ufeff/, " "),
      {
        onObjectBegin: (offset) => {
          begin(offset, new Map());
        },
        onArrayBegin: (offset) => {
          begin(offset, []);
        },
        onObjectEnd: end,
        onArrayEnd: end,
        onObjectProperty: (name, offset, length) => {
          comma = undefined;
          const parent = open.at(-1);
          const span = spanAt(offset, length);
          previousEnd = span.end;
          if (parent) parent.pendingKey = { name, span };
          const first =
            options?.uniqueKeys && parent?.children instanceof Map
              ? parent.children.get(name)
              : undefined;
          if (first && !isDerailed && problems.length < MAX_ERRORS)
            problems.push(duplicateKey(name, span, first.key));
        },
        onLiteralValue: (value: unknown, offset, length) => {
          const span = spanAt(offset, length);
          const rounded = warnings.length < MAX_ERRORS && checkRounding(value, span, source);
          if (rounded) warnings.push(rounded);
          add(span, { value });
        },
        onComment: (offset, length) => {
          comments.push(spanAt(offset, length));
        },
        onSeparator: (character, offset) => {
          comma = character === "," ? spanAt(offset, 1) : undefined;
        },
        onError: (code, offset, length) => {
          if (isDerailed || problems.length === MAX_ERRORS) return;
          const name = printParseErrorCode(code);
          // The parser ends a collection before it says that the closing bracket is missing.
          const openAt = name.startsWith("Close") ? lastClosedAt : open.at(-1)?.start;
          const scene = { source, previousEnd, comma, openAt };
          const [fault, recovers] = explainJsonError(name, spanAt(offset, length), scene);
          problems.push(fault);
          isDerailed = !recovers;
        },
      },
      { allowTrailingComma: options?.trailingCommas ?? false },
    );
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return toPathMap(source, "json", undefined, [error]);
  }
  const reread = (edits: readonly Edit[]): unknown =>
    soundValue(parseJsonMap(new Source(file, applyEdits(source.text, edits)), options));
  return toPathMap(source, "json", root, problems, { warnings, comments, reread });
}

function spanAt(offset: number, length: number): Span {
  return { start: offset, end: offset + length };
}
