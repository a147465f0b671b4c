import fc from "fast-check";
import { expect, it } from "vitest";
import { renderLog } from "../src/index.js";

/** `<31>` stands for the escape `ESC [ 31 m`. */
const inColor = (marked) =>
  renderLog(marked.replace(/<([\d;:]*)>/g, "\x1b[$1m"), { color: true }).replace(
    /\x1b\[([\d;:]*)m/g,
    "<$1>",
  );

it.each([
  ["a <01;31>b<> c", "a <1;31>b<0> c"],
  ["<1><32>a<22>b<39>c", "<1;32>a<0><32>b<0>c"],
  ["<4;3;2>a<24;23>b<0>c", "<4;3;2>a<0><2>b<0>c"],
  ["<38;5;1>a<38;2;0;4;8;1>b<38:5:9>c", "<38;5;1>a<0><1;38;2;0;4;8>b<0><1;38:5:9>c<0>"],
  ["<91>a\r\n\nb\r<0>\nc", "<91>a<0>\n\n<91>b<0>\nc"],
  ["<8;7;5;41;48;5;1>a\x1b[2J\x07", "a␇"],
  ["<1>:<0>:add-mask::a #<31>#[error]", "<1>∶<0>:add-mask::a ♯<31>#[error]<0>"],
])("keeps the colours of %j", (given, expected) => {
  expect(inColor(given)).toBe(expected);
});

it("says the same with colour as without, and leaves none open at a line's end", () => {
  const parts = [
    ..."a:#[\r\n\x1b\x07]m1",
    "\x1b[31m",
    "\x1b[0m",
    "\x1b]8;;",
    "error",
    "\ud83d",
    "\ude00",
  ];
  const property = fc.property(fc.string({ unit: fc.constantFrom(...parts) }), (text) => {
    const colored = renderLog(text, { color: true });
    expect(colored.replace(/\x1b\[[\d;]+m([^\x1b\n]+)\x1b\[0m/g, "$1")).toBe(renderLog(text));
  });
  fc.assert(property, { numRuns: 2000 });
});
