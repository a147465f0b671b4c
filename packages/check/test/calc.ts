// A checker for lines of words. Some words make it misbehave as real checkers do.
import { Catalogue, DiagnosticError, type Applicability } from "@x/diag";
import { defineChecker } from "../src/index.js";
import { fences } from "../src/markdown.js";

const catalogue = new Catalogue({
  "no-bad": { title: "a bad word", explanation: "It is bad.", help: "write `good`" },
  "no-old": { title: "an old word", severity: "warning" },
  "no-todo": { title: "unfinished", message: ({ word }: { word: string }) => `found ${word}` },
  typo: { title: "a misspelt word" },
  flip: { title: "a word whose fix is undone" },
  wreck: { title: "a word whose fix does harm" },
  unclosed: { title: "a bracket that is never closed", phase: "parse" },
});

type Code = "no-bad" | "no-old" | "typo" | "flip" | "wreck" | "unclosed";

const REPLACEMENTS = new Map<string, [Code, string, Applicability]>([
  ["bad", ["no-bad", "good", "safe"]],
  ["worse", ["no-bad", "bad", "safe"]],
  ["split", ["no-bad", "one\ntwo", "safe"]],
  ["fence", ["no-bad", "\n```\n", "safe"]],
  ["old", ["no-old", "new", "safe"]],
  ["teh", ["typo", "the", "unsafe"]],
  ["ping", ["flip", "pong", "safe"]],
  ["pong", ["flip", "ping", "safe"]],
  ["wreck", ["wreck", "?", "safe"]],
  ["bracket", ["wreck", "(", "safe"]],
  ["trap", ["wreck", "crash", "safe"]],
  ["(", ["unclosed", "[]", "unsafe"]],
]);

export const calc = defineChecker({
  name: "calc",
  version: "1.2.3",
  files: ["*.calc"],
  catalogue,
  embedded: [fences("calc")],
  lineComment: "#",
  async check(source, { report, comment }) {
    for (const { 0: word, index: start } of source.text.matchAll(/#.*|"[^"]*"|\w+|[?(]/g)) {
      const span = { start, end: start + word.length };
      if (word.startsWith("#")) comment(span);
      if (word.includes("todo") && !word.startsWith("#"))
        report("no-todo", span, { args: { word: "todo" } });
      if (word === "crash") throw new TypeError("oops");
      if (word === "chatter") console.log("a rule's own output");
      if (word === "slow") await new Promise((resolve) => setTimeout(resolve, 300));
      if (word === "?") {
        throw new DiagnosticError({
          severity: "error",
          message: "unexpected `?`",
          labels: [source.label(span)],
        });
      }
      const [code, text = "", applicability = "safe"] = REPLACEMENTS.get(word) ?? [];
      const fix = {
        message: `write \`${text}\``,
        applicability,
        edits: [source.editAt(span, text)],
      };
      if (code) report(code, span, { fix });
    }
  },
});
