import type { TreeNode } from "./tree.js";

/**
 * The way to a value: text such as `spec.with[0]` or `.spec['a b']`, a JSON Pointer such as `/spec/with/0`, or
 * an array of keys and indexes as Zod and Standard Schema give it.
 */
export type KeyPath = string | readonly (PropertyKey | { readonly key: PropertyKey })[];

/** The last node that a path led to, and whether the path ended there. */
export interface Reached {
  readonly node: TreeNode;
  readonly isExact: boolean;
  /** The keys that led to the node. */
  readonly keys: readonly string[];
  /** The keys that were not there. */
  readonly rest: readonly string[];
}

/** How many dotted parts of a path may be tried together as one key. */
const MAX_KEY_PARTS = 32;

/** Follows a path as far as it goes. */
export function follow(root: TreeNode, path: KeyPath): Reached {
  if (typeof path !== "string") {
    const keys = path.map((step) => String(typeof step === "object" ? step.key : step));
    return followKeys(root, keys);
  }
  if (!path.startsWith("/")) {
    const reached = followText(root, path);
    if (reached.isExact || !path.startsWith(".")) return reached;
    // Older validators start every path with a dot.
    const undotted = followText(root, path.slice(1));
    return undotted.isExact || reached.node === root ? undotted : reached;
  }
  const steps = path.split("/").slice(1);
  const keys = steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  return followKeys(root, keys);
}

function followKeys(root: TreeNode, keys: readonly string[]): Reached {
  let node = root;
  for (const [depth, key] of keys.entries()) {
    const child = node.children?.get(key);
    if (!child)
      return { node, isExact: false, keys: keys.slice(0, depth), rest: keys.slice(depth) };
    node = child;
  }
  return { node, isExact: true, keys, rest: [] };
}

/** A dot may part two keys or belong to one, so each reading is tried against the document. */
function followText(root: TreeNode, path: string): Reached {
  let furthest = { node: root, at: 0, keys: [] as string[] };
  const search = (node: TreeNode, at: number, keys: string[]): boolean => {
    if (at > furthest.at) furthest = { node, at, keys };
    if (at === path.length) return true;
    for (const [key, end] of readings(path, at)) {
      const child = node.children?.get(key);
      if (child && search(child, end, [...keys, key])) return true;
    }
    return false;
  };
  const isExact = search(root, 0, []);
  const { node, at, keys } = furthest;
  return { node, isExact, keys, rest: isExact ? [] : shortestKeys(path, at) };
}

/** The keys of a path from an offset on, with each dot taken to part two. */
function shortestKeys(path: string, from: number): string[] {
  const keys: string[] = [];
  for (let at = from; at < path.length;) {
    const [[key, end] = [path.slice(at), path.length]] = readings(path, at);
    keys.push(key);
    at = end > at ? end : path.length;
  }
  return keys;
}

/** Each key that the path could name at an offset, shortest first, with the offset after it. */
function* readings(path: string, at: number): Iterable<[key: string, end: number]> {
  if (path[at] === "[") {
    const bracketed = readBrackets(path, at);
    if (bracketed) yield bracketed;
    if (at > 0) return;
  }
  // A dot at the very start belongs to the key, as in `.gitignore`.
  const start = at > 0 && path[at] === "." ? at + 1 : at;
  for (
    let end = Math.max(start, 1), parts = 0;
    end <= path.length && parts < MAX_KEY_PARTS;
    end++
  ) {
    if (end < path.length && path[end] !== "." && path[end] !== "[") continue;
    parts++;
    yield [path.slice(start, end), end];
  }
}

/** Reads `[0]`, `["a.b"]` or `['a.b']`. In quotes, a backslash takes the next character as it is. */
function readBrackets(path: string, at: number): [key: string, end: number] | undefined {
  const quote = path[at + 1];
  if (quote !== '"' && quote !== "'") {
    const close = path.indexOf("]", at);
    return close < 0 ? undefined : [path.slice(at + 1, close), close + 1];
  }
  let close = at + 2;
  while (close < path.length && path[close] !== quote) close += path[close] === "\\" ? 2 : 1;
  if (path[close + 1] !== "]") return undefined;
  return [path.slice(at + 2, close).replace(/\\(.)/gs, "$1"), close + 2];
}
