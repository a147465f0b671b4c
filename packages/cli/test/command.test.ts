import { readFileSync, symlinkSync } from "node:fs";
import { describe, expect, it } from "vitest";
import manifest from "../package.json";
import { Decoder } from "../src/command/io/decoder.js";
import { parseOptions } from "../src/command/options/options.js";
import { BIN, fixable, folder, native, project, recorded } from "./helpers.js";

const FILES = { "a.js": "let total = totl;\n" };
const ERROR = "a.js:1:13: error: not found\n";
const WARNING = "a.js:1:5: warning: unused\n";

it("draws frames among the other lines, and counts them", () => {
  const { xdiag } = folder(FILES);
  const report = `building\n${ERROR}    1 | let total = totl;\n      |             ^~~~\n1 error generated.\ndone\n`;
  const { stdout, stderr, status } = xdiag([], report);
  expect({ stderr, status }).toEqual({ stderr: "", status: 1 });
  expect(stdout).toBe(`building
error: not found
 --> a.js:1:13
  |
1 | let total = totl;
  |             ^^^^

done

1 error
`);
  expect(xdiag(["--only-diagnostics", "--to=short"], report).stdout).toBe(ERROR);
});

it.each(["quote", "narrated", "github", "json", "jsonl", "sarif", "lsp", "gitlab", "rdjson"])(
  "writes %s",
  (to) => {
    const { stdout, status } = folder(FILES).xdiag(["--to", to], `building\n${ERROR}`);
    expect(status).toBe(1);
    expect(stdout).toContain("not found");
    if (["quote", "narrated", "github"].includes(to)) expect(stdout).toMatch(/^building\n/);
    else expect(JSON.stringify(JSON.parse(stdout))).toContain("a.js");
  },
);

it("signs its SARIF, and puts notes in the messages with --details", () => {
  const run = (...flags: string[]) =>
    JSON.parse(folder(FILES).xdiag(["--to", "sarif", ...flags], `${ERROR}note: why\n`).stdout)
      .runs[0];
  expect(run()).toMatchObject({
    tool: { driver: { name: "xdiag", version: manifest.version } },
    results: [{ message: { text: "not found" } }],
  });
  expect(run("--details").results[0].message.text).toMatch(/^not found\n[^]*why/);
});

it("passes the options of drawing on", () => {
  const { xdiag } = folder({ "a.js": `${FILES["a.js"]}${"next(); ".repeat(20)}\n` });
  const lines = xdiag(["--unicode", "--context", "1", "--width", "60"], ERROR).stdout.split("\n");
  expect(lines.find((line) => line.includes("next();"))).toMatch(/^2 │.{20,57}$/);
  expect(xdiag(["--color"], ERROR).stdout).toContain("\x1b[");
  expect(xdiag(["--no-color"], ERROR, { FORCE_COLOR: "1" }).stdout).not.toContain("\x1b[");
});

it("fails as --fail-on says, on findings that --max hides too", () => {
  const { xdiag } = folder(FILES);
  expect(xdiag([], "")).toMatchObject({ status: 0, stdout: "" });
  expect(xdiag([], WARNING).status).toBe(0);
  expect(xdiag(["--fail-on", "warning"], WARNING).status).toBe(1);
  expect(xdiag(["--fail-on", "never"], ERROR).status).toBe(0);
  expect(xdiag(["--max", "1", "--to", "short"], WARNING + ERROR)).toMatchObject({
    status: 1,
    stdout: WARNING,
    stderr: "xdiag: --max left out 1 finding\n",
  });
  const { diagnostics } = JSON.parse(xdiag(["--max", "1", "--to", "json"], WARNING + ERROR).stdout);
  expect(diagnostics).toMatchObject([{ severity: "error" }]);
});

it("reads several reports, in UTF-16 or a code page too", () => {
  const { xdiag } = folder({
    ...FILES,
    "wide.log": Buffer.from(`\uFEFF${ERROR.trim()}\r\n`, "utf16le"),
    "old.log": Buffer.concat([
      Buffer.from("a.js:1: error: ‘caf"),
      Buffer.from("é", "latin1"),
      Buffer.from(`’\n${"-".repeat(300)}\0\n`),
    ]),
  });
  const { stdout } = xdiag(
    ["--to", "short", "--only-diagnostics", "wide.log", "-", "old.log"],
    WARNING,
  );
  expect(stdout).toBe(`${ERROR}${WARNING}a.js:1: error: ‘café’\n`);
});

it("names a member's files from the root when run inside a cargo workspace", () => {
  const { root, xdiag } = project();
  const report = recorded("cargo.jsonl").replaceAll("/project", root);
  expect(xdiag(["--root", "workspace/member"], report).stdout).toMatch(
    /--> src\/main.rs:3:30\n.*\n3 \|/,
  );
});

