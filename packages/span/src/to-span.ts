import type { Span } from "./types.js";

/** A node of Babel or ESTree, whose types make the offsets optional. */
interface EstreeNode {
  readonly type: string;
  readonly start?: number | null | undefined;
  readonly end?: number | null | undefined;
  readonly range?: readonly [number, number] | undefined;
}

interface TypeScriptNode {
  readonly pos: number;
  readonly end: number;
  getStart(): number;
}

interface TreeSitterNode {
  readonly startIndex: number;
  readonly endIndex: number;
}

/** A span, or a node or token of acorn, Babel, ESLint, TypeScript or tree-sitter. */
export type SpanLike =
  | Span
  | { readonly range: readonly [number, number] }
  | EstreeNode
  | TypeScriptNode
  | TreeSitterNode;

/**
 * The offsets of a span or a node, as a fresh object that keeps no node alive. It never throws: a
 * node that was built rather than parsed gives `NaN` at both ends, which no edit accepts.
 */
export function toSpan(spanLike: SpanLike): Span {
  if ("startIndex" in spanLike) return { start: spanLike.startIndex, end: spanLike.endIndex };
  if ("getStart" in spanLike) return fromTypeScript(spanLike);
  // ESLint's parsers promise only `range`, and some leave a stale `start` beside it.
  const { range, start, end }: Omit<EstreeNode, "type"> = spanLike;
  return { start: range?.[0] ?? start ?? NaN, end: range?.[1] ?? end ?? NaN };
}

function fromTypeScript(node: TypeScriptNode): Span {
  if (node.pos < 0) return { start: NaN, end: NaN };
  try {
    return { start: node.getStart(), end: node.end };
  } catch {
    // Without parent pointers a node cannot reach its text to skip the comments before it.
    return { start: node.pos, end: node.end };
  }
}
