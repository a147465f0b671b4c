import { Source } from "@x/source";
import stringWidth from "string-width";
import { describe, expect, it } from "vitest";
import { codeFrame, render } from "../src/index.js";
import { textWidth } from "../src/text/width.js";
import { drawn, error, marked, on, picture } from "./support/marked.js";

function frame(template, options) {
  const { source, span } = marked(template);
  return codeFrame(source, span, options).split("\n");
}

describe("carets", () => {
  it.each([
    ["wide text", "ñ漢 ^bad^", "ñ漢 bad", "    ^^^"],
    ["a tab is a stop", "abc\t^z^", "abc z", "    ^"],
    ["a tab under the span", "a^\t^z", "a   z", " ^^^"],
    ["a joined emoji", "👩‍👩‍👧 ^x^", "👩‍👩‍👧 x", "   ^"],
    ["flags", "🇯🇵🇫🇷^🇩🇪^", "🇯🇵🇫🇷🇩🇪", "    ^^"],
    ["decomposed Hangul", "\u1112\u1161\u11ab^x^", "\u1112\u1161\u11abx", "  ^"],
    ["a span inside a cluster", "ae^\u0301^b", "ae\u0301b", " ^"],
    ["an escape", "\x1b[2J^x^", "␛[2Jx", "    ^"],
    ["a C1 control", "\x9b^x^", "<U+009B>x", "        ^"],
    ["a bidi override", "a^\u202e^b", "a<U+202E>b", " ^^^^^^^^"],
    ["a lone surrogate", "\ud83d^x^", "<U+D83D>x", "        ^"],
    ["an invisible character", "a^\u200b^b", "a<U+200B>b", " ^^^^^^^^"],
    ["a byte order mark", "\ufeffa^b^", "ab", " ^"],
    ["the end of the file", "[1,^", "[1,", "   ^"],
    ["a span over its line break", "a ^b\r\n^", "a b", "  ^"],
  ])("%s", (_, template, shown, carets) => {
    expect(frame(template)).toEqual([`1 | ${shown}`, `  | ${carets}`]);
  });

  it("widens a byte range that lies inside a character", () => {
    const range = { start: { line: 1, column: 3 }, end: { line: 1, column: 4 }, unit: "utf-8" };
    expect(codeFrame("a漢b", range)).toBe("1 | a漢b\n  |  ^^");
  });

  it("points into an empty file, and clamps past the end", () => {
    expect(codeFrame("", { start: 0, end: 0 }, { message: "here" })).toBe("1 |\n  | ^ here");
    expect(codeFrame("[1,", { start: 4, end: 4 })).toBe("1 | [1,\n  |    ^");
  });

  it("takes other tab stops", () => {
    expect(frame("a\t^z^", { tabWidth: 8 })).toEqual(["1 | a       z", "  |         ^"]);
  });
});

describe("widths", () => {
  it("agree with string-width on every assigned character", () => {
    const differing = [];
    for (let code = 0xa0; code < 0x20100; code++) {
      const character = String.fromCodePoint(code);
      if (/[\p{C}\p{Zl}\p{Zp}\p{RI}]/u.test(character)) continue;
      if (textWidth(character) !== stringWidth(character)) differing.push(code.toString(16));
    }
    expect(differing).toEqual([]);
  });

  it.each(["नमस्ते क्षत्रिय", "น้ำ ที่นี่", "ｶﾞｷﾞ", "か\u3099", "☝🏽 1️⃣ ❤️ ⌚︎ 🏳️‍🌈 🏴󠁧󠁢󠁳󠁣󠁴󠁿", "می‌خواهم", "தமிழ்"])(
    "agree with string-width on %s",
    (text) => expect(textWidth(text)).toBe(stringWidth(text)),
  );
});

