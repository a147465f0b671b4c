import { parseJson } from "@x/render-json";
import { describe, expect, test } from "vitest";
import { project } from "./project.js";

describe("showing", () => {
  test("draws findings with compact fixes, and says what --fix would mend", () => {
    const { status, stdout, stderr } = project({ "a.calc": "teh old\n", "b.calc": "todo\n" }).run();
    expect([status, stderr]).toEqual([1, ""]);
    expect(stdout).toMatchInlineSnapshot(`
      "error[typo]: a misspelt word
       --> a.calc:1:1
        |
      1 | teh old
        | ^^^ help: write \`the\`

      warning[no-old]: an old word
       --> a.calc:1:5
        |
      1 | teh old
        |     ^^^ help: write \`new\`

      error[no-todo]: found todo
       --> b.calc:1:1
        |
      1 | todo
        | ^^^^

      2 errors, 1 warning
      --fix would mend 1, and 1 more with --unsafe
      "
    `);
  });

  test("says so when all is well", () => {
    expect(project({ "a.calc": "", "b.md": "" }).run()).toEqual({
      status: 0,
      stdout: "no problems found in 2 files\n",
      stderr: "",
    });
  });

  test("fails by --fail-on, whatever --max hides", () => {
    const { run } = project({ "a.calc": "old", "b.calc": "bad" });
    const statuses = [
      ["a.calc"],
      ["a.calc", "--fail-on=warning"],
      ["--fail-on=never"],
      ["--max=1"],
    ];
    expect(statuses.map((args) => run(args).status)).toEqual([0, 1, 0, 1]);
  });

  test("writes JSON with the lines of every file, and SARIF with the whole catalogue", () => {
    const { run } = project({ "a.calc": "x\nbad", "b.calc": "old" });
    const { diagnostics } = parseJson(run(["--to=json"]).stdout);
    expect(diagnostics.map(({ labels }) => labels?.[0]?.excerpt?.text)).toEqual(["bad", "old"]);
    const { driver } = JSON.parse(run(["--to=sarif"]).stdout).runs[0].tool;
    expect(driver).toMatchObject({ name: "calc", version: "1.2.3" });
    expect(driver.rules).toContainEqual(
      expect.objectContaining({ id: "typo", shortDescription: { text: "a misspelt word" } }),
    );
  });

  test("checks standard input under the name and the settings of a file", () => {
    const { run } = project({
      "d/a.md": "other",
      "d/calc.json": '{ "rules": { "no-bad": "info" } }',
    });
    const { stdout } = run(["--stdin-name", "./d/a.md"], { input: "```calc\nbad\n```" });
    expect(stdout).toMatch(/^info\[no-bad\].*\n --> d\/a\.md:2:1\n.*\n2 \| bad/);
  });

  test("a bug in the checker names the file, spares the others, and is exit 2", () => {
    const { status, stdout, stderr } = project({ "a.calc": "crash", "b.calc": "?" }).run([
      "--fail-on=never",
    ]);
    expect(status).toBe(2);
    expect(stderr).toMatch(
      /^error: calc crashed while checking a\.calc: TypeError: oops\n[^]*bin\.mjs:\d+/,
    );
    expect(stdout).toContain("error[syntax]: unexpected `?`\n --> b.calc:1:1");
  });
});

describe("usage", () => {
  test("--help, --version and --explain are the checker's own", () => {
    const { run } = project();
    expect(run(["--help"]).stdout).toMatch(/calc \[OPTIONS\][^]*calc\.json[^]*calc-ignore/);
    expect(run(["--version"]).stdout).toBe("calc 1.2.3\n");
    expect(run(["--explain", "no-bad"]).stdout).toBe(
      "error[no-bad]: a bad word\n\nIt is bad.\n\nhelp: write `good`\n",
    );
    expect(run(["--explain"]).stdout).toMatch(
      /^no-old +warning +an old word$[^]*^unused-suppression /m,
    );
  });

  test.each([
    ["--fxi", "did you mean `--fix`?"],
    ["--explain no-bda", "did you mean `no-bad`?"],
    ["--rule no-bda=off", "did you mean `no-bad`?"],
    ["--rule no-bad=warn", "did you mean `warning`?"],
    ["--rule no-bad", "such as `no-bad=off`"],
    ["--rule syntax=off", "is always an error"],
    ["--unsafe", "only with --fix"],
    ["-", "--stdin-name NAME"],
    ["--stdin-name a.calc a.calc", "takes no paths"],
    ["--lsp a.calc", "takes no paths"],
    ["--baseline a.calc", "what `--to json` or `--to jsonl` printed"],
    ["--baseline none.json", "calc: cannot read none.json"],
  ])("%s is exit 2", (line, words) => {
    const stderr = expect.stringContaining(words);
    expect(project({ "a.calc": "bad" }).run(line.split(" "))).toEqual({
      status: 2,
      stdout: "",
      stderr,
    });
  });
});

