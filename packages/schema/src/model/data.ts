import { fieldsOf, isMapping } from "./loose.js";

/** No file nests deeper than this. What does in other data is left as it is. */
export const DEEPEST = 300;

export type Container = Record<string, unknown>;

/** Whether a value is a list or a mapping that holds nothing but its members, as `process.env` does. */
export function isContainer(value: unknown): value is Container {
  if (Array.isArray(value)) return true;
  if (!isMapping(value)) return false;
  const { name = "" } = fieldsOf(fieldsOf(Object.getPrototypeOf(value)).constructor);
  return name === "" || name === "Object";
}

/** Sets a member by definition, so that `__proto__` is a key like any other. */
export function setMember(container: Container, key: string, value: unknown): void {
  if (key !== "__proto__") container[key] = value;
  else
    Object.defineProperty(container, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

/**
 * A copy in which no two places share a container, as the uses of a YAML alias do. Anything that is
 * no container goes through `copyLeaf`.
 */
export function copyOf(data: unknown, copyLeaf = (leaf: unknown): unknown => leaf): unknown {
  const open = new Map<Container, Container>();
  const copy = (value: unknown): unknown => {
    if (!isContainer(value) || open.size > DEEPEST) return copyLeaf(value);
    const cyclic = open.get(value);
    if (cyclic) return cyclic;
    const twin = (Array.isArray(value) ? new Array<unknown>(value.length) : {}) as Container;
    open.set(value, twin);
    for (const key of Object.keys(value)) setMember(twin, key, copy(value[key]));
    open.delete(value);
    return twin;
  };
  return copy(data);
}

/** Whether two values are the same data, whatever the order of their keys. */
export function isSameData(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (!isContainer(a) || !isContainer(b) || depth > DEEPEST) return false;
  const keys = Object.keys(a);
  if (Array.isArray(a) !== Array.isArray(b) || keys.length !== Object.keys(b).length) return false;
  return keys.every((key) => Object.hasOwn(b, key) && isSameData(a[key], b[key], depth + 1));
}
