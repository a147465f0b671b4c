import type { Span } from "@x/span";

/** The deepest that collections may nest. The parsers recurse, so there has to be a limit. */
export const MAX_DEPTH = 256;

/** How many syntax errors of one document are kept. A file in another language has one a word. */
export const MAX_ERRORS = 1000;

/** A value of a document, and where it was written. */
export interface TreeNode {
  readonly file: string;
  readonly span: Span;
  /** Absent for the root and for the items of a list. */
  readonly key?: Span | undefined;
  readonly value: unknown;
  /** The members of a mapping, or the items of a list under their indexes. */
  readonly children?: ReadonlyMap<string, TreeNode> | undefined;
  /** Where TOML writes the name of a table again. */
  readonly repeatedKeys?: readonly Span[] | undefined;
  /** For an alias, where its value was written. */
  readonly written?: Span | undefined;
  readonly use?: Use | undefined;
  /** Whether the caller's function for a tag made its value. */
  readonly isComputed?: boolean | undefined;
  /** Whether it stands for a document with nothing in it. */
  readonly isEmpty?: boolean | undefined;
}

/** A place that brings in a value from elsewhere: an alias, a merge key, or another file. */
export interface Use {
  readonly how: "alias" | "merge" | "layer" | "override";
  readonly file: string;
  readonly span: Span;
}

/** The content of a list. */
export function listOf(items: readonly TreeNode[]): Pick<TreeNode, "value" | "children"> {
  return {
    value: items.map((item) => item.value),
    children: new Map(items.map((item, index) => [String(index), item])),
  };
}

/** The content of a mapping. */
export function mappingOf(
  children: ReadonlyMap<string, TreeNode>,
): Pick<TreeNode, "value" | "children"> {
  // `fromEntries` defines its keys instead of assigning them, so `__proto__` is an ordinary one.
  const value = Object.fromEntries(Array.from(children, ([key, child]) => [key, child.value]));
  return { value, children };
}

/** The members of a node that is a mapping. */
export function membersOf(node: TreeNode | undefined): TreeNode["children"] {
  return Array.isArray(node?.value) ? undefined : node?.children;
}

/** Merges mappings member by member. Anything else in `later` replaces what came before. */
export function mergeTrees(earlier: TreeNode | undefined, later: TreeNode): TreeNode {
  const before = membersOf(earlier);
  const after = membersOf(later);
  const useAt = ({ file, key, span }: TreeNode, how: Use["how"]): Use => {
    return { how, file, span: key ?? { start: span.start, end: span.start } };
  };
  if (!before || !after)
    return earlier ? { ...later, use: later.use ?? useAt(earlier, "override") } : later;
  const members = new Map<string, TreeNode>();
  for (const [key, member] of before)
    members.set(key, { ...member, use: member.use ?? useAt(later, "layer") });
  for (const [key, member] of after) members.set(key, mergeTrees(before.get(key), member));
  return { ...later, ...mappingOf(members) };
}

/** Ends a parse that has passed a limit. It becomes an entry of `errors`, and never escapes. */
export class LimitError extends Error {
  override readonly name = "LimitError";
  readonly span: Span;

  constructor(span: Span, message = `nested more than ${MAX_DEPTH} levels deep`) {
    super(message);
    this.span = span;
  }
}
