import { Collector } from "@x/diag";
import { render } from "@x/render-ansi";
import { Source } from "@x/source";
import { didYouMean } from "@x/suggest";

const source = new Source("app.js", "print(totl);\n");
const collector = new Collector();
collector.error(source.label({ start: 6, end: 10 }, "not found"), "cannot find `totl`", {
  code: "E0001",
  help: didYouMean("totl", ["print", "total"]),
});

export const actual = render(collector.all(), source);
export const expected = `error[E0001]: cannot find \`totl\`
 --> app.js:1:7
  |
1 | print(totl);
  |       ^^^^ not found
  |
  = help: did you mean \`total\`?`;
