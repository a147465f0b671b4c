import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { applyFixes } from "@x/diag";
import { Source } from "@x/source";
import { describe, expect, test } from "vitest";
import { check } from "../src/index.js";

/** Each problem as its severity, its code and the text under each label. */
function problems(text: string, name = "a.js"): string[] {
  return check(new Source(name, text)).map(({ severity, code, labels = [] }) => {
    const marked = labels.map(({ span }) => (span ? text.slice(span.start, span.end) : "file"));
    return `${severity} ${code} ${marked.join(" | ")}`;
  });
}

function fixed(text: string): string | undefined {
  const source = new Source("a.js", text);
  return applyFixes(check(source), source, { unsafe: true }).files[0]?.text;
}

describe("undefined names", () => {
  test.each([
    ["const total = 1; totl;", "const total = 1; total;"],
    ["consle.log(1);", "console.log(1);"],
    ["(name) => bame;", "(name) => name;"],
    ["json.parse(1);", "JSON.parse(1);"],
    ["(value) => typeof vaule === 'string';", "(value) => typeof value === 'string';"],
    ["function f(userName) { return user_name; }", "function f(userName) { return userName; }"],
    ["\ufeffvar 漢字 = '😀', count;\r\ncuont++;", "\ufeffvar 漢字 = '😀', count;\r\ncount++;"],
  ])("mends %j", (before, after) => {
    expect(fixed(before)).toBe(after);
  });

  test.each([
    "{ var x; let total; } totl;",
    "const total = totl + 1;",
    "zzyzx;",
    "result; test; moment;",
  ])("offers nothing unusable for %j", (text) => {
    expect(problems(text).join()).toContain("E0001");
    expect(fixed(text)).toBeUndefined();
  });

  test.each([
    "window.x = require('x'); process.exit(); new Map();",
    "if (typeof Deno !== 'undefined') Deno.exit();",
    "var deno; if (typeof Deno === 'object') deno = Deno;",
    "/* global $, it: readonly */ it($);",
    "with (Math) { cos(PI); }",
    "{ function hoisted() {} } hoisted();",
    "later(); function later() { eval('1'); return later; }",
    "import a from 'a'; await a(import.meta.url);",
    "\ufeff#!/usr/bin/env node\nreturn;",
  ])("accepts %j", (text) => {
    expect(problems(text)).toEqual([]);
  });
});

describe("arity", () => {
  const add = "function add(a, b) { return a + b; }";

  test.each([
    [`${add} add(1); add(2);`, ["error E0002 add(1) | add", "error E0002 add(2) | add"]],
    [`${add} add(1, 2, 3, ...[]);`, ["error E0002 add(1, 2, 3, ...[]) | add"]],
    ["const f = (a, ...more) => a.concat(more); f();", ["error E0002 f() | f"]],
    ["const f = function ({ a }, b = 1) { return a + b; }; f();", ["error E0002 f() | f"]],
    ["function P(x) { this.x = x; } new P();", ["warning E0002 new P() | P"]],
  ])("reports %j", (text, expected) => {
    expect(problems(text)).toEqual(expected);
  });

  test.each([
    `${add} add(...[1, 2]); [1].reduce(add);`,
    `${add} add = () => 0; add();`,
    `${add} (function (add) { add(); })(0);`,
    "function f(a, b = 1, ...c) { return a + b + c; } f(1); f(1, 2, 3, 4);",
    "function f() { return () => arguments[0]; } f(1);",
    "function f(a) { a = a || {}; return a.b; } function g(a) { return f(a); } f(); g();",
    "function P(x) { this.x = x; } new P(); new P();",
  ])("accepts %j", (text) => {
    expect(problems(text)).toEqual([]);
  });
});

test("warns of a let or const that nothing reads", () => {
  expect(
    problems("let a; a = 1; const [b] = []; var c; const _d = 1; export const e = 1;"),
  ).toEqual(["warning W0001 a", "warning W0001 b"]);
  expect(problems("const { a, ...rest } = {}; export { rest };")).toEqual([]);
});

describe("syntax errors", () => {
  test("point back at the block that was left open", () => {
    const text = "function f() {\n  if (/[{(]/) {\n    g();\n}\n";
    const [{ message, labels }] = check(new Source("a.js", text));
    expect(message).toBe("unexpected end of file");
    expect(labels[1]).toMatchObject({
      message: "`{` is never closed",
      span: { start: text.indexOf(") {\n    g") + 2 },
    });
  });

  test("show a mismatched bracket with its opener, and mend it", () => {
    expect(problems("import 'a'; f(1];")).toEqual(["error E0003 ] | ("]);
    expect(fixed("f(1];")).toBe("f(1);");
  });

  test("mark an unclosed string, or just the token", () => {
    expect(problems("f('a);\ng();")).toEqual(["error E0003 '"]);
    expect(problems("let x = class;")).toEqual(["error E0003 ;"]);
  });
});

test("code too deep to walk is reported, not thrown", () => {
  expect(problems(`Math${".a".repeat(200_000)};`)).toEqual(["error E0004 file"]);
});

test("a real library has no errors, until a name is misspelt", () => {
  const text = readFileSync(createRequire(import.meta.url).resolve("acorn"), "utf8");
  expect(problems(text).filter((problem) => problem.startsWith("error"))).toEqual([]);
  const broken = text
    .replace("!isIdentifierStart(", "!isIdentiferStart(")
    .replace("(isNewLine(", "(isNewline(");
  expect(problems(broken).filter((problem) => problem.startsWith("error"))).toHaveLength(2);
  expect(fixed(broken)).toBe(text);
});
