import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname } from "node:path";
import { describe, expect, it } from "vitest";
import { BIN, fixable, folder, native, project, recorded } from "./helpers.js";

const FUTURE = new Date(Date.now() + 3_600_000);
const ENCODINGS = {
  "utf8.txt": (text: string) => Buffer.from(`\uFEFF${text}`),
  "utf16.txt": (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "é 1252.txt": (text: string) => Buffer.from(` ${text}`, "latin1"),
};
const encoded = (text: string) =>
  Object.fromEntries(Object.entries(ENCODINGS).map(([name, encode]) => [name, encode(text)]));
const inEach = native(...Object.keys(ENCODINGS).map((name) => fixable([name, 1, 4, "süß"])));
const contents = (root: string) =>
  Object.fromEntries(
    fs.readdirSync(root).map((name) => [name, fs.readFileSync(`${root}/${name}`)]),
  );

it("keeps a file's mode, its encoding and its other bytes, and leaves nothing behind", () => {
  const { root, path, xdiag } = folder(encoded("old café\r\nb\rc"));
  fs.chmodSync(path("utf8.txt"), 0o751);
  const before = fs.statSync(path("utf8.txt"));
  expect(xdiag(["fix"], inEach)).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringMatching(
      /^xdiag: é 1252.txt is not UTF-8.*\napplied 3 fixes to 3 files\n$/,
    ),
  });
  expect(contents(root)).toEqual(encoded("süß café\r\nb\rc"));
  const after = fs.statSync(path("utf8.txt"));
  expect(after.mode).toBe(before.mode);
  expect(after.ino).not.toBe(before.ino);
});

describe("--diff", () => {
  const apply = (cwd: string, input: Uint8Array, [program, ...args]: string[]) =>
    expect(spawnSync(program, args, { cwd, input, encoding: "utf8" })).toMatchObject({ status: 0 });

  it.each(["git apply", "patch --binary -p1"])(
    "prints what `%s` turns into the same bytes",
    (command) => {
      const { root, xdiag } = folder(encoded("old café\r\n::warning::b\n"));
      const patch = xdiag(["fix", "--diff"], inEach, { GITHUB_ACTIONS: "true" });
      expect(contents(root)).toEqual(encoded("old café\r\n::warning::b\n"));
      // The runner obeys nothing between these two lines.
      expect(patch.stdout).toMatch(
        /^::stop-commands::([\w-]{36})\n--- a\/utf8.txt\n[^]*? ::warning::b\n::\1::\n/,
      );
      apply(root, patch.bytes, command.split(" "));
      expect(contents(root)).toEqual(encoded("süß café\r\n::warning::b\n"));
    },
  );

  it("is a plain patch elsewhere", () => {
    const { stdout } = folder({ a: "::b\n" }).xdiag(
      ["fix", "--diff"],
      native(fixable(["a", 2, 3, "c"])),
    );
    expect(stdout).toBe("--- a/a\n+++ b/a\n@@ -1 +1 @@\n-::b\n+::c\n");
  });
});

describe("a second run on a saved report", () => {
  const twice = (copy: ReturnType<typeof folder>, file: string) => {
    const original = copy.read(file);
    expect(copy.xdiag(["fix", "--unsafe", "--fail-on=never", "report"]).status).toBe(0);
    const once = copy.read(file);
    expect(once).not.toBe(original);
    const again = copy.xdiag(["fix", "--unsafe", "--fail-on=never", "report"]);
    expect(again).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`${file}: left alone`),
    });
    expect(copy.read(file)).toBe(once);
  };

  it.each([
    ["rustc-fixable.jsonl", "rust/fixable.rs"],
    ["rustc-derive.jsonl", "rust/derive.rs"],
    ["gcc-fixable.json", "c/fixable.c"],
    ["clang-fixable.txt", "c/fixable.c"],
  ])("changes nothing for %s", (report, file) => {
    const copy = project();
    copy.write("report", recorded(report));
    twice(copy, file);
  });

  it("changes nothing when the report is dated ahead of the clock", () => {
    const copy = folder({ a: "b", report: native(fixable(["a", 0, 0, "+"])) });
    fs.utimesSync(copy.path("report"), FUTURE, FUTURE);
    twice(copy, "a");
  });

  it("changes nothing when the fix leaves its quoted line as it was", () => {
    const span = {
      ...{
        file_name: "a.rs",
        byte_start: 2,
        byte_end: 2,
        line_start: 1,
        line_end: 1,
        column_start: 3,
        column_end: 3,
      },
      ...{ text: [{ text: "a;" }], suggested_replacement: "\nb;" },
    };
    const children = [{ level: "help", message: "add", spans: [span] }];
    const report = JSON.stringify({ level: "error", message: "m", spans: [], children });
    twice(folder({ "a.rs": "a;\n", report }), "a.rs");
  });
});

