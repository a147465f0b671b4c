import { isMapping, memberOf } from "../model/loose.js";
import type { Path } from "../model/problem.js";

/** What one node of a schema says of a value, in terms that all validators share. */
export interface Shape {
  readonly properties?: Readonly<Record<string, unknown>>;
  /** The schemas for a key or an index that is not among the properties. */
  readonly others?: (key: string) => readonly unknown[];
  /** Schemas that apply to the same value: what a reference, a wrapper or an intersection stands for. */
  readonly parts?: readonly unknown[];
  /** Schemas of which only some apply. */
  readonly branches?: readonly unknown[];
  /** The only values that it allows. */
  readonly values?: readonly unknown[] | undefined;
  readonly description?: string | undefined;
}

/** Answers questions about a schema, at the paths of one document. */
export class Shapes {
  readonly #read: (node: unknown) => Shape;
  readonly #root: unknown;
  readonly #data: unknown;
  readonly #shapes = new Map<unknown, Shape>();
  readonly #nodes = new Map<string, unknown[]>();

  constructor(root: unknown, data: unknown, read: (node: unknown) => Shape) {
    this.#root = root;
    this.#data = data;
    this.#read = read;
  }

  /** The keys that the object at a path may have. */
  keysAt(path: Path): string[] {
    return [
      ...new Set(
        this.nodesAt(path).flatMap((node) => Object.keys(this.#shapeOf(node).properties ?? {})),
      ),
    ];
  }

  /** The values that any branch lists for a path. */
  valuesAt(path: Path): unknown[] {
    return this.nodesAt(path).flatMap((node) => this.#shapeOf(node).values ?? []);
  }

  descriptionAt(path: Path): string | undefined {
    return this.nodesAt(path)
      .map((node) => this.#shapeOf(node).description)
      .find(Boolean);
  }

  /** Every node that may apply at a path, the outermost first. */
  nodesAt(path: Path): readonly unknown[] {
    const id = JSON.stringify(path);
    const known = this.#nodes.get(id);
    if (known) return known;
    const key = path.at(-1);
    const direct =
      key === undefined
        ? [this.#root]
        : this.nodesAt(path.slice(0, -1)).flatMap((node) => this.#childrenOf(node, key));
    const nodes = this.#expand(direct, path.reduce(memberOf, this.#data));
    this.#nodes.set(id, nodes);
    return nodes;
  }

  #shapeOf(node: unknown): Shape {
    const shape = this.#shapes.get(node) ?? this.#read(node);
    this.#shapes.set(node, shape);
    return shape;
  }

  #childrenOf(node: unknown, key: string): readonly unknown[] {
    const { properties, others } = this.#shapeOf(node);
    const own = memberOf(properties, key);
    return own === undefined ? (others?.(key) ?? []) : [own];
  }

  /** With a value, the branches that its discriminator rules out are left out, unless all are. */
  #expand(direct: readonly unknown[], value: unknown, takesBranches = true): unknown[] {
    // A set visits what is added while it is iterated, each node once.
    const nodes = new Set(direct);
    for (const node of nodes) {
      const { parts = [], branches = [] } = this.#shapeOf(node);
      const possible = takesBranches
        ? branches.filter((branch) => !this.#isRuledOut(branch, value))
        : [];
      const taken = possible.length > 0 || !takesBranches ? possible : branches;
      // A lazy schema may make a new node each time, for ever.
      for (const next of nodes.size < 10_000 ? [...parts, ...taken] : [])
        if (next !== undefined) nodes.add(next);
    }
    return [...nodes];
  }

  #isRuledOut(branch: unknown, value: unknown): boolean {
    if (!isMapping(value)) return false;
    return this.#expand([branch], undefined, false).some((node) =>
      Object.entries(this.#shapeOf(node).properties ?? {}).some(([key, child]) => {
        if (!Object.hasOwn(value, key)) return false;
        const lists = this.#expand([child], undefined, false).map(
          (each) => this.#shapeOf(each).values,
        );
        return lists.some((values) => values?.length === 1 && values[0] !== value[key]);
      }),
    );
  }
}
