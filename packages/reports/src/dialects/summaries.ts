import { countIn } from "../endings/counts.js";
import { takeWhile } from "../text/scene.js";
import type { TextDialect } from "./dialect.js";

/** tsc lists the number of errors in each file under its count. */
const TABLE_OR_BLANK = /^(?:|Errors {2}Files| {0,8}\d{1,9} {2}\S.*:\d{1,9})$/;

/** Drops a tool's own count of its findings, which our summary gives too. */
export const summaries: TextDialect = {
  name: "summaries",
  shape: "",
  writers: "",
  begins: /^(?:[^\w\s]{1,2} |[Ff]ound |warning: |error: aborting due to )?\d{1,9} [a-z]/,
  *read(first, scene) {
    const count = countIn(first);
    if (!count?.isBare) return false;
    // A count of findings that were never read must not pass for a clean run.
    if (count.findings > scene.findings || /^0 \w+$/.test(first)) return false;
    yield* takeWhile(scene, (line) => TABLE_OR_BLANK.test(line));
    return true;
  },
};
