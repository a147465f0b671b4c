import { Source } from "@x/source";
import { defineChecker, runProgram, TEXT } from "../src/internal-checker.js";
import { runChecker } from "../src/node.js";
import { calc } from "./calc.js";

/** A program that uses all that `xdiag check` does. */
function runWords(args: readonly string[]): Promise<number> {
  const program = {
    name: "words",
    command: "words check",
    version: "1.0.0",
    about: "Checks words.",
  };
  return runProgram(
    {
      ...program,
      flags: { list: TEXT },
      flagHelp: "  --list WORD          the word to refuse",
      create(flags) {
        const list = new Source("https://example.com/list", flags.text("list") ?? "");
        const whole = list.label({ start: 0, end: list.text.length }, "listed here");
        const found = new Set<string>();
        const checker = defineChecker({
          ...program,
          files: ["*.txt"],
          catalogue: calc.definition.catalogue,
          check(source, { report, include, fail, isNamed }) {
            include(list);
            if (!isNamed) found.add(source.name);
            if (list.text === "?")
              fail({ severity: "error", message: "the list is broken", labels: [whole] });
            else if (source.text.includes(list.text))
              report("no-bad", { line: 1 }, { labels: [whole] });
          },
        });
        return { checker, closing: () => [`${found.size} found`] };
      },
    },
    args,
  );
}

const [first, ...rest] = process.argv.slice(2);
process.exitCode = await (first === "words" ? runWords(rest) : runChecker(calc));
