import { describe, expect, it } from "vitest";
import { JsonScanner } from "../src/stream/json-scanner.js";
import { logs, outline } from "./outline.js";

describe("the scanner of JSON", () => {
  it.each(['{\t"a" : [ ], "b":{}}', "[-120.25e+10,0,1E5,true,false,null]", '["\\u00Ef\\n\\"\\/"]'])(
    "finds the end of %s",
    (json) => {
      expect(new JsonScanner().scan(`x${json} {`, 1)).toEqual({
        state: "closed",
        index: json.length + 1,
      });
    },
  );

  it.each([
    ["[1,]", 3, 'expected a value, found "]"'],
    ["[:", 1, 'expected a value or `]`, found ":"'],
    ["{1", 1, 'expected a key or `}`, found "1"'],
    ['{"a":1,}', 7, 'expected a key, found "}"'],
    ['{"a",', 4, 'expected `:`, found ","'],
    ["[01234567890123456", 2, 'expected `,` or `]`, found "123456789012"'],
    ['{"a":1"', 6, 'expected `,` or `}`, found "\\""'],
    ["[1[", 2, 'expected `,` or `]`, found "["'],
    ['["\\u12"', 2, "a string has a bad escape or a control character"],
    ['["\x01"', 2, "a string has a bad escape or a control character"],
    ['["a', 3, "a string is cut off"],
    ["[".repeat(1001), 1000, "it nests deeper than 1000 levels"],
  ])("says what is wrong with %j", (json, index, problem) => {
    expect(new JsonScanner().scan(json, 0)).toEqual({ state: "invalid", index, problem });
  });
});

describe("documents among other lines", () => {
  const REPORT = '{"diagnostics":[{"message":"odd","severity":1}]}';
  const XML =
    '<checkstyle><file name="a.x"><error line="12" column="15" severity="info" source="" message="odd"/><error severity="ignore"/></file></checkstyle>';
  const FROM_XML = "info a.x:12 ‹beta›: odd";
  const like = (pattern: RegExp) => expect.stringMatching(pattern);
  const FOREIGN = like(/^foreign line 1: this JSON is not from ESLint, Ruff/);

  it.each([
    [
      ["", `  ${REPORT} ${REPORT} so`],
      ["error: odd", "error: odd", ">  so"],
    ],
    [
      ["b.x:1: error: one", REPORT, "[ ]"],
      ["error b.x:1: one", "error: odd"],
    ],
    [["b.x:1: error: one", `  ${REPORT}`], [`error b.x:1: one\n${REPORT}`]],
    [
      ['{"a":1}', " ", '{"b":1}'],
      [...logs('{"a":1}', " ", '{"b":1}'), FOREIGN],
    ],
    [['{"a":1}', "so"], logs('{"a":1}', "so")],
    [
      ['{"a":1}', REPORT],
      ['> {"a":1}', "error: odd"],
    ],
    [["{", "  a: 1", "}"], logs("{", "  a: 1", "}")],
    [
      ["{", "so"],
      [like(/^fault line 2: not valid JSON at column 1: /), ...logs("{", "so")],
    ],
    [['{"a" 1}'], [like(/^foreign line 1: not valid JSON at column 6: /), '> {"a" 1}']],
    [['{"a'], [like(/^fault line 1: not valid JSON at column 4: /), '> {"a']],
    [["so", '{"a" 1} '], logs("so", '{"a" 1} ')],
    [["so", '{"a', "on"], logs("so", '{"a', "on")],
    [
      ["so", '{"a', " "],
      [...logs("so", '{"a', " "), "fault line 3: the JSON that starts on line 2 is cut off"],
    ],
    [
      ["[", "{"],
      ["fault line 2: the JSON that starts on line 1 is cut off", ...logs("[", "{")],
    ],
    ...['{"runs" 1}', '{"reason":"build-" 1}', '{"reason": "compiler-" 1}'].map((line) => [
      ["so", line],
      ["> so", like(/^fault line 2: not valid JSON/), `> ${line}`],
    ]),
    [
      [REPORT, '{"a" 1}'],
      ["error: odd", like(/^fault line 2: not valid JSON/), '> {"a" 1}'],
    ],
    [['[{"kind": "error", "message": "a\x01b"}]'], ["error by gcc: a\x01b"]],
    [
      ['<?xml version="1.0"?>', "", "<!-- a -->", "", `${XML} so`],
      [FROM_XML, ">  so"],
    ],
    [
      ['<?xml version="1.0"?>', "so", XML],
      [...logs('<?xml version="1.0"?>', "so"), FROM_XML],
    ],
    [
      ['<?xml version="1.0"?>', "", "", "", "", XML],
      [...logs('<?xml version="1.0"?>', "", "", "", ""), FROM_XML],
    ],
    [['<?xml version="1.0"?>'], ['> <?xml version="1.0"?>']],
    [
      ["<checkstyles/>", "<testsuitesx/>", "so <checkstyle>"],
      logs("<checkstyles/>", "<testsuitesx/>", "so <checkstyle>"),
    ],
    [
      ["<checkstyle", '><file name="a.x"><exception> why </exception></file></checkstyle>'],
      ["error a.x breakdown: the tool failed on this file\nwhy"],
    ],
    [
      ["<checkstyle> so <a/>"],
      [
        'fault the Checkstyle XML is broken: "so" stands between its elements',
        "> <checkstyle> so <a/>",
      ],
    ],
    [["<testsuites>"], ["fault the JUnit XML is cut off", "> <testsuites>"]],
    [["<testsuite></b>"], [like(/^fault the JUnit XML is broken: un/), "> <testsuite></b>"]],
    [
      [
        '<testsuite><testcase name="t"><failure>',
        "@a/b:c: odd",
        "</failure></testcase></testsuite>",
      ],
      ["error breakdown: t: @a/b:c: odd"],
    ],
  ])("reads %j", (lines, expected) => {
    expect(outline(lines)).toEqual(expected);
  });

  it.each([
    ["text", REPORT, [`> ${REPORT}`]],
    ["tsc", REPORT, [`> ${REPORT}`]],
    ["sarif", "so", ["> so", "fault found no sarif report in the text"]],
    [
      "sarif",
      REPORT,
      ["fault line 1: this is not sarif output; it looks like rdjson", `> ${REPORT}`],
    ],
    ["gcc", '{"runs":[]}', []],
    ["clang", '{"runs":[]}', []],
    ["checkstyle", XML, [FROM_XML]],
    ["gitlab", "[1]", [like(/^fault line 1.*\[0\].*expected an object, found 1$/), "> [1]"]],
  ])("reads as %s the line %j", (from, line, expected) => {
    expect(outline([line], { from })).toEqual(expected);
  });
});
