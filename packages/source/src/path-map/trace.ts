import type { Edit, Span } from "@x/span";
import type { Source } from "../source/source.js";
import type { TreeNode, Use } from "./tree.js";

export type DataLanguage = "json" | "yaml" | "toml";

/** What a map keeps for the packages beside it. */
export interface Tree {
  readonly root: TreeNode;
  readonly files: ReadonlyMap<string, { readonly source: Source; readonly language: DataLanguage }>;
  /** The comments of the whole file, with their `#` or `//`. A merged map has none. */
  readonly comments?: readonly Span[] | undefined;
  /** The values that an alias stands for. */
  readonly shared?: ReadonlySet<Span> | undefined;
  /** The document's value after some edits, or `undefined` if it would not parse. */
  readonly reread?: ((edits: readonly Edit[]) => unknown) | undefined;
}

/** The key of a map's tree. It is registered, so that a map from another installed copy works too. */
export const TREE: symbol = /* @__PURE__ */ Symbol.for("x.PathMap.tree");

export function treeOf(map: object): Tree {
  const tree = (map as Partial<Record<symbol, Tree>> | undefined)?.[TREE];
  if (tree) return tree;
  throw new TypeError("expected a map from parseYamlMap, parseJsonMap or parseTomlMap");
}

/** Where a value was written, and how it got to a path. */
export interface Trace {
  readonly source: Source;
  readonly language: DataLanguage;
  readonly value: unknown;
  readonly span: Span;
  /** Each place where its key is written. TOML repeats the name of a table. */
  readonly keys: readonly Span[];
  /** The last of the aliases and merges on the way, if there were any. */
  readonly use: Use | undefined;
  /** Whether it is an alias itself, so that its key stands apart from it. */
  readonly isAlias: boolean;
  /** Whether a tag made the value, so that it is not what is written. */
  readonly isComputed: boolean;
  /** Whether an alias repeats it, its key or something that holds it. */
  readonly isShared: boolean;
  /** How many keys of the path were there. */
  readonly depth: number;
}

/** Follows a path as far as it goes. */
export function traceOf(map: object, path: readonly string[]): Trace {
  const { root, files, shared } = treeOf(map);
  let isShared = false;
  let node = root;
  let use: Use | undefined;
  let depth = 0;
  for (let child; depth < path.length && (child = node.children?.get(path[depth] ?? "")); depth++) {
    node = child;
    isShared ||= [node.span, node.key].some((span) => span && shared?.has(span));
    // The outermost alias is the one that the reader of this path wrote.
    use = use?.how === "alias" || use?.how === "merge" ? use : (node.use ?? use);
  }
  const file = files.get(node.file);
  if (!file) throw new TypeError(`the map has no text for ${node.file}`);
  const keys = node.key ? [node.key, ...(node.repeatedKeys ?? [])] : [];
  return {
    ...file,
    value: node.value,
    span: node.written ?? node.span,
    keys,
    use,
    isAlias: !!node.written,
    isComputed: !!node.isComputed,
    isShared: isShared || use?.how === "alias" || use?.how === "merge",
    depth,
  };
}