it("warns when a report is about an older text of a file", () => {
  const { xdiag, write } = folder(FILES);
  const report = xdiag(["--to", "json"], ERROR).stdout;
  expect(xdiag([], report).stderr).toBe("");
  write("a.js", "let total = 1;\n");
  expect(xdiag([], report).stderr).toBe(
    "xdiag: a.js has changed since the report, so its places may be off\n",
  );
  expect(xdiag([], "a.js:9:1: error: past the end").stderr).toContain("a.js has changed");
});

describe("usage", () => {
  it("prints its version, and help that names every option", () => {
    const { xdiag } = folder();
    expect(xdiag(["--version"])).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
    const help = xdiag(["--help"]).stdout;
    const { job, reports, command, ...options } = parseOptions([]);
    expect([job, reports, command]).toEqual(["show", ["-"], []]);
    for (const name of Object.keys(options)) {
      expect(help).toContain(
        `  --${name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`,
      );
    }
  });

  it.each([
    ["--contxt 1", "unknown option `--contxt`; did you mean `--context`?"],
    ["--colour", "did you mean `--color`?"],
    ["--constructor", "unknown option `--constructor`"],
    ["--to sarf", "--to cannot be `sarf`; did you mean `sarif`?"],
    ["--to --unicode", "--to needs a value"],
    ["--unicode=yes", "--unicode takes no value"],
    ["--max -1", "--max takes a whole number from 0, not `-1`"],
    ["--diff", "--diff goes only with `xdiag fix`"],
    ["fix --to json", "--to does not go with `xdiag fix`"],
    ["--details", "--details goes only with `--to sarif`"],
    ["--baseline -", "standard input can be read only once"],
  ])("refuses %s", (args, message) => {
    expect(() => parseOptions(args.split(" "))).toThrow(message);
  });

  it.each([
    [["--nonsense"], "", "unknown option `--nonsense`; see `xdiag --help`"],
    [["absent.log"], "", "cannot read absent.log: no such file or directory"],
    [["."], "", "cannot read .: it is a directory, not a report"],
    [["--root", "absent"], "", "cannot use absent as --root: no such file or directory"],
    [[], "\0\x01\x02\x03\x04\x05", "cannot read standard input: it is binary data, not text"],
    [
      ["--fail-on", "never"],
      '[{"filePath":\n"a",',
      "standard input: line 2: the JSON that starts on line 1 is cut off",
    ],
  ])("exits with 2 and one line for %j %j", (args, input, message) => {
    expect(folder().xdiag(args, input)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: `xdiag: ${message}\n`,
    });
  });
});

describe("behind a watcher", () => {
  it("shows a diagnostic while the input is open, and reads a saved source again", async () => {
    const { start, write } = folder(FILES);
    const { child, until, exit } = start([]);
    child.stdin.write(ERROR);
    await until("let total = totl;");
    write("a.js", "let total = tota;\n");
    child.stdin.write(ERROR);
    await until("let total = tota;");
    child.stdin.end();
    expect(await exit).toBe(1);
  });

  it("hides a baseline's findings on every run", async () => {
    const { child, until, seen } = folder({ ...FILES, "old.log": ERROR }).start([
      "--baseline",
      "old.log",
    ]);
    for (const run of ["one", "two"]) {
      child.stdin.write(`${ERROR}${run}\n`);
      await until(run);
    }
    expect(seen.stdout).toBe("one\ntwo\n");
  });

  it("ends quietly when its reader goes away", async () => {
    const { child, until, seen, exit } = folder(FILES).start([]);
    child.stdin.write(WARNING);
    await until("unused");
    child.stdout.destroy();
    child.stdin.write(WARNING);
    expect([await exit, seen.stderr]).toEqual([0, ""]);
  });
});

describe("--baseline", () => {
  const tsc = (...lines: number[]) =>
    lines.map((line) => `a.ts(${line},1): error TS2304: no x\n`).join("");
  const lines = (stdout: string) =>
    [...stdout.matchAll(/^a\.ts:(\d+)/gm)].map((match) => Number(match[1]));

  it("counts like findings where the old report quotes no source", () => {
    const { xdiag } = folder({ "a.ts": "x;\n".repeat(50), "old.log": tsc(10, 20) });
    const run = (...now: number[]) =>
      xdiag(["--baseline", "old.log", "--to", "short"], tsc(...now));
    expect(run(12, 22)).toMatchObject({ status: 0, stdout: "" });
    expect(lines(run(3, 12, 22, 40).stdout)).toEqual([3, 40]);
  });

  it("pairs them by their lines of source in our own JSON", () => {
    const { xdiag, write } = folder({ "a.ts": "x(1);\nx(2);\n" });
    write("old.json", xdiag(["--to", "json"], tsc(1, 2)).stdout);
    write("a.ts", "x(0);\nx(1);\nx(2);\n");
    const { stdout, status } = xdiag(
      ["--baseline", "old.json", "--from", "tsc", "--to", "short"],
      tsc(1, 2, 3),
    );
    expect([status, lines(stdout)]).toEqual([1, [1]]);
  });
});

