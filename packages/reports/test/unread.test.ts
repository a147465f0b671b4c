import { describe, expect, it } from "vitest";
import { isSyntaxError } from "../src/core/syntax-errors.js";
import { isLeadIn, isLibrary, isLikeFinding, UnreadLines } from "../src/internal.js";
import { looksLikePath, mayBePath } from "../src/text/names.js";

const split = (text: string) => text.split(/ ¦ |\n\s*/);

function watch(...lines: string[]) {
  const unread = new UnreadLines();
  for (const line of lines) unread.add(line);
  return [unread.get(false), unread.get(true)];
}

describe("a line that no dialect took", () => {
  it.each(
    split(`see a.c:1 ¦ main.java(1) ¦ a.ts#L1 ¦ "a.py", line 1 ¦ a.py at line 1 ¦ a.py on Line 1
      a.py @ L1 ¦ a.py (line 1) ¦ a.py|1 ¦ a.py;1 ¦ a.py\t1 ¦ a.py 12:3 ¦ a.py (12:3)
      line 12, col 3 ¦ line 12 column 3 ¦ panic ¦ it panicked ¦ Segmentation fault ¦ core dumped
      Traceback (most recent ¦ Exception in thread ¦ Out of memory ¦ out of memory
      Internal error ¦ internal error ¦ Unhandled exception ¦ cmake said make: a.c:1
      see file: a.c:1 ¦ it is included from a.c:1`),
  )("%j looks like a finding", (line) => {
    const unread = { count: 1, first: line };
    expect(watch(line)).toEqual([unread, unread]);
  });

  it.each(
    split(`Error ¦ a TypeError ¦ IOException ¦ error ¦ errors ¦ ERROR ¦ ERRORS ¦ npm ERR! ¦ Failed
      a failure ¦ failing ¦ FAIL ¦ FAILED ¦ Fatal ¦ fatal ¦ FATAL ¦ 1 problem ¦ 123 problems
      1 issue ¦ 2 issues ¦ 1 offense ¦ 2 offenses ¦ issues found ¦ ✖ sum ¦    ● sum
      an error. ¦ 0 errors, then fatal`),
  )("%j is news only if no error was read", (line) => {
    expect(watch(line)).toEqual([{ count: 1, first: line }, undefined]);
  });

  it.each(
    split(`built a.js ¦ a.js has 12 lines ¦ node_modules/a/b.js:1 ¦ example.com:80 ¦ 0 errors
      no error ¦ without failure ¦ errors: 0 ¦ error=0 ¦ failure: 0 ¦ 0 problems ¦ src/error ¦ error.log
      error-free ¦ 2 × 3 ¦ make: *** [a.mk:1: all] ¦ gmake[12]: a.mk:1 ¦ file: a.c:1`),
  )("%j is no news", (line) => {
    expect(isLikeFinding(line)).toBe(false);
    expect(watch(line)).toEqual([undefined, undefined]);
  });

  it("is counted with its like, and only its start is kept", () => {
    expect(watch("failed", "a.c:1", "b.c:2")[0]).toEqual({ count: 2, first: "a.c:1" });
    expect(watch("failed", "ok", "fatal")[0]).toEqual({ count: 2, first: "failed" });
    expect(watch("failed ".padEnd(2000, "x"))[0].first).toHaveLength(1024);
  });

  it.each([
    "In file included from a.h:12,",
    "                 from a.c:12:",
    "    inlined from 'f' at a.c:1:2",
    "included from a.c:1",
    "a.c:1: In function 'f':",
    "a.c:1: in lambda",
  ])("%j only leads to a finding", (line) => {
    expect([isLeadIn(line), isLikeFinding(line)]).toEqual([true, false]);
  });
});

describe("a name", () => {
  it.each([
    [
      isLibrary,
      `node:fs ¦ ext:core ¦ <anonymous> ¦ [eval] ¦ a\\node_modules\\b.js ¦ /usr/include/a.h ¦ C:/x/VC/Tools/a.h`,
      `a.js ¦ src/node:a ¦ a[1].js ¦ usr/include/a.h ¦ my_node_modules/a.js`,
    ],
    [
      looksLikePath,
      `a/b ¦ a\\b ¦ a.c ¦ a.java ¦ <stdin>`,
      `a ¦ a b.c ¦ 1.2 ¦ a.c! ¦ x<stdin> ¦ <stdin>x`,
    ],
    [
      mayBePath,
      `a.c ¦ a12 ¦ 1 a ¦ file:///a.c ¦ a/localhost ¦ a.com.js ¦ a1.2`,
      `1 ¦ 12 ¦ at 1 ¦ [12 ¦ 02T12 ¦ https://a/b.c ¦ git+ssh://a/b ¦ a: b ¦ to localhost ¦ me@db.example ¦ 10.0.0.1 ¦ [::1] ¦ [fe80`,
    ],
  ])("is told apart by %o", (test, yes, no) => {
    expect(split(`${yes} ¦ ${no}`).filter((name) => test(name))).toEqual(split(yes));
  });
});

describe("a syntax error", () => {
  it("is told by its code", () => {
    const yes =
      split(`TS1005 ¦ TS17002 ¦ CS1002 ¦ CS1513 ¦ SC1073 ¦ ShellCheck.SC1073 ¦ E999 ¦ E0001
      syntax ¦ Lint/Syntax ¦ invalid-syntax ¦ CssSyntaxError ¦ parse-error ¦ a.parser ¦ parsing_check
      typecheck ¦ DL1000`);
    const no = split(`TS2304 ¦ TS10055 ¦ XTS1005 ¦ CS1234 ¦ SC2086 ¦ E501 ¦ no-restricted-syntax
      syntax-style ¦ no-invalid-syntax ¦ postcsssyntax ¦ no-typecheck ¦ DL10001`);
    const test = (code: string) => isSyntaxError({ severity: "error", message: "syntax", code });
    expect([...yes, ...no].filter(test)).toEqual(yes);
  });

  it("is told by the first words of an error that has no code", () => {
    const yes = ["Parsing error", "Unexpected token", "expected ';'", "identifier expected"];
    const no = ["expected 2 arguments", "unknown name", `${"x".repeat(300)} syntax`];
    const test = (message: string) => isSyntaxError({ severity: "error", message });
    expect([...yes, ...no].filter(test)).toEqual(yes);
    expect(isSyntaxError({ severity: "warning", message: "syntax" })).toBe(false);
  });
});
