import { defineChecker } from "@x/check";
import { Catalogue } from "@x/diag";

export const checker = defineChecker({
  name: "calc",
  version: "1.0.0",
  files: ["*.calc"],
  catalogue: new Catalogue({ "no-zero": { title: "a zero", severity: "warning" } }),
  check(source, { report }) {
    const start = source.text.indexOf("0");
    report("no-zero", { start, end: start + 1 });
  },
});

export const actual = checker.definition.catalogue.get("no-zero")?.title;
export const expected = "a zero";