describe("an untrusted report", () => {
  it("gets no frame from outside the root, through a link, or from a directory", () => {
    const { xdiag, path } = folder({
      "private.txt": "PRIVATE",
      "root-too/a.txt": "PRIVATE",
      "root/sub/a.txt": "public",
    });
    symlinkSync(path("private.txt"), path("root/link.txt"));
    symlinkSync(path("root/sub/a.txt"), path("root/inner.txt"));
    const names = [
      "../private.txt",
      "..\\private.txt",
      path("private.txt"),
      `file://${path("private.txt")}`,
      path("root-too/a.txt"),
      "link.txt",
      "sub",
      "inner.txt",
    ];
    const { stdout } = xdiag(
      ["--root", "root"],
      names.map((name) => `${name}:1:1: error: look\n`).join(""),
    );
    expect(stdout).not.toContain("PRIVATE");
    expect(stdout).toContain("1 | public");
    expect(stdout).toContain("8 errors");
  });

  it.each(["rich", "short", "github", "json"])(
    "cannot give commands to a runner or a terminal in %s",
    (to) => {
      const command = "::set-output name=a::b ##[add-mask]x \x1b[2J";
      const labels = [{ file: "a.js", span: { start: 0, end: 1 }, message: command }];
      const report = `log\n  ${command}\n${native({ severity: "error", message: `x\n${command}`, labels })}`;
      const { stdout } = folder({ "a.js": command }).xdiag(["--to", to], report, {
        GITHUB_ACTIONS: "true",
      });
      expect(stdout).toContain("add-mask");
      expect(stdout).not.toMatch(/^\s*::set-output|##\[|\x1b/m);
    },
  );
});

it("gets through 100,000 findings in 512 MB of heap", () => {
  const { node, write } = folder({ "a.js": "let total = totl;\n".repeat(100_000) });
  const messages = Array.from({ length: 100_000 }, (_, index) => ({
    ...{ ruleId: "no-undef", severity: 2, message: "'totl' is not defined." },
    ...{ line: index + 1, column: 13, endLine: index + 1, endColumn: 17 },
  }));
  write("report.json", JSON.stringify([{ filePath: "a.js", messages }]));
  const { stdout, status } = node(["--max-old-space-size=512", BIN, "report.json"]);
  expect([status, stdout.slice(-20)]).toEqual([1, expect.stringMatching(/100,?000 errors\n$/)]);
});

describe("--encoding", () => {
  // Shift_JIS. The second byte of 表 is a backslash, and ｱ has one byte.
  const legacy = (text) =>
    Buffer.from(text.replaceAll("表", "\x95\x5c").replaceAll("ｱ", "\xb1"), "latin1");
  const code = 'f("表表ｱ", a+b+c+d);\n';
  const report = "a.c:1:14: error: 表 is wrong\n";

  it("gives what the same report and source give in UTF-8", () => {
    const clean = folder({ "a.c": code }).xdiag(["--columns", "utf-8"], report.replace("14", "18"));
    const { xdiag } = folder({ "a.c": legacy(code) });
    const { stdout } = xdiag(["--columns", "utf-8", "--encoding", "sjis"], legacy(report));
    expect(stdout).toContain("error: 表 is wrong\n --> a.c:1:12\n");
    expect(stdout).toBe(clean.stdout);
  });

  it("leaves UTF-8 alone, and fixes a file in its own bytes", () => {
    const { xdiag, path, read } = folder({ "a.c": legacy(code), "b.c": code });
    const both = native(fixable(["a.c", 3, 4, "ｱ"], ["b.c", 3, 4, "ｱ"]));
    expect(xdiag(["fix", "--encoding", "shift_jis"], both).status).toBe(0);
    expect(readFileSync(path("a.c"))).toEqual(legacy(code.replace("表", "ｱ")));
    expect(read("b.c")).toBe(code.replace("表", "ｱ"));
  });

  it("does not trust the offsets of ESLint, which read the file as UTF-8", () => {
    // These two bytes are one character in UTF-8.
    const bytes = Buffer.from('f("\xc3\xa9\xb1", a);\n', "latin1");
    const { xdiag, path } = folder({ "a.js": bytes });
    const report = native({ ...fixable(["a.js", 8, 9, "b"]), tool: "eslint" });
    const { status, stderr } = xdiag(["fix", "--encoding", "shift_jis"], report);
    expect([status, readFileSync(path("a.js"))]).toEqual([1, bytes]);
    expect(stderr).toContain("offsets cannot be trusted");
  });

  it("decodes a report however it is cut into chunks", () => {
    const decoder = new Decoder("report", "shift_jis");
    const pieces = [...legacy(report + code)].map((byte) => decoder.decode(Buffer.of(byte)));
    expect(pieces.join("") + decoder.decode()).toBe(report + code);
  });

  it("refuses an unknown name", () => {
    expect(() => parseOptions(["--encoding", "klingon"])).toThrow("such as shift_jis");
  });
});
