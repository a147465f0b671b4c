/** The keys and indexes that lead to a value. */
export type Path = readonly string[];

/** A value that an `if` looks at. */
export interface Condition {
  readonly path: Path;
  /** Whether its value counts, and not only that it is there. */
  readonly testsValue: boolean;
  /** The values that it is compared with. */
  readonly values: readonly unknown[];
  /** Whether the mistake comes from a `then` whose `if` holds when this key is absent. */
  readonly holdsIfAbsent?: boolean;
}

interface Located {
  readonly path: Path;
  /** A message that the schema's author wrote, which is kept word for word. */
  readonly custom?: string | undefined;
  /** What the `if` looked at, where this comes from a `then` or an `else`. */
  readonly dependsOn?: readonly Condition[] | undefined;
  /** Set if the schema transformed the value at `path`: the way from the result to the fault. */
  readonly transformed?: Path | undefined;
}

/** The value is of none of these types, and is none of these values. */
export interface Mismatch extends Located {
  readonly kind: "mismatch";
  /** JSON Schema's names for them. */
  readonly types: readonly string[];
  readonly values: readonly unknown[];
}

/** The object at `path` needs one of these keys. */
export interface MissingKey extends Located {
  readonly kind: "missing";
  readonly keys: readonly string[];
  /** Whether it needs all of them. */
  readonly needsAll?: boolean | undefined;
  /** The key beside it that makes it necessary. */
  readonly neededBy?: string | undefined;
}

/** The object at `path` has keys that exclude each other. */
export interface Conflict extends Located {
  readonly kind: "conflict";
  readonly keys: readonly string[];
}

/** The key that `path` ends in is not allowed. */
export interface UnknownKey extends Located {
  readonly kind: "unknown";
  /** The key that was probably meant. */
  readonly meant?: string | undefined;
  /** Whether that may only be because a part of the schema that knows the key has failed. */
  readonly mayBeEcho?: boolean;
  /** What the name of a key must be like here. It starts with `must`. */
  readonly demand?: string | undefined;
  /** The names that are allowed, where the validator lists them. */
  readonly allowed?: readonly string[] | undefined;
}

/** Any other fault of a value, or of its key. */
export interface BrokenRule extends Located {
  readonly kind: "rule";
  /** Goes on from the value's name if it starts with `must`, and otherwise stands alone. */
  readonly text: string;
  readonly isAboutKey?: boolean;
  /** What a `not` or a `false` rules out: that the key is there at all, or this value of it. */
  readonly forbids?: "key" | "value" | undefined;
  /** For a list that lacks a certain item, how its items differ from that. */
  readonly unfitItems?: readonly Mismatch[] | undefined;
  /** What else would have been right, for a union in which no branch stands out. */
  readonly alternatives?: readonly Mistake[];
}

/** The value fits none of several branches. */
export interface FailedUnion extends Located {
  readonly kind: "union";
  readonly branches: readonly (readonly Problem[])[];
  /** The schema of each branch, where the validator tells. */
  readonly nodes?: readonly unknown[] | undefined;
}

/** The problems of a `then` or an `else`. */
export interface Conditional {
  readonly kind: "conditional";
  readonly conditions: readonly Condition[];
  readonly problems: readonly Problem[];
}

export type Mistake = Mismatch | MissingKey | UnknownKey | Conflict | BrokenRule;

/** One thing that a validator objects to, in terms that all validators share. */
export type Problem = Mistake | FailedUnion | Conditional;

export const wrongType = (path: Path, types: readonly string[]): Mismatch => ({
  kind: "mismatch",
  path,
  types,
  values: [],
});
export const wrongValue = (path: Path, values: readonly unknown[]): Mismatch => ({
  kind: "mismatch",
  path,
  types: [],
  values,
});

export function keyOfPath(path: Path): string {
  return JSON.stringify(path);
}

export const parentOf = (path: Path): Path => path.slice(0, -1);
export const lastKeyOf = (path: Path): string => path.at(-1) ?? "";

/** Whether a path leads to `outer`, or to something in it. */
export function isWithin(path: Path, outer: Path): boolean {
  return outer.every((key, depth) => path[depth] === key);
}

/** The keys of the paths that lead to any of these, and of these themselves. */
export function keysOnTheWay(paths: readonly Path[]): Set<string> {
  const keys = new Set<string>();
  for (const path of paths) {
    for (let depth = path.length; depth >= 0; depth--) {
      const key = keyOfPath(path.slice(0, depth));
      if (keys.has(key)) break;
      keys.add(key);
    }
  }
  return keys;
}

const UNITS: Partial<Record<string, string>> = {
  string: "character",
  array: "item",
  set: "item",
  object: "key",
};

/** A rule on a number, or on the size of a string, a list or an object. */
export function outOfBounds(
  path: Path,
  comparison: string,
  limit: number | bigint,
  type = "number",
): BrokenRule {
  const words =
    { ">=": "at least", "<=": "at most", ">": "more than", "<": "less than" }[comparison] ??
    "exactly";
  const unit = UNITS[type];
  if (!unit) return { kind: "rule", path, text: `must be ${words} ${limit}` };
  if (comparison === ">=" && limit === 1) return { kind: "rule", path, text: "must not be empty" };
  return {
    kind: "rule",
    path,
    text: `must have ${words} ${limit} ${unit}${limit === 1 ? "" : "s"}`,
  };
}
