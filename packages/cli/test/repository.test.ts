import { chmodSync, readFileSync, renameSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { fixable, folder, native } from "./helpers.js";
import { repository } from "./git.js";

it("names files from the top of the work tree for GitHub, GitLab and SARIF", () => {
  const { xdiag, write } = repository({ "web/a.ts": "x" });
  const report = "a.ts(1,1): error TS1: bad";
  const to = (format, ...flags) =>
    xdiag(["--root", "web", "--to", format, ...flags], report).stdout;
  expect(to("github")).toContain("file=web/a.ts,line=1,endLine=1,col=1,endColumn=2");
  expect(to("gitlab")).toContain('"path":"web/a.ts"');
  expect(to("sarif")).toContain('"uri":"web/a.ts"');
  expect(to("rdjson")).toContain('"path":"a.ts"');
  expect(to("github", "--base", "web")).toContain("file=a.ts");
  write("old.sarif", to("sarif"));
  expect(to("short", "--baseline", "old.sarif")).toBe("");
});

describe("--since", () => {
  const lines = (name) => Array.from({ length: 9 }, (_, index) => `${name} ${index}\n`).join("");

  it("keeps what is on changed lines, through renames, and what has no place", () => {
    const { xdiag, git, write, path } = repository({
      "é a.js": lines("a"),
      "b.js": lines("b"),
      "c.js": lines("c"),
      "d.js": lines("d"),
    });
    git("switch", "-c", "work");
    git("mv", "b.js", "b2.js");
    write("b2.js", lines("b").replace("b 1", "++ x"));
    git("commit", "-am", "second");
    git("switch", "main");
    write("d.js", "main moved on\n");
    git("commit", "-am", "third");
    git("switch", "work");
    write("é a.js", lines("a").replace("a 1", "x"));
    renameSync(path("c.js"), path("c2.js"));
    write("new.js", lines("new"));

    const files = ["é a.js", "b2.js", "c2.js", "d.js", "new.js"];
    const report = files
      .flatMap((file) => [1, 2].map((line) => `${file}:${line}: error: bad\n`))
      .join("");
    const status = git("status", "--short").toString();
    const { stdout } = xdiag(["--since", "main", "--to", "short"], `${report}error: no place\n`);
    expect(stdout.replaceAll(": error: bad", "").trimEnd().split("\n")).toEqual([
      "é a.js:2",
      "b2.js:2",
      "new.js:1",
      "new.js:2",
      "error: no place",
    ]);
    expect(git("status", "--short").toString()).toBe(status);
  });

  it("refuses a name that git does not know", () => {
    const { status, stderr } = repository({ a: "" }).xdiag(["--since", "nowhere"], "");
    expect([status, stderr]).toEqual([2, expect.stringContaining("cannot use --since nowhere")]);
  });
});

describe("a baseline", () => {
  const eslint = (root, message) =>
    JSON.stringify([
      { filePath: `${root}/src/a.js`, source: "x", messages: [{ severity: 2, message, line: 1 }] },
    ]);
  const check = (old, current) => {
    const { xdiag, root } = folder({ "src/a.js": "x", old });
    return xdiag(["--baseline", "old", "--to", "short"], current.replaceAll("{root}", root));
  };

  it.each([
    ["ESLint's JSON from another checkout", eslint("/else where", "m"), eslint("{root}", "m")],
    ["the same from Windows", eslint("C:\\work", "m"), eslint("{root}", "m")],
    [
      "a path in a message",
      "src/a.js:1: error: see '/else where/b.js'",
      "src/a.js:1: error: see '{root}/b.js'",
    ],
    [
      "a place in a message",
      "src/a.js:1: error: first at b.c:10:2",
      "src/a.js:1: error: first at b.c:12:2",
    ],
    [
      "a union",
      `src/a.js(1,1): error TS1: Type '"x" | "y"'\n  "x" fails`,
      `src/a.js(1,1): error TS1: Type '"y" | "x"'\n  "y" fails`,
    ],
    [
      "a code that was left in the message",
      native({ severity: "error", message: "m (a-rule)", labels: [{ file: "src/a.js" }] }),
      "src/a.js:1: error: m (a-rule)",
    ],
  ])("knows a finding, given %s", (_, old, current) => {
    expect(check(old, current)).toMatchObject({ status: 0, stdout: "", stderr: "" });
  });

  it("tells paths apart, and says how many entries no longer occur", () => {
    const { status, stderr } = check(
      "src/a.js:1: error: see /old/b.js",
      "src/a.js:1: error: see {root}/c.js",
    );
    expect([status, stderr]).toEqual([1, "xdiag: 1 entry of the baseline no longer occurs\n"]);
  });
});

describe("fix", () => {
  const eslintFix = (range) =>
    JSON.stringify([
      {
        filePath: "a.js",
        messages: [{ severity: 2, message: "m", line: 2, fix: { range, text: "let" } }],
      },
    ]);

  it("keeps a stray byte, and says that it is there", () => {
    const bytes = (word) =>
      Buffer.concat([Buffer.from("// \xe9\n", "latin1"), Buffer.from(`f("日本語"); ${word} x;`)]);
    const { xdiag, path } = folder({ "a.js": bytes("var") });
    expect(xdiag(["fix"], eslintFix([15, 18])).stderr).toContain(
      "a.js was read as UTF-8, though a stray byte on line 1",
    );
    expect(readFileSync(path("a.js"))).toEqual(bytes("let"));
  });

  it("counts a stray byte as one where a tool counts bytes", () => {
    const bytes = (word) => Buffer.concat([Buffer.from([0xe9]), Buffer.from(` 日本 ${word}`)]);
    const { xdiag, path } = folder({ "a.c": bytes("a") });
    xdiag(
      ["fix", "--unsafe", "--from", "clang"],
      'a.c:1:10: error: m\nfix-it:"a.c":{1:10-1:11}:"b"',
    );
    expect(readFileSync(path("a.c"))).toEqual(bytes("b"));
  });

  it("refuses a file whose bytes a reader of UTF-8 counts otherwise", () => {
    const { status, stderr } = folder({
      "a.js": Buffer.from("//\xe9\xa0\nvar x;", "latin1"),
    }).xdiag(["fix"], eslintFix([4, 7]));
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/guessed to be windows-1252[^]*offsets cannot be trusted/),
    ]);
  });

  it("does no harm when one report is piped in twice", () => {
    const { xdiag, read } = folder({ "a.c": "int a = 1 int b = 2 x\n" });
    const fixIt = (range, text) => `a.c:1:1: error: m\nfix-it:"a.c":{${range}}:"${text}"\n`;
    const report = fixIt("1:10-1:10", ";") + fixIt("1:20-1:20", ";") + fixIt("1:3-1:4", "");
    xdiag(["fix", "--unsafe"], report);
    const once = read("a.c");
    expect(xdiag(["fix", "--unsafe"], report).stderr).toContain("applied 0 fixes");
    expect([once, read("a.c")]).toEqual(["in a = 1; int b = 2; x\n", once]);
  });

  it("leaves a file that was saved after the command started", async () => {
    const { start, write, read } = folder({ a: "old" });
    const { child, exit } = start(["fix"]);
    // A pipe takes this much only once it is being read.
    await new Promise((done) => child.stdin.write(`${"log\n".repeat(2 ** 18)}`, done));
    write("a", "mine");
    child.stdin.end(native(fixable(["a", 0, 3, "new"])));
    expect([await exit, read("a")]).toEqual([1, "mine"]);
  });

  it("skips a read-only file", () => {
    const { xdiag, path, read } = folder({ a: "old" });
    chmodSync(path("a"), 0o444);
    expect(xdiag(["fix"], native(fixable(["a", 0, 3, "new"])))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("a: left alone: it is read-only"),
    });
    expect(read("a")).toBe("old");
  });
});
