// An echo is what a validator objects to only because of another mistake.
import { valueAt } from "../model/loose.js";
import {
  isWithin,
  keyOfPath,
  keysOnTheWay,
  lastKeyOf,
  parentOf,
  type Condition,
  type Mistake,
  type Path,
} from "../model/problem.js";
import type { Document } from "../shapes/spot.js";

export function withoutEchoes(mistakes: readonly Mistake[], document: Document): Mistake[] {
  let left = withForgottenSwitches(mistakes, document);
  for (const echoesIn of [upsetConditions, upsetContains, unevaluatedKeys]) {
    const isEcho = left.length > 1 ? echoesIn(left, document) : () => false;
    const real = left.filter((mistake) => !isEcho(mistake));
    if (real.length > 0) left = real;
  }
  return left;
}

type EchoFinder = (
  mistakes: readonly Mistake[],
  document: Document,
) => (mistake: Mistake) => boolean;

/** An `if` that compares a key is true when the key is absent, so then every such `if` fires at once. */
function withForgottenSwitches(mistakes: readonly Mistake[], { data }: Document): Mistake[] {
  const firings = new Map<string, { path: Path; lists: Set<string> }>();
  for (const { path, values, holdsIfAbsent } of mistakes.flatMap(
    ({ dependsOn = [] }) => dependsOn,
  )) {
    const isAbsent =
      valueAt(data, path) === undefined && valueAt(data, parentOf(path)) !== undefined;
    if (values.length === 0 || !isAbsent || !holdsIfAbsent) continue;
    const firing = firings.get(keyOfPath(path)) ?? { path, lists: new Set() };
    firings.set(keyOfPath(path), firing);
    firing.lists.add(JSON.stringify(values));
  }
  const forgotten = [...firings].filter(([, { lists }]) => lists.size > 1);
  if (forgotten.length === 0 || mistakes.length < 2) return [...mistakes];
  const blamed = new Set(mistakes.flatMap(absentPathsOf).map(keyOfPath));
  const added = forgotten
    .filter(([id]) => !blamed.has(id))
    .map(([, { path }]): Mistake => ({
      kind: "missing",
      path: parentOf(path),
      keys: path.slice(-1),
    }));
  return [...mistakes, ...added];
}

/** The keys that a mistake says should be there. */
function absentPathsOf(mistake: Mistake): Path[] {
  if (mistake.kind === "missing") return mistake.keys.map((key) => [...mistake.path, key]);
  const meant = mistake.kind === "unknown" ? mistake.meant : undefined;
  return meant === undefined ? [] : [[...parentOf(mistake.path), meant]];
}

/** A `then` or `else` means nothing while a value that its `if` looks at is itself wrong. */
const upsetConditions: EchoFinder = (mistakes) => {
  const lacksOf = (mistake: Mistake): string[] => absentPathsOf(mistake).map(keyOfPath);
  const absent = new Set(mistakes.flatMap(lacksOf));
  const isOwnCause = ({ path, dependsOn = [] }: Mistake): boolean =>
    dependsOn.some((condition) => isWithin(condition.path, path));
  const valuesOf = (kind: Mistake["kind"]): Set<string> =>
    new Set(
      mistakes
        .filter((each) => each.kind === kind && !isOwnCause(each))
        .map(({ path }) => keyOfPath(path)),
    );
  const [mismatched, ruleBreaking] = [valuesOf("mismatch"), valuesOf("rule")];

  const isUpset = ({ path, testsValue }: Condition, ownLacks: readonly string[]): boolean => {
    const ids = path.map((_, index) => keyOfPath(path.slice(0, index + 1)));
    const id = keyOfPath(path);
    if (ids.some((each) => absent.has(each) && !ownLacks.includes(each))) return true;
    if (ids.slice(0, -1).some((outer) => mismatched.has(outer))) return true;
    return testsValue && (mismatched.has(id) || ruleBreaking.has(id));
  };
  return (mistake) =>
    !!mistake.dependsOn?.some((condition) => isUpset(condition, lacksOf(mistake)));
};

/** The item that a list lacks may be one that is wrong. */
const upsetContains: EchoFinder = (mistakes) => {
  const holders = keysOnTheWay(
    mistakes.filter(({ path }) => path.length > 0).map(({ path }) => parentOf(path)),
  );
  return (mistake) =>
    mistake.kind === "rule" && !!mistake.unfitItems && holders.has(keyOfPath(mistake.path));
};

/** When a part of a schema fails, `unevaluatedProperties` refuses the keys that only that part knows. */
const unevaluatedKeys: EchoFinder = (mistakes, { root, anyBranch }) => {
  const isDoubtful = (mistake: Mistake): boolean =>
    mistake.kind === "unknown" && !!mistake.mayBeEcho;
  const causes = mistakes.filter(
    (mistake) => !isDoubtful(mistake) || absentPathsOf(mistake).length > 0,
  );
  const troubled = keysOnTheWay(causes.map(({ path }) => path));
  return (mistake) => {
    if (!isDoubtful(mistake)) return false;
    const holder = parentOf(mistake.path);
    const spot = (troubled.has(keyOfPath(holder)) ? anyBranch : root).at(holder);
    return spot.keys.has(lastKeyOf(mistake.path)) || spot.welcomes(lastKeyOf(mistake.path));
  };
};
