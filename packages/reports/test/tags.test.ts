import { expect, it } from "vitest";
import { severityOfLevel } from "../src/core/levels.js";
import { compilePattern, splitTags } from "../src/internal.js";
import { outline } from "./outline.js";

it.each([
  ["Command line warning D9002 : odd", "warning", "D9002"],
  ["error[E12]:  odd ", "error", "E12"],
  ["(WARNING/2) odd", "warning", undefined],
  ["[error] odd (colons)", "error", "colons"],
  ["error AB123 odd", "error", "AB123"],
  ["MD013/line-length: odd", undefined, "MD013"],
  ["F401 [*] odd", undefined, "F401"],
  ["C: Style/Odd: odd", "c", "Style/Odd"],
  ["[W] odd [a-b]", "w", "a-b"],
  ["DL3006 Warning: odd", "warning", "DL3006"],
  ["[E12] (error) odd", "error", "E12"],
  ["Warning [a/b] odd", "warning", "a/b"],
  ["write-good.Passive:odd", undefined, "write-good.Passive"],
  ["(AB1234) odd", undefined, "AB1234"],
  ["odd [Error/no-x]", "error", "no-x"],
  ["odd (no-x) [warning]", "warning", "no-x"],
  ["odd  [-Werror=unused]", undefined, "-Wunused"],
  ["odd [-Werror,-Wunused]", undefined, "-Wunused"],
  ["odd (reportOdd)", undefined, "reportOdd"],
  ["odd (@shop.a/no-x)", undefined, "@shop.a/no-x"],
  ["odd [errors]", undefined, "errors"],
  ["odd [no-error]", undefined, "no-error"],
  ["odd [a-Werror=b]", undefined, "a-Werror=b"],
])("takes %j apart", (message, level, code) => {
  expect(splitTags({ message })).toEqual({ level, code, message: "odd" });
});

it.each([
  "see AB123 odd",
  "see C: odd",
  "see error [a] odd",
  "see (W211) odd",
  "a.Rule: odd",
  "odd (word)",
  "odd (see no-x)",
  "odd (no-x here)",
  "odd [two words]",
  "odd [0]",
  "odd [no-x] here",
  "odd[no-x]",
])("leaves %j whole", (message) => {
  expect(splitTags({ message })).toEqual({ message });
});

it("keeps what is no tag in the message, however long that is", () => {
  const long = "x".repeat(300);
  expect(splitTags({ message: `${long} [no-x]` })).toEqual({ code: "no-x", message: long });
  expect(splitTags({ message: "W: [Correctable] A/B: odd" }).message).toBe("[Correctable] odd");
  expect(splitTags({ message: "error: odd (word)" }).message).toBe("odd (word)");
  expect(splitTags({ level: "note", message: "error: odd" }).message).toBe("error: odd");
});

it.each([
  ["fatal", "Fatal Error;fatal;internal compiler error;F"],
  ["error", "error;critical;sorry, unimplemented;e;err;×;✖;✘;x"],
  ["warning", "warning;warn;w;⚠;‼;!;▲"],
  ["info", "info;information;notice;note;remark;message;convention;refactor;c;r;i;n;ℹ;☞;>"],
  ["hint", "advice;style;hint;help;suggestion"],
  [undefined, ";debug"],
])("knows the words for %s", (severity, words) => {
  for (const word of words.split(";")) expect(severityOfLevel(word), word).toBe(severity);
});

const CHOICES = "it may have file, line, column, endLine, endColumn, severity, code, message";

it.each([
  ["(", "the pattern is not valid: Unterminated group"],
  ["(?<row>.)", `the pattern has a group "row"; ${CHOICES}`],
  ["x", `the pattern needs a group such as (?<message>.+) or (?<file>.+); ${CHOICES}`],
])("refuses the pattern %j", (pattern, message) => {
  expect(() => compilePattern(pattern)).toThrow(expect.objectContaining({ message }));
});

it("reads nothing into what a pattern took apart", () => {
  const pattern = compilePattern(/@(?<file>\S*) (?<line>\w+) (?<code>\w*);(?<message>.*)/giy);
  const lines = ["@a.x 12 ; odd ", "  more [no-x]", "  @ 1x AB;two", "so on"];
  expect(pattern.flags).toBe("i");
  expect(outline(lines, { pattern, severity: "hint" })).toEqual([
    "hint a.x:12: odd\nmore [no-x]",
    "hint AB: two",
    "> so on",
  ]);
});
