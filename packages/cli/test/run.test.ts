import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { ESLINT, folder, TSC } from "./helpers.js";

/** A tool that prints some text and exits. */
const tool = (text, code, stream = "stdout") => [
  "--",
  process.execPath,
  "-e",
  `process.${stream}.write(${JSON.stringify(text)}); process.exitCode = ${code}`,
];
const ERROR = "a.js:1:1: error: bad\n";
const project = () => folder({ "a.js": "one\ntwo\n", "old.txt": ERROR });

describe("a failure that no finding explains", () => {
  it.each([
    ["a crash", "the disk is on fire\n"],
    [
      "a bad flag",
      "error: unknown option --x\nusage: tool FILE\n",
      /unknown option --x\n[^]*usage: tool FILE/,
    ],
    ["a warning", "a.js:1:1: warning: odd\n1 warning\n", /warning: odd/],
    ["JSON of an unknown kind", '{"problems":[1]}\n'],
    ["a report that is cut off", '[{"filePath":"a.js",\n'],
    ["binary data", "\0\0\0\x01rest"],
  ])("gives the tool's output and its code after %s", (_, text, drawn) => {
    const whole = drawn
      ? expect.stringMatching(drawn)
      : expect.stringContaining(text.replace(/[\0\x01]/g, ""));
    for (const flags of [
      [],
      ["--fail-on", "never"],
      ["--baseline", "old.txt"],
      ["--only-diagnostics"],
    ]) {
      const { status, stdout, stderr } = project().xdiag([
        "run",
        ...flags,
        ...tool(text, 7, "stderr"),
      ]);
      expect([status, stdout + stderr]).toEqual([7, whole]);
      expect(stderr).toContain("failed with exit code 7");
    }
  });

  it("is printed once, and beside a document that stays valid", () => {
    expect(project().xdiag(["run", ...tool("boom\n", 3)]).stdout).toBe("boom\n");
    const { stdout, stderr } = project().xdiag(["run", "--to", "json", ...tool("boom\n", 3)]);
    expect([JSON.parse(stdout).diagnostics, stderr]).toEqual([
      [],
      expect.stringMatching(/^boom\n/),
    ]);
  });

  it("includes a program that is missing", () => {
    expect(project().xdiag(["run", "--", "no-such-tool"])).toMatchObject({
      status: 127,
      stderr: "xdiag: cannot run no-such-tool: no such file or directory\n",
    });
  });
});

it.each([
  [ERROR, 2, [], 1],
  [ERROR, 0, [], 1],
  ["all is well\n", 0, [], 0],
  [ERROR, 2, ["--baseline", "old.txt"], 0],
  [`${ERROR}a.js:2:1: error: new\n`, 2, ["--baseline", "old.txt"], 1],
  [`${ERROR}thread 'main' panicked\n`, 101, ["--baseline", "old.txt"], 101],
  [`${ERROR}oops -> a.js (line 2)\n`, 2, ["--baseline", "old.txt"], 2],
  [ERROR, 139, ["--baseline", "old.txt"], 139],
  ["Bareword found at a.js line 2.\n", 255, [], 1],
  [ERROR, 255, ["--baseline", "old.txt"], 0],
  ["Out of memory!\n", 255, ["--baseline", "old.txt"], 255],
])("after %j and exit code %d, with %j, exits with %d", (text, code, flags, expected) => {
  expect(project().xdiag(["run", ...flags, ...tool(text, code)]).status).toBe(expected);
});

it("uses no shell, and keeps the two streams apart", () => {
  const script = `process.stdout.write('[{"filePath":"a.js",'); console.error(process.argv[1]);
    setTimeout(() => console.log('"messages":[{"severity":2,"message":"bad","line":2}]}]'), 50)`;
  const { stdout } = project().xdiag([
    "run",
    "--to",
    "short",
    "--",
    process.execPath,
    "-e",
    script,
    "$HOME; *",
  ]);
  expect(stdout).toBe("$HOME; *\na.js:2: error: bad\n");
});

it("passes on a signal, and reports the one that ended the tool", async () => {
  const { child, until, exit } = project().start([
    "run",
    "--",
    process.execPath,
    "-e",
    "console.log('ready'); setTimeout(() => {}, 60000)",
  ]);
  await until("ready");
  child.kill("SIGTERM");
  expect(await exit).toBe(143);
});

it("knows a tool by its name", () => {
  const { xdiag } = folder({
    "a.py": "é漢 = one + two\n",
    "mypy.js": "console.log('a.py:1:15: error: bad')",
  });
  expect(xdiag(["run", "--to", "short", "--", process.execPath, "mypy.js"]).stdout).toBe(
    "a.py:1:12: error: bad\n",
  );
});

it("runs tsc and ESLint", () => {
  const { xdiag } = folder({
    "a.ts": "export const a: number = '';\n",
    "b.js": "debugger;\n",
    "eslint.config.mjs": "export default [{ rules: { 'no-debugger': 2 } }];",
  });
  const run = (...command) =>
    xdiag(["run", "--to", "short", "--only-diagnostics", "--", process.execPath, ...command]);
  expect(run(TSC, "--noEmit", "a.ts")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^a.ts:1:14: error\[TS2322\]/),
  });
  expect(run(ESLINT, "b.js")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^b.js:1:1: error\[no-debugger\]/),
  });
  expect(run(ESLINT, "--no-such-flag")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Invalid option"),
  });
});

it.skipIf(spawnSync("make", ["-v"]).error)(
  "follows make, which writes its folders to the other stream",
  () => {
    const { xdiag } = folder({
      Makefile: "all:\n\t@$(MAKE) -C sub",
      "sub/Makefile": `all:\n\t@echo '${ERROR.trim()}' >&2; false`,
      "a.js": "x",
      "sub/a.js": "y",
    });
    expect(xdiag(["run", "--to", "short", "--only-diagnostics", "--", "make"]).stdout).toBe(
      "sub/a.js:1:1: error: bad\n",
    );
  },
);

describe("in a pipe", () => {
  it("says how many lines look like findings and were not read", () => {
    const { status, stderr } = project().xdiag(
      [],
      "starting\noops -> a.js (line 2)\noops -> a.js (line 3)\n",
    );
    expect(status).toBe(0);
    expect(stderr).toMatch(
      /^xdiag: 2 lines look like findings.*\n {2}oops -> a.js \(line 2\)\n.*--pattern/,
    );
  });

  it("says nothing of an ordinary log", () => {
    const log =
      "[12:30:45] built in 1.2s\nlistening on http://a.example.com:8080/x.js\n0 errors\ncc -Werror -c error.c\n";
    expect(project().xdiag([], log)).toMatchObject({ status: 0, stdout: log, stderr: "" });
  });

  it("reads any line by a pattern", () => {
    const flags = [
      "--to",
      "short",
      "--severity",
      "warning",
      "--pattern",
      String.raw`^(?<message>\w+) -> (?<file>\S+) \(line (?<line>\d+)`,
    ];
    expect(project().xdiag(flags, "oops -> a.js (line 2)")).toMatchObject({
      status: 0,
      stdout: "a.js:2: warning: oops\n",
      stderr: "",
    });
    expect(project().xdiag(["--pattern", "(?<col>.)"], "")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"col"'),
    });
  });
});
