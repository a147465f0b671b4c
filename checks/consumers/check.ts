import { defineChecker } from "@x/check";
import { Catalogue } from "@x/diag";
import { Source } from "@x/source";

let seen = "";
const checker = defineChecker({
  name: "calc",
  version: "1.0.0",
  files: ["*.calc"],
  catalogue: new Catalogue({ "no-zero": { title: "a zero" } }),
  check(source, { report }) {
    report("no-zero", { start: 4, end: 5 });
    seen = source.name;
  },
});
void checker.check(new Source("a.calc", "1 / 0"));

export const actual = seen;
export const expected = "a.calc";