describe("long lines", () => {
  const minified = new Source("min.js", `${"a".repeat(69_990)}fault${"z".repeat(100)}`);

  it("shows a window, and the true column", () => {
    expect(drawn(error([on(minified, "fault", "here")]), minified, { width: 40 }))
      .toMatchInlineSnapshot(`
      "
      error: bad
       --> min.js:1:69991
        |
      1 | ...aaaaaaaaafaultzzzzzzzzzzzzzzzz...
        |             ^^^^^ here
      "
    `);
  });

  it("shows a window for each group of labels", () => {
    const source = new Source("a.js", `one two ${"-".repeat(500)} three ${"漢".repeat(500)} four`);
    const labels = ["three", "one", "two", "four"].map((word) => on(source, word, word));
    expect(drawn(error(labels), source, { width: 44 })).toMatchInlineSnapshot(`
      "
      error: bad
       --> a.js:1:510
        |
      1 | one two -----------------------------...
        | --- --- two
        | |
        | one
      1 | ...--------- three 漢漢漢漢漢漢漢漢漢...
        |              ^^^^^ three
      1 | ...漢漢漢漢 four
        |             ---- four
      "
    `);
  });

  it("leaves out the middle of a long span", () => {
    const text = `x = [${"1, ".repeat(200)}9]; done();`;
    const span = { start: 4, end: text.indexOf(";") };
    expect(picture(codeFrame(text, span, { width: 60, message: "too long" })))
      .toMatchInlineSnapshot(`
      "
      1 | x = [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, ... 1, 9]; done...
        |     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ too long
      "
    `);
  });

  it("stays short on floods of marks and invisible characters", () => {
    for (const flood of ["\u0301", "\u200b", "🇯🇵", "\t"]) {
      const text = `a${flood.repeat(200_000)}b`;
      expect(codeFrame(text, { start: 100_001, end: 100_002 }).length).toBeLessThan(1500);
    }
  });
});

describe("messages", () => {
  const source = new Source("a.js", "call(first, second)");

  it("wrap with a hanging indent, but the header, code and URLs stay whole", () => {
    const labels = [
      on(source, "second", "this argument is one too many for `call(a, b)` to take"),
      on(source, "call", "the callee\nis here"),
    ];
    const notes = [
      { kind: "note", message: "see https://example.com/a/very/long/address/that/stays for more" },
      {
        kind: "help",
        message: "引数の数が関数の定義と一致しません。余分な引数を削除してください。",
      },
    ];
    const message = "a header that is a good deal longer than the width";
    expect(drawn(error(labels, { message, notes }), source, { width: 44 })).toMatchInlineSnapshot(`
      "
      error: a header that is a good deal longer than the width
       --> a.js:1:13
        |
      1 | call(first, second)
        | ----        ^^^^^^
        | |           |
        | |           this argument is one too
        | |           many for \`call(a, b)\` to
        | |           take
        | the callee
        | is here
        |
        = note: see
                https://example.com/a/very/long/address/that/stays
                for more
        = help: 引数の数が関数の定義と一致しませ
                ん。余分な引数を削除してください。
      "
    `);
  });

  it("cannot move the cursor, forge a row or be a CI command", () => {
    const evil = new Source("\x1b[2Ja\n.js", "##[error]x");
    const diagnostic = error([evil.label({ start: 0, end: 2 }, "\u202eturned\r")], {
      code: "\x07E1",
      message: "one\n::error::two",
      notes: [{ kind: "note", message: "::add-mask::x, but not ::std::fmt or a::error" }],
    });
    expect(drawn(diagnostic, evil)).toMatchInlineSnapshot(`
      "
      error[␇E1]: one
                  ∶:error::two
       --> ␛[2Ja␊.js:1:1
        |
      1 | ♯#[error]x
        | ^^ <U+202E>turned␍
        |
        = note: ∶:add-mask::x, but not ::std::fmt or a::error
      "
    `);
  });

  it("gives the same frame for any line ends and a byte order mark", () => {
    const frameFor = (text) => {
      const saved = new Source("a.js", text);
      return render(
        error([saved.label({ start: text.indexOf("{"), end: text.indexOf("}") + 1 })]),
        saved,
      );
    };
    const clean = "if (a) {\n  b;\n}\n";
    for (const end of ["\r\n", "\r"]) {
      expect(frameFor(`\ufeff${clean.replaceAll("\n", end)}`)).toBe(frameFor(clean));
    }
  });
});

it("leaves out the end of a long span where a wide stand-in has taken its room", () => {
  const source = new Source("f", "😀\u202e\x1b[31m\u200b\u200b🇯🇵🇯🇵##[x] \r👩‍👩‍👧😀 and more");
  const labels = [source.label({ start: 8, end: 10 }), source.label({ start: 0, end: 26 })];
  const rows = render(error(labels), source, { width: 36 }).split("\n");
  expect(Math.max(...rows.map((row) => stringWidth(row)))).toBeLessThanOrEqual(36);
});

it("keeps only the message of a fix whose range has no end", () => {
  const range = { start: { line: 7, column: 1 } };
  const label = { file: "f", range, excerpt: { line: 7, text: "b" } };
  const fixes = [
    { message: "add", applicability: "safe", edits: [{ file: "f", range, text: "a" }] },
  ];
  expect(render(error([label], { fixes }))).toMatch(/= help: add$/);
});
