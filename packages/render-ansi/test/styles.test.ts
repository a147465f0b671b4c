import { Source } from "@x/source";
import { unifiedDiff } from "@x/span";
import { describe, expect, it } from "vitest";
import { render, renderDiff, renderLog, renderSummary } from "../src/index.js";
import { drawn, error, on, picture } from "./support/marked.js";

const source = new Source("app.js", "function half(n) {\n  return n / 2;\n}\nhalf(name);\n");
const full = {
  severity: "error",
  code: "E0000",
  message: "mismatched types",
  labels: [on(source, "name", "this is a string"), on(source, "n / 2", "divided here")],
  notes: [
    { kind: "note", message: "defined here", labels: [on(source, "half")] },
    { kind: "help", message: "convert it first" },
  ],
  fixes: [
    {
      message: "use `Number`",
      applicability: "unsafe",
      edits: [{ ...on(source, "name"), text: "Number(name)" }],
    },
  ],
  context: "in route /users",
  expression: "half(name)",
  expected: "number",
  actual: "string",
  variables: [{ name: "name", type: "string", value: '"Ada"' }, { name: "half" }],
  stack: [{ name: "half", location: on(source, "return") }, { name: "main" }],
  url: "https://example.com/E0000",
  explanation: "A value has another type than its place needs.",
  cause: { severity: "error", message: "not a number" },
};

describe("everything in the model is shown", () => {
  it("rich", () =>
    expect(drawn(full, source, { explain: true })).toMatchInlineSnapshot(`
    "
    error[E0000]: mismatched types
     --> app.js:4:6
      |
    2 |   return n / 2;
      |          ----- divided here
    3 | }
    4 | half(name);
      |      ^^^^ this is a string
      |
      = context: in route /users
      = expression: half(name)
      = expected: number
      = actual: string
      = variables: name: string = "Ada"
                   half
      = stack: at half (app.js:2:3)
               at main
    note: defined here
     --> app.js:1:10
      |
    1 | function half(n) {
      |          ^^^^
      = help: convert it first
    help: use \`Number\`
      |
    4 - half(name);
    4 + half(Number(name));
      |
      = explanation: A value has another type than its place needs.
      = docs: https://example.com/E0000
    caused by: error: not a number
    "
  `));
  it("quote", () =>
    expect(drawn(full, source, { style: "quote" })).toMatchInlineSnapshot(`
    "
    app.js:4:6: error[E0000]: mismatched types
      this is a string
      app.js:2:10: divided here
      context: in route /users
      expression: half(name)
      expected: number
      actual: string
      variables: name: string = "Ada"
        half
      stack: at half (app.js:2:3)
        at main
      app.js:1:10: note: defined here
      help: convert it first
      fix: use \`Number\`
        replace \`name\` at app.js:4:6 with \`Number(name)\`
      docs: https://example.com/E0000
    > half(name);
           ^^^^
    caused by: error: not a number
    "
  `));
  it("narrated", () =>
    expect(drawn(full, source, { style: "narrated" })).toMatchInlineSnapshot(`
    "
    Error E0000: mismatched types.
    In app.js, line 4, column 6, at \`name\`: this is a string.
    In app.js, line 2, column 10, at \`n / 2\`: divided here.
    Context: in route /users.
    Expression: half(name).
    Expected: number.
    Actual: string.
    Variables: name: string = "Ada"; half.
    Stack: at half (app.js:2:3); at main.
    Note: defined here.
    In app.js, line 1, column 10, at \`half\`.
    Help: convert it first.
    Possible fix: use \`Number\`; replace \`name\` at app.js, line 4, column 6 with \`Number(name)\`.
    Documentation: https://example.com/E0000
    Caused by error: not a number.
    "
  `));
  it("github", () =>
    expect(picture(render(full, source, { style: "github" }).replaceAll("%0A", "\n")))
      .toMatchInlineSnapshot(`
      "
      ::error file=app.js,line=4,endLine=4,col=6,endColumn=10,title=E0000::mismatched types
      this is a string
      app.js:2:10: divided here
      context: in route /users
      expression: half(name)
      expected: number
      actual: string
      variables: name: string = "Ada"
      half
      stack: at half (app.js:2:3)
      at main
      app.js:1:10: note: defined here
      help: convert it first
      fix: use \`Number\`
      replace \`name\` at app.js:4:6 with \`Number(name)\`
      docs: https://example.com/E0000
      caused by: not a number
      "
    `));
});

