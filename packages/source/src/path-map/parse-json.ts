import type { Span } from "@x/span";
import { printParseErrorCode, visit } from "jsonc-parser";
import type { Source } from "../source.js";
import { toPathMap } from "./to-path-map.js";
import type { PathMap } from "./path-map.js";
import { LimitError, listOf, mappingOf, MAX_DEPTH, MAX_ERRORS, type TreeNode } from "./tree.js";

/** Which dialect of JSON to accept. */
export interface JsonMapOptions {
  /** Allows a comma before `]` or `}`, as `tsconfig.json` does. */
  readonly trailingCommas?: boolean | undefined;
}

/** Each value costs some hundred bytes, so a file without a limit could exhaust the heap. */
const MAX_VALUES = 2_000_000;

const MESSAGES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: "unexpected text; strings and keys need double quotes",
  InvalidNumberFormat: "invalid number",
  PropertyNameExpected: "expected a key in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected `:`",
  CommaExpected: "expected `,`",
  CloseBraceExpected: "expected `}`",
  CloseBracketExpected: "expected `]`",
  EndOfFileExpected: "expected the end of the file",
  UnexpectedEndOfComment: "unclosed comment",
  UnexpectedEndOfString: "unclosed string",
  UnexpectedEndOfNumber: "unfinished number",
  InvalidUnicode: "expected four hexadecimal digits after `\\u`",
  InvalidEscapeCharacter: "invalid escape in a string",
  InvalidCharacter: "a control character in a string must be escaped",
};

/** An object or an array whose closing bracket has not been read yet. */
interface OpenCollection {
  readonly start: number;
  readonly children: Map<string, TreeNode> | TreeNode[];
  pendingKey?: { readonly name: string; readonly span: Span } | undefined;
}

/**
 * Parses JSON, with or without comments, keeping the place of each key and value. It does not
 * throw: syntax errors are in `errors`. Of two equal keys the later wins, as in `JSON.parse`.
 */
export function parseJsonMap(source: Source, options?: JsonMapOptions): PathMap {
  const file = source.name;
  const problems: { span: Span; message: string }[] = [];
  const open: OpenCollection[] = [];
  let root: TreeNode | undefined;
  let values = 0;
  /** A comma that nothing has followed yet. */
  let comma: Span | undefined;

  const add = (span: Span, { value, children }: Pick<TreeNode, "value" | "children">): void => {
    if (++values > MAX_VALUES) throw new LimitError(span, `more than ${MAX_VALUES} values`);
    comma = undefined;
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
          if (parent) parent.pendingKey = { name, span: spanAt(offset, length) };
        },
        onLiteralValue: (value: unknown, offset, length) => {
          add(spanAt(offset, length), { value });
        },
        onSeparator: (character, offset) => {
          comma = character === "," ? spanAt(offset, 1) : undefined;
        },
        onError: (code, offset, length) => {
          if (problems.length === MAX_ERRORS) return;
          const closer = Array.isArray(open.at(-1)?.children) ? "]" : "}";
          if (comma && source.text[offset] === closer) {
            problems.push({ span: comma, message: `JSON allows no comma before \`${closer}\`` });
            return;
          }
          const message = MESSAGES[printParseErrorCode(code)] ?? "invalid JSON";
          problems.push({ span: spanAt(offset, length), message });
        },
      },
      { allowTrailingComma: options?.trailingCommas ?? false },
    );
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return toPathMap(source, undefined, [error]);
  }
  return toPathMap(source, root, problems);
}

function spanAt(offset: number, length: number): Span {
  return { start: offset, end: offset + length };
}
