import { copyOf } from "../model/data.js";
import { isMapping, memberOf } from "../model/loose.js";
import type { Path } from "../model/problem.js";
import { matches } from "./json-schema.js";
import type { Outline, Shape } from "./outline.js";

/** What a schema says of one value of a document. */
export class Spot {
  readonly value: unknown;
  /** Every node that may apply, the outermost first. */
  readonly nodes: readonly unknown[];
  readonly #outline: Outline;
  readonly #parent: { readonly spot: Spot; readonly key: string } | undefined;
  readonly #children = new Map<string, Spot>();
  #keys: ReadonlySet<string> | undefined;
  #unusedKeys: readonly string[] | undefined;
  #seen: { readonly value: unknown } | undefined;

  /** The branches that a discriminator in `value` rules out are left out, unless all are. */
  constructor(
    outline: Outline,
    value: unknown,
    direct: readonly unknown[] = [outline.root],
    parent?: { readonly spot: Spot; readonly key: string },
  ) {
    this.#outline = outline;
    this.#parent = parent;
    this.value = value;
    this.nodes = outline.expand(direct, (branches) => {
      const possible = branches.filter((branch) => !this.#rulesOut(branch));
      return possible.length > 0 ? possible : branches;
    });
  }

  child(key: string): Spot {
    const known = this.#children.get(key);
    if (known) return known;
    const direct = this.#shapes.flatMap(({ properties, others }) => {
      const own = memberOf(properties, key);
      return own === undefined ? (others?.(key) ?? []) : [own];
    });
    const child = new Spot(this.#outline, memberOf(this.value, key), direct, { spot: this, key });
    this.#children.set(key, child);
    return child;
  }

  at(path: Path): Spot {
    return path.reduce<Spot>((spot, key) => spot.child(key), this);
  }

  /** The keys that the schema names for this object. */
  get keys(): ReadonlySet<string> {
    return (this.#keys ??= new Set(this.nodes.flatMap(this.#outline.ownKeysOf)));
  }

  /** Those of the keys that the object does not have. */
  get unusedKeys(): readonly string[] {
    return (this.#unusedKeys ??= [...this.keys].filter(
      (key) => memberOf(this.value, key) === undefined,
    ));
  }

  /** The values that any branch lists. */
  get values(): unknown[] {
    return this.#shapes.flatMap(({ values }) => values ?? []);
  }

  get patterns(): string[] {
    return [...new Set(this.#shapes.flatMap(({ patterns }) => patterns ?? []))];
  }

  get formats(): string[] {
    return this.#shapes.flatMap(({ format }) => format ?? []);
  }

  get description(): string | undefined {
    return this.#shapes.find(({ description }) => description)?.description;
  }

  /** Whether a key that the schema does not name has a meaning all the same, as in a map of names. */
  welcomes(key: string): boolean {
    const isMeaningful = (node: unknown): boolean =>
      node !== undefined && !this.#outline.shapeOf(node).isBlank;
    return this.#shapes.some(
      ({ patterns = [], others }) =>
        patterns.some((pattern) => matches(pattern, key)) || others?.(key).some(isMeaningful),
    );
  }

  /** The value that the schema checks here, after any transforms on the way to it. */
  get seen(): unknown {
    if (this.#seen) return this.#seen.value;
    const given = this.#parent ? memberOf(this.#parent.spot.seen, this.#parent.key) : this.value;
    const transform = this.#shapes.find((shape) => shape.transform)?.transform;
    this.#seen = { value: transform ? transformed(given, transform) : given };
    return this.#seen.value;
  }

  get #shapes(): Shape[] {
    return this.nodes.map(this.#outline.shapeOf);
  }

  #rulesOut(branch: unknown): boolean {
    const { value } = this;
    if (!isMapping(value)) return false;
    return [...this.#outline.listsOf(branch)].some(
      ([key, values]) =>
        values.length === 1 && Object.hasOwn(value, key) && values[0] !== value[key],
    );
  }
}

function transformed(value: unknown, transform: (value: unknown) => unknown): unknown {
  try {
    const result = transform(copyOf(value));
    if (!(result instanceof Promise)) return result;
    // Nobody will wait for it, and its rejection must not end the process.
    result.catch(() => undefined);
  } catch {
    // The validator never gave it this value, having refused it before.
  }
  return value;
}

/** Some data, and what a schema says of it. */
export interface Document {
  readonly data: unknown;
  readonly outline: Outline;
  readonly root: Spot;
  /** The same schema with no branch ruled out. */
  readonly anyBranch: Spot;
}

export function documentOf(data: unknown, outline: Outline): Document {
  return { data, outline, root: new Spot(outline, data), anyBranch: new Spot(outline, undefined) };
}
