import type { SourceLabel } from "../source/source.js";
import { follow, type KeyPath } from "./follow.js";
import { TREE, treeOf, type Tree } from "./trace.js";
import { mergeTrees, type TreeNode } from "./tree.js";
import type { ParseWarning } from "./warnings.js";

/** What `PathMap.find` points at. */
export interface FindOptions {
  /** Default: `value`. The root and the items of a list have no key, and give their value. */
  readonly part?: "key" | "value" | undefined;
  /** For a path that is not there, gives its nearest ancestor that is. */
  readonly nearest?: boolean | undefined;
}

/** A syntax error, in the shape of a diagnostic: it can be collected or rendered as it is. */
export interface SyntaxProblem {
  readonly severity: "error";
  readonly message: string;
  /** What must change, and then any place that goes with it. */
  readonly labels: readonly [SourceLabel, ...SourceLabel[]];
}

/** What a parser found beside the values and the errors. */
export interface Extras extends Pick<Tree, "comments" | "shared" | "reread"> {
  readonly warnings?: readonly ParseWarning[] | undefined;
}

/** A parsed document that knows where each of its keys and values was written. */
export class PathMap {
  /** The document as plain data: as much as could be read, and `null` for an empty one of YAML. */
  readonly value: unknown;
  /** The syntax errors, in the order of the text. */
  readonly errors: readonly SyntaxProblem[];
  /** What parsed, but may not mean what it says: a tag that was dropped, or a rounded integer. */
  readonly warnings: readonly ParseWarning[];
  readonly #root: TreeNode;

  constructor(
    root: TreeNode,
    errors: readonly SyntaxProblem[],
    files: Tree["files"] = new Map(),
    { warnings = [], ...rest }: Extras = {},
  ) {
    Object.defineProperty(this, TREE, { value: { root, files, ...rest } satisfies Tree });
    this.value = root.value;
    this.errors = errors;
    this.warnings = warnings;
    this.#root = root;
  }

  /** The place of the value or the key at a path. With `nearest` there always is one. */
  find(path: KeyPath, options: FindOptions & { readonly nearest: true }): SourceLabel;
  find(path: KeyPath, options?: FindOptions): SourceLabel | undefined;
  find(path: KeyPath, options?: FindOptions): SourceLabel | undefined {
    const { node, isExact } = follow(this.#root, path);
    if (!isExact && !options?.nearest) return undefined;
    return { file: node.file, span: options?.part === "key" ? (node.key ?? node.span) : node.span };
  }

  /** The path of every value but the root, each before those inside it. */
  paths(): (string | number)[][] {
    const paths: (string | number)[][] = [];
    const visit = (node: TreeNode, prefix: readonly (string | number)[]): void => {
      for (const [key, child] of node.children ?? []) {
        const path = [...prefix, Array.isArray(node.value) ? Number(key) : key];
        paths.push(path);
        visit(child, path);
      }
    };
    visit(this.#root, []);
    return paths;
  }

  /**
   * A new map with another document laid over this one. Mappings merge key by key, other values
   * and whole lists are replaced, and an empty document changes nothing.
   */
  merge(later: PathMap): PathMap {
    const other = treeOf(later);
    const root = other.root.isEmpty ? this.#root : mergeTrees(this.#root, other.root);
    const files = new Map([...treeOf(this).files, ...other.files]);
    // A map from an older copy of this package has no warnings.
    const warnings = [...this.warnings, ...((later as Partial<PathMap>).warnings ?? [])];
    return new PathMap(root, [...this.errors, ...later.errors], files, { warnings });
  }
}