describe("a file that is newer than its report", () => {
  it("is fixed if the quoted lines are the same", () => {
    const { write, path, xdiag, read } = project();
    write("report", recorded("rustc-fixable.jsonl"));
    fs.utimesSync(path("rust/fixable.rs"), FUTURE, FUTURE);
    expect(xdiag(["fix", "report"]).status).toBe(0);
    expect(read("rust/fixable.rs")).toBe(read("rust/fixed.rs"));
  });

  it("is fixed if the hash is the same, and not otherwise, even through a pipe", () => {
    const { write, path, xdiag, read } = folder({ a: "b" });
    write("report", xdiag(["--to", "json"], native(fixable(["a", 0, 0, "+"]))).stdout);
    fs.utimesSync(path("a"), FUTURE, FUTURE);
    expect(xdiag(["fix", "report"]).status).toBe(0);
    expect(xdiag(["fix"], read("report")).status).toBe(1);
    // Converting the old report records a new hash, which must not revive its fix.
    xdiag(["fix"], xdiag(["--to", "json", "report"]).stdout);
    expect(read("a")).toBe("+b");
  });
});

it("writes only regular files under the root, and through a link keeps the link", () => {
  const { path, xdiag, read } = folder({
    outside: "a",
    "root/inside": "a",
    "root/.git/config": "a",
  });
  fs.symlinkSync(path("outside"), path("root/out"));
  fs.symlinkSync("inside", path("root/in"));
  const names = ["../outside", "out", ".git/config", "absent", "in", "./inside"];
  const { status, stderr } = xdiag(
    ["fix", "--root", "root"],
    native(...names.map((name) => fixable([name, 0, 0, "+"]))),
  );
  expect(status).toBe(1);
  expect(stderr).toBe(`../outside: left alone: it is outside --root
out: left alone: it is outside --root
.git/config: left alone: it belongs to Git
absent: left alone: it cannot be found
applied 2 fixes to 1 file; skipped 4; 4 findings left
`);
  expect(["outside", "root/.git/config", "root/inside"].map(read)).toEqual(["a", "a", "+a"]);
  expect(fs.lstatSync(path("root/in")).isSymbolicLink()).toBe(true);
});

it("skips the whole of a fix when one of its files cannot be written", () => {
  const files = { a: Buffer.from("a"), b: Buffer.from("é", "latin1"), c: Buffer.from("c") };
  const { root, xdiag } = folder(files);
  const report = native(fixable(["a", 0, 0, "漢"], ["b", 0, 0, "漢"]), fixable(["c", 0, 0, "+"]));
  expect(xdiag(["fix"], report)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("U+6F22"),
  });
  expect(contents(root)).toEqual({ ...files, c: Buffer.from("+c") });
});

// Only root can make a file that is another user's, and then become that user.
it.runIf(process.getuid?.() === 0)("leaves alone a file whose owner it cannot keep", () => {
  const NOBODY = 65534;
  const { root, path, read } = folder({ theirs: "a", mine: "a" });
  // That user may not be able to read the checkout.
  fs.cpSync(dirname(BIN), path("command"), { recursive: true });
  fs.chmodSync(root, 0o777);
  fs.chmodSync(path("theirs"), 0o666);
  fs.chownSync(path("mine"), NOBODY, NOBODY);
  const input = native(fixable(["theirs", 0, 0, "+"]), fixable(["mine", 0, 0, "+"]));
  const options = { cwd: root, input, uid: NOBODY, gid: NOBODY, encoding: "utf8" } as const;
  expect(spawnSync(process.execPath, ["command/bin.mjs", "fix"], options)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("theirs: left alone: its owner cannot be kept"),
  });
  expect([read("theirs"), read("mine"), fs.statSync(path("theirs")).uid]).toEqual(["a", "+a", 0]);
});

it("says why it skips a fix", () => {
  const { xdiag, read } = folder({ a: "abc" });
  const { stderr, status } = xdiag(
    ["fix"],
    native(fixable(["a", 0, 2, "x"]), fixable(["a", 1, 3, "y"]), fixable(["a", 2, 9, "z"])),
  );
  expect(stderr).toMatch(
    /^a: skipped the fix: it overlaps.*\na: skipped the fix: .*\napplied 1 fix to 1 file; skipped 2/,
  );
  expect([status, read("a")]).toEqual([1, "xc"]);
});

it("writes nothing if a report is cut off", () => {
  const { xdiag, read } = folder({ a: "b" });
  expect(xdiag(["fix"], `${native(fixable(["a", 0, 0, "+"]))}\n{"schema":`).status).toBe(2);
  expect(read("a")).toBe("b");
});