describe("settings", () => {
  test("the nearest file holds, and --rule wins over it", () => {
    const { places } = project({
      "calc.json":
        '{ "rules": { "no-bad": "off" }, "ignore": ["vendor/", "*.min.calc", "/top.calc"] }',
      ...Object.fromEntries(
        ["a", "top", "x/top", "x/vendor/b", "x/c.min", "own/d"].map((name) => [
          `${name}.calc`,
          "bad old",
        ]),
      ),
      "own/calc.json": '\ufeff// its own\r\n{ "rules": { "no-old": "off" } }',
    });
    expect(places()).toEqual(["a.calc:1:5", "own/d.calc:1:1", "x/top.calc:1:5"]);
    expect(places(["--rule=no-bad=hint", "--rule=no-old=off"], "x")).toEqual(["top.calc:1:1"]);
  });

  test("`!` takes a file back from an ignored folder", () => {
    const { places } = project({
      "calc.json": '{ "ignore": ["v", "!v/b.calc"] }',
      "v/a.calc": "bad",
      "v/b.calc": "bad",
    });
    expect(places()).toEqual(["v/b.calc:1:1"]);
  });

  test("each mistake gets a frame, and no file is fixed", () => {
    const settings = '{\n"rule": 1,\n"rules": { "no-bda": "off", "typo": 2 },\n"ignore": [1]\n}';
    const { run, read } = project({ "a.calc": "bad", "z/b.calc": "", "z/calc.json": settings });
    const { status, stderr } = run(["--fix", "a.calc", "z/b.calc"]);
    expect([status, read("a.calc")]).toEqual([2, "bad"]);
    expect(stderr).toMatchInlineSnapshot(`
      "error: unknown setting \`rule\`
       --> z/calc.json:2:1
        |
      2 | "rule": 1,
        | ^^^^^^
        |
        = help: did you mean \`rules\`?

      error: unknown code \`no-bda\`
       --> z/calc.json:3:12
        |
      3 | "rules": { "no-bda": "off", "typo": 2 },
        |            ^^^^^^^^
        |
        = help: did you mean \`no-bad\`?

      error: \`2\` is not a level
       --> z/calc.json:3:37
        |
      3 | "rules": { "no-bda": "off", "typo": 2 },
        |                                     ^
        |
        = help: the levels are error, warning, info, hint, off

      error: each item of \`ignore\` must be a glob
       --> z/calc.json:4:12
        |
      4 | "ignore": [1]
        |            ^
        |
        = help: write ["vendor", "*.min.*"]

      "
    `);
  });

  test.each(["", "[]", "{", '{ "rules": [] }', '{ "ignore": "a" }', '{ "rules": null }'])(
    "%j is refused",
    (text) => {
      const stderr = expect.stringContaining("--> calc.json:1:");
      expect(project({ "a.calc": "", "calc.json": text }).run()).toEqual({
        status: 2,
        stdout: "",
        stderr,
      });
    },
  );
});

describe("filters", () => {
  test.each(["json", "jsonl"])(
    "a baseline in %s hides old findings wherever they move",
    (format) => {
      const { run, write, places } = project({ "a.calc": "x bad\n", "b.calc": "bad\n" });
      write("old", run(["--to", format]).stdout);
      expect(run(["--baseline=old", "a.calc"])).toEqual({
        status: 0,
        stdout: "no new problems found in 1 file\n",
        stderr: "",
      });
      write("a.calc", "y bad\nx bad\n");
      write("b.calc", "");
      expect(places(["--baseline=old"])).toEqual(["a.calc:1:3"]);
      expect(run(["--baseline=old"]).stderr).toContain("1 entry of the baseline no longer occurs");
    },
  );

  test("a baseline does not hide a warning that has become an error", () => {
    const { run, write } = project({ "a.calc": "old" });
    write("old", run(["--to=json"]).stdout);
    expect(run(["--baseline=old", "--rule=no-old=error"]).status).toBe(1);
  });

  test("--since keeps a syntax error anywhere in a changed file", () => {
    const { write, git, places } = project({ "a.calc": "x\n\n?\n" });
    git("init", "--quiet");
    git("add", ".");
    git("commit", "--quiet", "-m", "first");
    write("a.calc", "y\n\n?\n");
    expect(places(["--since=HEAD"])).toEqual(["a.calc:3:1"]);
  });

  test("--fix leaves what a filter hides, in every pass", () => {
    const { run, write, read, git, places } = project({ "a.calc": "x\nbad\nbad\n" });
    git("init", "--quiet");
    git("add", ".");
    git("commit", "--quiet", "-m", "first");
    write("a.calc", "split worse todo\nx\nbad\nbad\n");
    expect(places(["--since=HEAD"])).toEqual(["a.calc:1:1", "a.calc:1:7", "a.calc:1:13"]);
    expect(run(["--since=HEAD", "--fix", "--to=short"]).stdout).toBe(
      "a.calc:2:10: error[no-todo]: found todo\n",
    );
    expect(read("a.calc")).toBe("one\ntwo good todo\nx\nbad\nbad\n");
  });
});

describe("a program with flags of its own", () => {
  const files = { "a.txt": "x", "b.txt": "y" };

  test("has them in its help, under its command", () => {
    const { run } = project();
    expect(run(["words", "-h"]).stdout).toMatch(
      /words check \[OPTIONS\][^]*--list WORD[^]*words\.json/,
    );
    expect(run(["words", "--lsit"]).stderr).toMatch(/^words check: .*did you mean `--list`/);
  });

  test("draws labels in other texts, and adds to the summary", () => {
    const { stdout } = project(files).run(["words", "--list=x", ".", "a.txt"]);
    expect(stdout).toMatch(/example\.com\/list:1:1[^]*listed here[^]*1 error\n1 found\n$/);
  });

  test("says a failure once, with a frame", () => {
    const { status, stdout, stderr } = project(files).run(["words", "--list=?"]);
    expect([status, stdout]).toEqual([2, "2 found\n"]);
    expect(stderr.match(/the list is broken|1 \| \?/g)).toEqual(["the list is broken", "1 | ?"]);
  });
});
