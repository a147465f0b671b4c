import { appendFileSync, readFileSync, rmSync } from "node:fs";
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { repository } from "./git.js";
import { ESLINT, native } from "./helpers.js";
import { xdiagOn } from "./in-process.js";

afterEach(() => void vi.unstubAllEnvs());

const [OLD, NEW] = ["a\nb\nc\n", "a\nB\nc\n"];

/** The lines of a file on which a finding is kept. */
async function keptLines(root: string, file: string, count = 3): Promise<number[]> {
  const report = Array.from({ length: count }, (_, at) => `${file}:${at + 1}: error: m\n`).join("");
  const { stdout } = await xdiagOn(root, ["--since", "main", "--to", "short"], report);
  return [...stdout.matchAll(/:(\d+): error/g)].map(([, line]) => Number(line));
}

it("keeps ESLint's syntax error after a line was deleted, and says what it leaves out", () => {
  const { xdiag, write } = repository({
    "eslint.config.mjs": 'export default [{ rules: { "no-undef": "error" } }];',
    "a.js": "const a = [\n  1,\n];\nconst b = 2;\n",
    "b.js": "absent;\n",
  });
  write("a.js", "const a = [\n  1,\nconst b = 2;\n");
  const run = xdiag([
    "run",
    "--since",
    "HEAD",
    "--to",
    "short",
    "--",
    process.execPath,
    ESLINT,
    ".",
  ]);
  expect(run).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^a\.js:3:1: .*Parsing error/m),
    stderr: "xdiag: --since left out 1 finding on unchanged lines\n",
  });
});

it("keeps a fatal error anywhere in a file that has changed, and in no other", async () => {
  const { root, write } = repository({ a: OLD, b: OLD });
  write("a", "a\nb\n");
  const at = (file: string, severity: string) => ({
    severity,
    message: "m",
    labels: [{ file, range: { start: { line: 1 } } }],
  });
  const report = native(at("a", "fatal"), at("a", "error"), at("b", "fatal"));
  expect(await xdiagOn(root, ["--since", "main", "--to", "short"], report)).toEqual({
    status: 1,
    stdout: expect.stringMatching(/^a:1: fatal.*\n$/),
    stderr: "xdiag: --since left out 2 findings on unchanged lines\n",
  });
});

it("does not count a line that a place only ends before, nor one beside a deletion", async () => {
  const { root, write } = repository({ a: "a\nb\nc\nd\ne\n" });
  write("a", "a\nB\nc\ne\n");
  const over = (start: number, end: number) => ({
    severity: "error",
    message: `${start}-${end}`,
    labels: [{ file: "a", span: { start, end } }],
  });
  const report = native(over(0, 2), over(0, 3), over(4, 7));
  const { stdout } = await xdiagOn(root, ["--since", "main", "--to", "short"], report);
  expect(stdout).toBe("a:1:1: error: 0-3\n");
});

it.each([
  ["GIT_DIFF_OPTS", "--unified=5"],
  ["GIT_LITERAL_PATHSPECS", "1"],
])("ignores %s", async (name, value) => {
  const { root, write } = repository({ a: OLD });
  write("a", NEW);
  write("b", OLD);
  vi.stubEnv(name, value);
  expect([await keptLines(root, "a"), await keptLines(root, "b")]).toEqual([[2], [1, 2, 3]]);
});

