import { memberOf, valueAt } from "../model/loose.js";
import { parentOf, type Path } from "../model/problem.js";
import { quote } from "../model/words.js";

/** A value by its last key, as in "item 2 of `steps`". `whole` is the name of all the data. */
export function shortNameOf(path: Path, data: unknown, whole: string): string {
  const key = path.at(-1);
  if (key === undefined) return whole;
  const parent = parentOf(path);
  if (!Array.isArray(valueAt(data, parent))) return quote(key);
  return `item ${Number(key) + 1} of ${shortNameOf(parent, data, whole)}`;
}

/** A value by its whole path, as in `jobs.build.steps[1]`. */
export function fullNameOf(path: Path, data: unknown, whole: string): string {
  let holder = data;
  let text = "";
  for (const key of path) {
    if (Array.isArray(holder)) text += `[${key}]`;
    else if (/^[^\s.[\]"]+$/.test(key)) text += text === "" ? key : `.${key}`;
    else text += `[${JSON.stringify(key)}]`;
    holder = memberOf(holder, key);
  }
  return path.length > 0 ? quote(text) : whole;
}
