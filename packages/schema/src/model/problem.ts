/** The keys and indexes that lead to a value. */
export type Path = readonly string[];

interface Located {
  readonly path: Path;
  /** A message that the schema's author wrote, which is kept word for word. */
  readonly custom?: string | undefined;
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
}

/** The key that `path` ends in is not allowed. */
export interface UnknownKey extends Located {
  readonly kind: "unknown";
  /** The key that was probably meant. */
  readonly meant?: string | undefined;
  /** Whether that may only be because a part of the schema that knows the key has failed. */
  readonly mayBeEcho?: boolean;
}

/** Any other fault of a value, or of its key. */
export interface BrokenRule extends Located {
  readonly kind: "rule";
  /** Goes on from the value's name if it starts with `must`, and otherwise stands alone. */
  readonly text: string;
  readonly isAboutKey?: boolean;
  /** What else would have been right, for a union in which no branch stands out. */
  readonly alternatives?: readonly Mistake[];
}

/** The value fits none of several branches. */
export interface FailedUnion extends Located {
  readonly kind: "union";
  readonly branches: readonly (readonly Problem[])[];
}

export type Mistake = Mismatch | MissingKey | UnknownKey | BrokenRule;

/** One thing that a validator objects to, in terms that all validators share. */
export type Problem = Mistake | FailedUnion;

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
