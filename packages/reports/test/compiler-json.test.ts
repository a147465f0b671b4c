import { describe, expect, it } from "vitest";
import { filesOf, outline, PLAIN, TEXT } from "./outline.js";

const read = (values: unknown[], options = {}) =>
  outline(
    values.map((value) => JSON.stringify(value)),
    options,
  );

describe("gcc's JSON", () => {
  const point = (column: number) => ({ file: "a.c", line: 12, column });
  const caret = point(15);
  const fixits = [{ start: caret, next: point(19), string: "x" }];

  it.each([
    [
      {
        kind: "pedwarn",
        option: "-Werror=x",
        option_url: "u",
        locations: [
          { caret: { line: 1 } },
          { caret },
          { caret, label: "one" },
          { caret, label: "two" },
        ],
      },
      ["warning -Wx by gcc a.c:12 ‹beta› (one): odd", "  label a.c:12 ‹beta› (two)", "  u"],
    ],
    [
      {
        kind: "new",
        "column-origin": 0,
        locations: [{ caret, start: point(14), finish: point(23) }],
      },
      ["error by gcc a.c:12 ‹beta(gamma›: odd"],
    ],
    [
      { kind: "note", locations: [{ caret: { file: "a.c", line: 12 } }] },
      ["info by gcc a.c:12: odd"],
    ],
    [
      {
        locations: [{ caret }],
        fixits,
        children: [
          { kind: "note", message: "same", locations: [{ caret }] },
          { kind: "note", message: "try", fixits },
          { kind: "warning", message: "own" },
        ],
        path: [
          { description: "first" },
          { description: "then", location: { ...caret, file: "a.h" } },
        ],
      },
      [
        "error by gcc a.c:12 ‹beta›: odd",
        "  note: same",
        "  note: first",
        "  note a.h:12 ‹beta›: then",
        `  unsafe fix 58-62 "x": apply the compiler's suggestion`,
        '  unsafe fix 58-62 "x": try',
        "warning by gcc: own",
      ],
    ],
  ])("reads %j", (fields, expected) => {
    expect(read([[{ kind: "error", message: "odd", ...fields }]])).toEqual(expected);
  });
});

describe("the JSON of rustc and cargo", () => {
  const span = (from: number, to: number, more = {}) => ({
    file_name: "a.rs",
    byte_start: 43 + from,
    byte_end: 43 + to,
    line_start: 12,
    line_end: 12,
    column_start: from,
    column_end: to,
    text: [{ text: PLAIN }],
    ...more,
  });
  const primary = { is_primary: true };
  const message = (more = {}) => ({
    message: "odd",
    level: "error",
    spans: [span(15, 19, primary)],
    ...more,
  });
  const replaced = (from: number, to: number, level = "MachineApplicable", more = {}) =>
    span(from, to, { suggested_replacement: "x", suggestion_applicability: level, ...more });
  const help = (...spans: object[]) => ({ children: [{ level: "help", message: "try", spans }] });
  const macro = (name: string, call: object, more = {}) => ({
    spans: [
      span(15, 19, { ...primary, expansion: { macro_decl_name: name, span: call }, ...more }),
    ],
  });
  const HEAD = "error by rustc a.rs:12 ‹beta›: odd";

  it.each([
    [
      { spans: [span(7, 12, { label: "one" }), span(15, 19, primary), span(20, 25, primary)] },
      [HEAD, "  primary a.rs:12 ‹gamma›", "  label a.rs:12 ‹alpha› (one)"],
    ],
    [
      {
        children: ["help", "note", "warning"].map((level) => ({ level, message: "so", spans: [] })),
      },
      [HEAD, "  help: so", "  note: so", "  note: warning: so"],
    ],
    [{ level: "error: internal compiler error" }, ["fatal by rustc a.rs:12 ‹beta› breakdown: odd"]],
    [{ spans: [] }, ["error by rustc breakdown: odd"]],
    [{ spans: [], level: "warning" }, ["warning by rustc: odd"]],
    [{ level: "failure-note" }, []],
    [{ spans: [], message: "aborting due to 12 previous errors" }, []],
    [macro("m!", span(20, 25)), [HEAD, "  label a.rs:12 ‹gamma› (in this macro invocation)"]],
    [macro("m!", span(7, 12)), [HEAD, "  label a.rs:12 ‹alpha› (in this macro invocation)"]],
    [macro("m!", span(15, 19)), [HEAD]],
    [macro("desugaring", span(20, 25)), [HEAD]],
    [
      macro("m!", span(20, 25), { file_name: "/std/m.rs" }),
      ["error by rustc a.rs:12 ‹gamma›: odd"],
    ],
    [
      help(replaced(15, 19), replaced(19, 20), span(1, 2), replaced(7, 15)),
      [HEAD, '  safe fix 58-62 "x", 62-63 "x", 50-58 "x": try'],
    ],
    [
      help(replaced(15, 15), replaced(15, 15, "HasPlaceholders")),
      [HEAD, '  safe fix 58-58 "x": try', '  display fix 58-58 "x": try'],
    ],
    [
      help(replaced(7, 12), replaced(15, 19, "MaybeIncorrect"), replaced(16, 20)),
      [HEAD, '  unsafe fix 50-55 "x", 58-62 "x": try', '  safe fix 59-63 "x": try'],
    ],
    [
      help(replaced(15, 19), replaced(15, 19, undefined, { file_name: "b.rs" })),
      [HEAD, '  safe fix 58-62 "x", b.rs:12:15-12:19 utf-32 "x": try'],
    ],
    [
      { spans: [span(1, 2, { file_name: "b.rs", text: [{ text: "a" }, { text: "b" }] })] },
      ['error by rustc b.rs:12:1-12:2 utf-32 was "a\\nb": odd'],
    ],
  ])("reads %j", (fields, expected) => {
    expect(read([message(fields)])).toEqual(expected);
  });

  const said = { reason: "compiler-message", message: message({ rendered: "odd" }) };
  const finished = (success: boolean) => ({ reason: "build-finished", success });

  it.each([
    [
      [said, said, finished(false), said],
      [HEAD, HEAD],
    ],
    [[{ reason: "compiler-artifact" }, finished(true), { $message_type: "artifact" }], []],
    [
      [finished(false)],
      ["error by cargo breakdown: the build failed; cargo gives the reason on its standard error"],
    ],
    ...["compiler-artifact", "build-script-executed"].map((reason) => [
      [{ reason }],
      [expect.stringMatching(/^fault line 1: cargo's messages are cut off before/)],
    ]),
  ])("follows a build through %j", (lines, expected) => {
    expect(read(lines)).toEqual(expected);
  });

  it.each([
    ["web/a.rs", "/p/web/a.rs"],
    ["a.rs", "/p/web/a.rs"],
    ["b.rs", "b.rs"],
  ])("finds %s from its manifest", (name, file) => {
    const spans = [span(15, 19, { file_name: name })];
    const line = { ...said, manifest_path: "/p/web/Cargo.toml", message: message({ spans }) };
    const lookup = filesOf({ "/p/web/a.rs": TEXT, "/p/b.rs": TEXT });
    expect(read([line], { lookup })[0].split(":")[0]).toBe(`error by rustc ${file}`);
  });
});