describe("another repository inside", () => {
  function withSubmodules() {
    const deep = repository({ a: OLD });
    const library = repository({ a: OLD });
    library.git("submodule", "add", deep.root, "deep");
    library.git("commit", "-m", "deep");
    const outer = repository({ a: OLD });
    outer.git("submodule", "add", library.root, "é lib");
    outer.git("submodule", "update", "--init", "--recursive");
    outer.git("commit", "-m", "library");
    outer.git("switch", "-c", "work");
    return outer;
  }

  it("is compared with the commit that was recorded for it, at any depth", async () => {
    const { root, write, git, path } = withSubmodules();
    git("config", "diff.submodule", "diff");
    expect(await keptLines(root, "é lib/a")).toEqual([]);
    write("é lib/a", NEW);
    git("-C", "é lib", "commit", "-am", "change");
    git("commit", "-am", "move on");
    write("é lib/deep/a", "a\nb\nC\n");
    // As in a hook.
    vi.stubEnv("GIT_INDEX_FILE", path(".git/index"));
    expect(await keptLines(root, "é lib/a")).toEqual([2]);
    expect(await keptLines(root, "é lib/deep/a")).toEqual([3]);
  });

  it("is all new if it was not there, unless it is ignored and has the branch itself", async () => {
    const { root, write, init, git } = repository({ ".gitignore": "ignored*", "ours/a": OLD });
    for (const name of ["added", "ignored", "ignored2", "ours"]) {
      write(`${name}/a`, OLD);
      init(name);
      write(`${name}/a`, NEW);
    }
    git("-C", "ignored2", "branch", "-m", "trunk");
    expect(await keptLines(root, "added/a")).toEqual([1, 2, 3]);
    expect(await keptLines(root, "ignored/a")).toEqual([2]);
    expect(await keptLines(root, "ignored2/a")).toEqual([1, 2, 3]);
    expect(await keptLines(root, "ours/a")).toEqual([2]);
  });
});

describe("lines", () => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
  const SAVED: Record<string, (lines: string[]) => Uint8Array> = {
    "UTF-8 with CRLF": (lines) => Buffer.from(`\ufeff${lines.join("\r\n")}\r\n`),
    "UTF-16LE": (lines) => utf16(`${lines.join("\r\n")}\r\n`),
    "UTF-16BE": (lines) => utf16(`${lines.join("\n")}\n`).swap16(),
  };

  it.each(Object.keys(SAVED))("of %s are counted as we count them", async (name) => {
    // Git sees a line break in the first two of these.
    const text = fc.string({ unit: fc.constantFrom("上", "ਊ", "x", "😀"), maxLength: 4 });
    const samples = fc.sample(fc.tuple(fc.array(text, { minLength: 6, maxLength: 6 }), fc.nat(5)), {
      seed: 21,
      numRuns: 8,
    });
    const numbered = (lines: string[]) => lines.map((line, at) => `${at}${line}${at}`);
    const files = samples.map(([lines], at) => [`f${at}`, SAVED[name](numbered(lines))]);
    const { root, write } = repository(Object.fromEntries(files));
    for (const [at, [lines, changed]] of samples.entries()) {
      write(`f${at}`, SAVED[name](numbered(lines.with(changed, `${lines[changed]}new`))));
      expect(await keptLines(root, `f${at}`, 6)).toEqual([changed + 1]);
    }
  });

  it("of UTF-16 change when git sees only a deletion inside one", async () => {
    const { root, write } = repository({ a: utf16("a\nb上gone上c\nd\n") });
    write("a", utf16("a\nb上c\nd\n"));
    expect(await keptLines(root, "a")).toEqual([2]);
  });

  it("of UTF-16 are git's own where it is told the encoding", async () => {
    const attributes = "a text working-tree-encoding=UTF-16";
    const { root, write } = repository({ ".gitattributes": attributes, a: utf16("上上\nb\nc\n") });
    write("a", utf16("上上\nb\nC\n"));
    expect(await keptLines(root, "a")).toEqual([3]);
  });

  it("that end in a lone CR change together with the rest of git's line", async () => {
    const { root, write } = repository({ a: "a\rb\nc\rd\ne\n" });
    write("a", "a\rb\nc\rD\ne\n");
    expect(await keptLines(root, "a", 5)).toEqual([3, 4]);
  });
});

it("compares a file again when it is saved under a watcher", async () => {
  const { start, path } = repository({ a: OLD });
  const { child, until, seen, exit } = start(["--since", "main", "--to", "short"]);
  child.stdin.write("a:3: error: old\nerror: first round\n");
  await until("first round");
  appendFileSync(path("a"), "d\n");
  child.stdin.end("a:3: error: old\na:4: error: new\n");
  await exit;
  expect(seen.stdout).toBe("error: first round\na:4: error: new\n");
});

it("works without an index, and leaves the repository as it was", async () => {
  const { root, write, path } = repository({ a: OLD });
  write("b", OLD);
  const index = readFileSync(path(".git/index"));
  expect(await keptLines(root, "a")).toEqual([]);
  expect(readFileSync(path(".git/index"))).toEqual(index);
  rmSync(path(".git/index"));
  expect(await keptLines(root, "b")).toEqual([1, 2, 3]);
});
