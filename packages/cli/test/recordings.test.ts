// What must hold for `xdiag run` on every recording of a real tool.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { folder } from "./helpers.js";
import { doubledLines, isDocument, lostLines } from "./laws.js";
import { mishapsOf } from "./mishaps.js";
import { RECORDINGS, replay, type Recording } from "./replay.js";

const named = (recordings: readonly Recording[]) =>
  recordings.map((each) => [each.name, each] as const);

const sources = new Map<string, string>();
function sourcesIn(root: string) {
  const files = () =>
    readdirSync(root, { recursive: true, withFileTypes: true }).filter((each) => each.isFile());
  const text =
    sources.get(root) ??
    files()
      .map(({ parentPath, name }) => readFileSync(join(parentPath, name), "utf8"))
      .join("\n");
  sources.set(root, text);
  return text;
}

it.each(named(RECORDINGS))("loses no word of %s, and says nothing twice", async (_, recording) => {
  const { text, root } = recording;
  const { stdout, stderr } = await replay({ ...recording, code: 1 });
  expect(isDocument(text) ? [] : lostLines(text, stdout, root)).toEqual([]);
  expect(doubledLines(text, stdout + stderr, root)).toEqual([]);
});

it.each(["short", "github", "quote", "narrated"])(
  "loses nothing but lines of source in the style %s",
  async (style) => {
    for (const recording of RECORDINGS.filter(({ text }) => !isDocument(text))) {
      const { name, text, root } = recording;
      const { stdout } = await replay({ ...recording, code: 1 }, ["--to", style]);
      expect([name, lostLines(text, stdout + sourcesIn(root), root)]).toEqual([name, []]);
    }
  },
);

it("has laws that can be broken", () => {
  const printed = "a.js\n  1:1  error  this is no good  rule\n  because of that\n";
  expect(lostLines(printed, "a.js rule: this is no good", "/p")).toEqual(["  because of that"]);
  expect(doubledLines(printed, printed + printed, "/p")).toHaveLength(2);
  expect(doubledLines(printed, "a.js\nerror: no\n --> a.js:1:1\n", "/p")).toEqual(["a.js"]);
});

/** A recording in a repository of its own, in which nothing has changed. */
function atRest(recording: Recording) {
  const { root } = folder();
  cpSync(recording.root, root, { recursive: true });
  const text = recording.text.replaceAll(recording.root, root);
  const git = (...args: string[]) =>
    execFileSync("git", ["-c", "user.name=t", "-c", "user.email=t@t", ...args], { cwd: root });
  git("init", "-q");
  git("add", ".");
  git("commit", "-qm", "all");
  return { root, text, code: 1 };
}

describe("a death, a failed test or a second failing task", () => {
  it.each(named(RECORDINGS))("at any point of %s never passes", async (_, recording) => {
    const { write, path } = folder();
    write("old.txt", recording.text);
    // Not even a baseline that has seen the very same mishap excuses it.
    const filters = fc.constantFrom("never", "old.txt", "same.txt");
    const property = fc.asyncProperty(
      mishapsOf({ ...recording, code: 1 }),
      filters,
      async (script, filter) => {
        write("same.txt", script.text);
        const flags = filter === "never" ? ["--fail-on", filter] : ["--baseline", path(filter)];
        const status = await replay(script, ["--to", "short", ...flags]).then(
          (result) => result.status,
          // A baseline that is cut off is refused.
          (error: Error) => expect(error.name).toBe("CommandError") ?? 2,
        );
        expect(status).not.toBe(0);
      },
    );
    await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 12) });
  });

  const SOME = /^(?:eslint|flake8|tsc|shellcheck|ruff|compilers\/gcc|tasks\/(?:pnpm|turbo))\.txt$/;
  it.each(named(RECORDINGS.filter(({ name }) => SOME.test(name))))(
    "in %s never passes with --since, under which it passes alone",
    async (_, recording) => {
      const script = atRest(recording);
      expect((await replay(script, ["--since", "HEAD"])).status).toBe(0);
      const property = fc.asyncProperty(mishapsOf(script), async (broken) => {
        expect((await replay(broken, ["--since", "HEAD"])).status).not.toBe(0);
      });
      await fc.assert(property, { numRuns: 10 });
    },
  );
});

describe("a linter's ordinary output", () => {
  const LINTERS =
    /^(?:actionlint|biome|codespell|cppcheck|cspell|eslint|flake8|go|javac|jshint|markdownlint|mcs|mypy|oxlint|prettier|pylint|pyright|ruff(?!-rdjson)|shellcheck|standard|stylelint|tsc|yamllint|families\/(?:html-validate|typos|ruff-json|shellcheck)|compilers\/(?:gcc|clang|rustc)\.|tasks\/(?:npm|pnpm|turbo(?!-unprefixed)|yarn|lerna|nx\.|bun))/;
  const prefixed = (prefix: string, text: string) => text.replace(/^(?=.|\n)/gm, prefix);
  const BANNER = "\n> app@1.0.0 lint\n> lint --fail-on-error .\n\n";
  const PNPM = "\u2009ELIFECYCLE\u2009 Command failed with exit code 1.\n";
  const WRAPPERS: Record<
    string,
    (text: string) => { text: string; errors?: string; code?: number }
  > = {
    npm: (text) => ({ text: BANNER + text }),
    "npm, on the other stream": (text) => ({ text: BANNER, errors: text }),
    pnpm: (text) => ({ text: BANNER + text + PNPM }),
    "pnpm, on the other stream": (text) => ({ text: BANNER + PNPM, errors: text }),
    yarn: (text) => ({
      text: `yarn run v1.22.22\n$ lint .\n${text}`,
      errors: "error Command failed with exit code 1.\n",
    }),
    make: (text) => ({ text: `lint .\n${text}make: *** [Makefile:2: lint] Error 1\n`, code: 2 }),
    turbo: (text) => ({
      text: `${prefixed("//:lint: ", `cache miss, executing 1a2b\n${BANNER}${text}${PNPM}`)}\n Tasks:    0 successful, 1 total\nFailed:    //#lint\n`,
      errors:
        "//#lint:  ERROR  command (/app) /bin/pnpm run lint exited (1)\n ERROR  run failed: command  exited (1)\n",
    }),
  };

  it.each(named(RECORDINGS.filter(({ name }) => LINTERS.test(name))))(
    "as in %s passes with its baseline, also through a wrapper",
    async (name, recording) => {
      const { write, path } = folder();
      write("old.txt", recording.text);
      const text = recording.text.replace(/\n?$/, "\n");
      const wrappers = name.startsWith("tasks/") ? [] : Object.entries(WRAPPERS);
      const scripts = [
        ["alone", { text }] as const,
        ...wrappers.map(([key, wrap]) => [key, wrap(text)] as const),
      ];
      for (const [wrapper, script] of scripts) {
        const flags = ["--baseline", path("old.txt")];
        const { status, stderr } = await replay({ ...recording, code: 1, ...script }, flags);
        expect([wrapper, status, stderr]).toEqual([wrapper, 0, ""]);
      }
    },
  );
});
