// Makes every single mistake of several kinds in a valid document.
import { copyOf, type Container } from "../src/model/data.js";
import { fieldsOf, isMapping, valueAt } from "../src/model/loose.js";
import type { Path } from "../src/model/problem.js";

export interface Seeded {
  readonly kind: string;
  readonly data: unknown;
  /** Where the finding belongs: at this path's key, or at its value. */
  readonly path: Path;
  readonly parts: readonly ("key" | "value")[];
}

type Entry = [key: string, value: unknown];
export type Random = (below: number) => number;

export function seededRandom(seed: number): Random {
  let state = seed;
  return (below) => (state = (state * 48271) % 2147483647) % below;
}

/** A word with two neighbours swapped, or with a letter left out, doubled or replaced. */
function misspell(word: string, random: Random): string {
  const at = 1 + random(Math.max(word.length - 2, 1));
  const [letter, next] = [word.charAt(at), word.charAt(at + 1)];
  const slips = [next + letter, next, letter + letter + next, "etaoinsr".charAt(random(8)) + next];
  return word.slice(0, at) + (slips[random(slips.length)] ?? "") + word.slice(at + 2);
}

/** A copy of the data in which the container at a path has other entries. */
function rebuilt(data: unknown, path: Path, change: (entries: Entry[]) => Entry[]): unknown {
  const top = { root: copyOf(data) };
  const steps = ["root", ...path];
  const old = valueAt(top, steps);
  const entries = change(Object.entries(fieldsOf(old)));
  const holder = valueAt(top, steps.slice(0, -1)) as Container;
  holder[steps.at(-1) ?? ""] = Array.isArray(old)
    ? entries.map(([, value]) => value)
    : Object.fromEntries(entries);
  return top.root;
}

export function* mistakesIn(root: unknown, random: Random, path: Path = []): Generator<Seeded> {
  const holder = valueAt(root, path);
  if (isMapping(holder)) {
    // A new key may be allowed, with another value.
    const data = rebuilt(root, path, (all) => [...all, ["zebra", 1]]);
    yield { kind: "added key", data, path: [...path, "zebra"], parts: ["key", "value"] };
    if (Object.keys(holder).length > 0) {
      const wrapped = rebuilt(root, path, () => [["zebra", holder]]);
      yield {
        kind: "level too many",
        data: wrapped,
        path: [...path, "zebra"],
        parts: ["key", "value"],
      };
    }
  }
  for (const [key, value] of Object.entries(fieldsOf(holder))) {
    const at = [...path, key];
    const replaced = (entry: Entry): unknown =>
      rebuilt(root, path, (all) => all.map((old) => (old[0] === key ? entry : old)));
    const otherType = typeof value === "string" ? [42, true, {}][random(3)] : "zebra";
    // An empty object in the wrong place lacks its keys.
    yield {
      kind: "wrong type",
      data: replaced([key, otherType]),
      path: at,
      parts: ["key", "value"],
    };
    if (typeof value === "string")
      yield {
        kind: "misspelt value",
        data: replaced([key, misspell(value, random)]),
        path: at,
        parts: ["value"],
      };
    if (isMapping(holder)) {
      const typo = misspell(key, random);
      if (!Object.hasOwn(holder, typo))
        yield {
          kind: "misspelt key",
          data: replaced([typo, value]),
          path: [...path, typo],
          parts: ["key"],
        };
      const without = rebuilt(root, path, (all) => all.filter(([name]) => name !== key));
      yield { kind: "missing key", data: without, path, parts: ["key", "value"] };
      yield* atOtherLevels(without, path, [key, value]);
    }
    if (typeof value === "object") yield* mistakesIn(root, random, at);
  }
}

/** An entry of the object at `path`, put in the object around that, and in the first one inside it. */
function* atOtherLevels(without: unknown, path: Path, entry: Entry): Generator<Seeded> {
  const isObject = (at: Path): boolean => isMapping(valueAt(without, at));
  const outer = path
    .map((_, depth) => path.slice(0, depth))
    .filter(isObject)
    .slice(-1);
  const inner = Object.keys(fieldsOf(valueAt(without, path)))
    .map((key) => [...path, key])
    .filter(isObject)
    .slice(0, 1);
  for (const home of [...outer, ...inner]) {
    if (valueAt(without, [...home, entry[0]]) !== undefined) continue;
    const data = rebuilt(without, home, (all) => [...all, entry]);
    yield { kind: "wrong level", data, path: [...home, entry[0]], parts: ["key", "value"] };
  }
}
