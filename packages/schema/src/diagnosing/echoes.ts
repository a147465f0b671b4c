// An echo is what a validator objects to only because of another mistake.
import { valueAt } from "../model/loose.js";
import {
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
  for (const { path, values } of mistakes.flatMap(({ dependsOn = [] }) => dependsOn)) {
    const isAbsent =
      valueAt(data, path) === undefined && valueAt(data, parentOf(path)) !== undefined;
    if (values.length === 0 || !isAbsent) continue;
    const firing = firings.get(keyOfPath(path)) ?? { path, lists: new Set() };
    firings.set(keyOfPath(path), firing);
    firing.lists.add(JSON.stringify(values));
  }
  const forgotten = [...firings].filter(([, { lists }]) => lists.size > 1);
  if (forgotten.length === 0) return [...mistakes];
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
  const absent = new Set<string>();
  const wrong = new Set<string>();
  for (const mistake of mistakes) {
    const tested = new Set(mistake.dependsOn?.map(({ path }) => keyOfPath(path)));
    const isCause = (id: string): boolean => !tested.has(id);
    for (const id of absentPathsOf(mistake).map(keyOfPath).filter(isCause)) absent.add(id);
    const isAboutValue = mistake.kind === "mismatch" || mistake.kind === "rule";
    if (isAboutValue && isCause(keyOfPath(mistake.path))) wrong.add(keyOfPath(mistake.path));
  }
  const isUpset = ({ path, testsValue }: Condition): boolean =>
    path.some((_, index) => {
      const id = keyOfPath(path.slice(0, index + 1));
      const isWhole = index === path.length - 1;
      return absent.has(id) || (isWhole && testsValue && wrong.has(id));
    });
  return ({ dependsOn = [] }) => dependsOn.some(isUpset);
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
