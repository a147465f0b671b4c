import { fieldsOf, isMapping, valueAt } from "../model/loose.js";
import {
  keyOfPath,
  type Mistake,
  type MissingKey,
  type Problem,
  type UnknownKey,
} from "../model/problem.js";
import type { Shapes } from "../shapes/shapes.js";
import { guess } from "./guess.js";
import { chooseBranch, type Document } from "./unions.js";

/** Turns what a validator objects to into what a person did: no unions, no repeats and no echoes. */
export function toMistakes(
  problems: readonly Problem[],
  document: Document,
  resolved = new Map<Problem, Mistake[]>(),
): Mistake[] {
  const mistakes = problems.flatMap((problem): Mistake[] => {
    if (problem.kind !== "union") return [asWritten(problem, document)];
    const { path, custom } = problem;
    if (custom !== undefined)
      return [asWritten({ kind: "rule", path, text: custom, custom }, document, true)];
    // References can lead to one union by very many ways.
    const known = resolved.get(problem);
    const chosen =
      known ??
      chooseBranch(
        path,
        problem.branches.map((branch) => toMistakes(branch, document, resolved)),
        document,
      );
    resolved.set(problem, chosen);
    return chosen;
  });
  const distinct = [...new Map(mistakes.map((mistake) => [identityOf(mistake), mistake])).values()];
  return withoutEchoes(withMisspellings(distinct, document), document.shapes);
}

function identityOf(mistake: Mistake): string {
  return JSON.stringify({ ...mistake, alternatives: undefined }, (_, value: unknown) =>
    typeof value === "bigint" ? String(value) : value,
  );
}

/** Several validators report a missing key as a value that is `undefined`. */
function asWritten(mistake: Mistake, { data, shapes }: Document, isUnion = false): Mistake {
  const { path, custom } = mistake;
  if (mistake.kind !== "mismatch" && !isUnion) return mistake;
  const parentPath = path.slice(0, -1);
  const parent = valueAt(data, parentPath);
  const key = path.at(-1);
  if (key !== undefined && isMapping(parent) && !Object.hasOwn(parent, key)) {
    return { kind: "missing", path: parentPath, keys: [key], custom };
  }
  const isUnsaid =
    mistake.kind === "mismatch" && mistake.types.length + mistake.values.length === 0;
  return isUnsaid ? { ...mistake, values: shapes.valuesAt(path) } : mistake;
}

/** A misspelt key is one mistake, whether it was reported as unknown, as missing, or as both. */
function withMisspellings(mistakes: readonly Mistake[], { data, shapes }: Document): Mistake[] {
  const byObject = new Map<string, { missing: MissingKey[]; unknown: Map<string, UnknownKey> }>();
  const result: Mistake[] = [];
  for (const mistake of mistakes) {
    if (mistake.kind !== "missing" && mistake.kind !== "unknown") {
      result.push(mistake);
      continue;
    }
    const id = keyOfPath(mistake.kind === "missing" ? mistake.path : mistake.path.slice(0, -1));
    const object = byObject.get(id) ?? { missing: [], unknown: new Map<string, UnknownKey>() };
    byObject.set(id, object);
    if (mistake.kind === "missing") object.missing.push(mistake);
    else object.unknown.set(mistake.path.at(-1) ?? "", mistake);
  }

  for (const [id, { missing, unknown }] of byObject) {
    const path = JSON.parse(id) as string[];
    const written = new Set(Object.keys(fieldsOf(valueAt(data, path))));
    const known = new Set(shapes.keysAt(path));
    const needed = new Set(missing.flatMap(({ keys }) => keys));
    const unused = new Set([...needed, ...known].filter((key) => !written.has(key)));
    for (const key of new Set([...unknown.keys(), ...(needed.size > 0 ? written : [])])) {
      const reported = unknown.get(key);
      // A key of another branch is spelt rightly.
      const meant = reported?.meant ?? (known.has(key) ? undefined : guess(key, [...unused]));
      const replaced = missing.filter(({ keys }) => meant !== undefined && keys.includes(meant));
      if (!reported && replaced.length === 0) continue;
      if (meant !== undefined) unused.delete(meant);
      for (const each of replaced) missing.splice(missing.indexOf(each), 1);
      result.push({
        kind: "unknown",
        path: [...path, key],
        ...reported,
        meant,
        custom: reported?.custom ?? replaced[0]?.custom,
      });
    }
    result.push(...missing);
  }
  return result;
}

function withoutEchoes(mistakes: readonly Mistake[], shapes: Shapes): Mistake[] {
  const isEcho = (mistake: Mistake): boolean =>
    mistake.kind === "unknown" &&
    !!mistake.mayBeEcho &&
    shapes.keysAt(mistake.path.slice(0, -1)).includes(mistake.path.at(-1) ?? "");
  const real = mistakes.filter((mistake) => !isEcho(mistake));
  return real.length > 0 ? real : [...mistakes];
}
