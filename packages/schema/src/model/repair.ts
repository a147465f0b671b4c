import { copyOf, DEEPEST, isContainer, setMember, type Container } from "./data.js";
import { memberOf } from "./loose.js";
import { lastKeyOf, parentOf, type Path } from "./problem.js";

/** The key that `path` ends in gets another name. */
export interface Rename {
  readonly kind: "rename";
  readonly path: Path;
  readonly to: string;
}

/** The value at `path` becomes another. */
export interface Replace {
  readonly kind: "replace";
  readonly path: Path;
  readonly value: unknown;
  readonly why: "slip" | "quoted" | "unquoted";
}

/** The key that `path` ends in, and some beside it, go to another object, which need not be there yet. */
export interface Move {
  readonly kind: "move";
  readonly path: Path;
  /** All that move, in the order of the object. */
  readonly keys: readonly string[];
  readonly to: Path;
  /** How unlikely that object is, beside the others that could take the keys. */
  readonly doubt: number;
}

/** The members of the object at `path` take the place of its key. */
export interface Unwrap {
  readonly kind: "unwrap";
  readonly path: Path;
}

/** A change to the data that may be what its author meant. */
export type Repair = Rename | Replace | Move | Unwrap;

/** Where the repaired value ends up. */
export function targetOf(repair: Rename | Replace): Path {
  return repair.kind === "rename" ? [...parentOf(repair.path), repair.to] : repair.path;
}

/** A copy of the data, with some repairs made. */
export function repaired(data: unknown, repairs: readonly Repair[]): unknown {
  const top = { root: copyOf(data) };
  const containerAt = (path: Path): Container | undefined => {
    let container: unknown = top;
    for (const key of path) container = isContainer(container) && memberOf(container, key);
    // Anything else is still the caller's own.
    return isContainer(container) && path.length < DEEPEST ? container : undefined;
  };
  const deepestFirst = [...repairs].sort((a, b) => b.path.length - a.path.length);
  for (const repair of deepestFirst) {
    const path = ["root", ...repair.path];
    const holder = containerAt(parentOf(path));
    const key = lastKeyOf(path);
    if (!holder) continue;
    if (repair.kind === "replace") setMember(holder, key, repair.value);
    else if (repair.kind === "rename") setMember(holder, repair.to, take(holder, key));
    else if (repair.kind === "unwrap") unwrap(holder, key);
    else
      move(
        holder,
        repair.keys,
        containerAt(parentOf(["root", ...repair.to])),
        repair.to.at(-1) ?? "root",
      );
  }
  return top.root;
}

function take(holder: Container, key: string): unknown {
  const value = holder[key];
  Reflect.deleteProperty(holder, key);
  return value;
}

function unwrap(holder: Container, key: string): void {
  const members = Object.entries(take(holder, key) ?? {});
  for (const [name, value] of members) setMember(holder, name, value);
}

function move(
  from: Container,
  keys: readonly string[],
  targetHolder: Container | undefined,
  targetKey: string,
): void {
  const target = memberOf(targetHolder, targetKey) ?? {};
  if (!targetHolder || !isContainer(target)) return;
  for (const key of keys) setMember(target, key, take(from, key));
  setMember(targetHolder, targetKey, target);
}
