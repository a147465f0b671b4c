/** What one node of a schema says of a value, in terms that all validators share. */
export interface Shape {
  readonly properties?: Readonly<Record<string, unknown>>;
  /** Keys that it names without giving them a schema, as `required` may. */
  readonly mentioned?: readonly string[];
  /** The patterns of the keys that it has schemas for. */
  readonly patterns?: readonly string[];
  /** The schemas for a key or an index that is not among the properties. */
  readonly others?: (key: string) => readonly unknown[];
  /** Schemas that apply to the same value: what a reference, a wrapper or an intersection stands for. */
  readonly parts?: readonly unknown[];
  /** Schemas of which only some apply. */
  readonly branches?: readonly unknown[];
  /** The only values that it allows. */
  readonly values?: readonly unknown[] | undefined;
  readonly format?: string | undefined;
  readonly description?: string | undefined;
  /** Whether it allows every value or none, and so gives a key no meaning. */
  readonly isBlank?: boolean;
  /** What it makes of a value before it checks it. */
  readonly transform?: ((value: unknown) => unknown) | undefined;
}

/** A lazy schema may make a new node each time, for ever. */
const MOST_NODES = 10_000;

/** A function that works out its answer for each node only once. */
function remembered<T>(answer: (node: unknown) => T): (node: unknown) => T {
  const answers = new Map<unknown, T>();
  return (node) => {
    const known = answers.get(node) ?? answer(node);
    answers.set(node, known);
    return known;
  };
}

/** Answers the questions about a schema that do not depend on any document. */
export class Outline {
  readonly root: unknown;
  readonly shapeOf: (node: unknown) => Shape;

  constructor(root: unknown, read: (node: unknown) => Shape) {
    this.root = root;
    this.shapeOf = remembered(read);
  }

  /** Some nodes with their parts, and with those of their branches that `choose` takes. */
  expand(
    direct: readonly unknown[],
    choose = (branches: readonly unknown[]): readonly unknown[] => branches,
  ): unknown[] {
    // A set visits what is added while it is iterated, each node once.
    const nodes = new Set(direct);
    for (const node of nodes) {
      if (node === undefined || nodes.size > MOST_NODES) continue;
      const { parts = [], branches = [] } = this.shapeOf(node);
      for (const next of [...parts, ...choose(branches)]) nodes.add(next);
    }
    nodes.delete(undefined);
    return [...nodes];
  }

  /** The keys that a node names itself. */
  readonly ownKeysOf: (node: unknown) => readonly string[] = remembered((node) => {
    const { properties = {}, mentioned = [] } = this.shapeOf(node);
    return [...Object.keys(properties), ...mentioned];
  });

  /** The keys that a node names, in any of its parts and branches. */
  readonly keysOf: (node: unknown) => ReadonlySet<string> = remembered(
    (node) => new Set(this.expand([node]).flatMap(this.ownKeysOf)),
  );

  /** For each key whose values a node lists whichever branch is taken, the shortest such list. */
  readonly listsOf: (node: unknown) => ReadonlyMap<string, readonly unknown[]> = remembered(
    (node) => {
      const shapesOf = (start: unknown): Shape[] =>
        this.expand([start], () => []).map(this.shapeOf);
      const lists = new Map<string, readonly unknown[]>();
      const properties = shapesOf(node).flatMap((shape) => Object.entries(shape.properties ?? {}));
      for (const [key, child] of properties) {
        for (const { values } of shapesOf(child)) {
          if (values && values.length < (lists.get(key)?.length ?? Infinity))
            lists.set(key, values);
        }
      }
      return lists;
    },
  );
}