it("short is one line each", () => {
  const diagnostics = [full, error([{ file: "b.js" }], { message: "one\n  two" }), error()];
  expect(render(diagnostics, source, { style: "short" }).split("\n")).toEqual([
    "app.js:4:6: error[E0000]: mismatched types",
    "b.js: error: one two",
    "error: bad",
  ]);
});

it("quote stops at its limit of lines, and says so", () => {
  const diagnostic = error([on(source, "{\n  return n / 2;\n}")]);
  expect(drawn(diagnostic, source, { style: "quote", limits: { lines: 2 } }))
    .toMatchInlineSnapshot(`
    "
    app.js:1:18: error: bad
    > function half(n) {
                       ^
    >   return n / 2;
      1 more line not shown
    "
  `);
});

it("github follows the runner's rules", () => {
  const odd = new Source("a,b:c%.js", "x\ny");
  const diagnostics = [
    { severity: "warning", message: "50%\r\n::error::x", code: "a:b", labels: [on(odd, "x\ny")] },
    { severity: "hint", message: "h" },
    { severity: "fatal", message: "\x1b[1m##[group]" },
  ];
  expect(render(diagnostics, odd, { style: "github" }).split("\n")).toEqual([
    "::warning file=a%2Cb%3Ac%25.js,line=1,endLine=2,title=a%3Ab::50%25%0D%0A::error::x",
    "::notice::h",
    "::error::␛[1m♯#[group]",
  ]);
});

it("names the styles when given another", () => {
  expect(() => render(full, source, { style: "toString" })).toThrow(
    /unknown style "toString": use one of rich, /,
  );
});

it("sums up", () => {
  expect(renderSummary({})).toBe("");
  expect(renderSummary({ fatal: 1, error: 1, warning: 1, hint: 3 }, { omitted: 2 })).toBe(
    "2 errors, 1 warning, 3 hints (2 not shown)",
  );
});

it("makes a log safe and leaves the rest alone", () => {
  expect(renderLog("\x1b[1;31mred\x1b[0m\tok\r\n\x1b]0;title\x07 ::stop-commands::x\b\n")).toBe(
    "red\tok\n ∶:stop-commands::x␈\n",
  );
});

describe("a diff", () => {
  const diffOf = (before, after) => unifiedDiff(before, after, { from: "a", to: "b" });

  it("is coloured by what each line is", () => {
    expect(renderDiff(diffOf("-- x\nk\n", "\x1b\nk\n"), { color: true }).split("\n")).toEqual([
      "\x1b[1m--- a\x1b[0m",
      "\x1b[1m+++ b\x1b[0m",
      "\x1b[1;36m@@ -1,2 +1,2 @@\x1b[0m",
      "\x1b[31m--- x\x1b[0m",
      "\x1b[32m+␛\x1b[0m",
      " k",
      "",
    ]);
  });

  it("shows a CR only where line ends differ", () => {
    expect(renderDiff(diffOf("a\r\n", "b\r\n"))).toBe(diffOf("a\n", "b\n"));
    expect(renderDiff(diffOf("a\r\n", "a\n"))).toContain("-a␍\n+a\n");
  });
});

it("narrates the lines of a message without doubling their punctuation", () => {
  const message = "Wrong type.\n  Reason:\n  a is missing\n  b is missing";
  expect(render({ severity: "error", message }, [], { style: "narrated" })).toBe(
    "Error: Wrong type. Reason: a is missing; b is missing.",
  );
});

it("says what to do with an Error given as a diagnostic", () => {
  expect(() => render(new Error("boom"))).toThrow("use findDiagnostics or toDiagnostic");
});

it("ends a span that holds its line break on that line, in every style", () => {
  const source = new Source("a.js", "let a;\nlet b;\n");
  const at = (end) => ({
    severity: "error",
    message: "m",
    labels: [source.label({ start: 0, end })],
  });
  const drawn = (end, style) => render(at(end), source, { style });
  expect(drawn(7, "github")).toBe("::error file=a.js,line=1,endLine=1,col=1::m");
  expect(drawn(14, "github")).toBe("::error file=a.js,line=1,endLine=2::m");
  expect(drawn(7, "narrated")).not.toContain("to line");
  expect(drawn(14, "narrated")).toContain("to line 2");
});
