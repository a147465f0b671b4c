import { expect, it } from "vitest";
import { programOf, toolCalled, toolOfProgram, TOOLS } from "../src/internal.js";
import { toolOf, toolOfBanner } from "../src/text/identify.js";
import { outline, project } from "./outline.js";

const context = { from: "auto", columns: undefined, lookup: project, nameOf: String };

it.each([
  ["npx --yes tsc@5.1 -b", "tsc", "tsc"],
  ["pnpm exec vue-tsc.cmd", "vue-tsc", "tsc"],
  ["node /a/b/xo.mjs", "xo", "eslint"],
  ["node C:\\a\\standard.js", "standard", "eslint"],
  ["python3.12 -m pyflakes", "pyflakes", "flake8"],
  ["uv run dmypy", "dmypy", "mypy"],
  ["uvx basedpyright", "basedpyright", "pyright"],
  ["env arm-linux-g++-13", "arm-linux-g++-13", "gcc"],
  ["clang-tidy-18.EXE", "clang-tidy-18", "clang"],
  ["cargo check", "cargo", "rustc"],
  ["golangci-lint run", "golangci-lint", "go"],
  ["dotnet build", "dotnet", "csc"],
  ["markdownlint-cli2", "markdownlint-cli2", "markdownlint"],
  ["standardrb", "standardrb", "rubocop"],
  ["nodemon tsc", "nodemon", undefined],
  ["dry-run tsc", "dry-run", undefined],
  ["tsc.json", "tsc.json", undefined],
  ["npx", "", undefined],
])("%j runs %j", (command, program, tool) => {
  expect(programOf(command.split(" "))).toBe(program);
  expect(toolOfProgram(program)).toBe(tool);
});

it("knows a tool by what it calls itself in a report", () => {
  const names = ["ESLint", "GNU C17", "clang-tidy", "not gcc", "not clang", undefined];
  const tools = names.map((name) => toolCalled(name)?.name);
  expect(tools).toEqual(["eslint", "gcc", "clang", undefined, undefined, undefined]);
});

it.each([
  ["standard: Use the style", "eslint"],
  ["Build failed with 12 errors:", "esbuild"],
  ["Transform failed with 1 error:", "esbuild"],
  ["clang++: odd", "clang"],
  ["12 warnings and 1 error generated.", "clang"],
  ["a.c: In member function 'f':", "gcc"],
  ["a.c: At top level:", "gcc"],
  ["Checking src/a.c ...", "cppcheck"],
  ["************* Module a", "pylint"],
  ...[
    "so standard: Use it",
    "Build failed with 1 error: x",
    "so clang: odd",
    "so 1 file generated.",
    "1 file generated. So",
    "so Checking a ...",
    "Checking a ... ok",
    "so ************* Module a",
  ].map((line) => [line, undefined]),
])("takes %j for a line of %s", (line, tool) => {
  expect(toolOfBanner(line)?.name).toBe(tool);
});

/** The tool, the extensions of its files, and a code with the rest of a line that gives it away. */
const SIGNS = [
  ["tsc", "", "TS2304", "odd"],
  ["eslint", "", "eslint.rules.semi", "odd"],
  ["biome", "", "lint/style/useConst", "odd"],
  ["biome", "", "assist/source/sort", "odd"],
  ...["eslint", "eslint-plugin-a", "typescript", "typescript-eslint", "react", "react-hooks"].map(
    (plugin) => ["oxlint", "", `${plugin}(no-x)`, "odd"],
  ),
  ["shellcheck", "", "SC2086", "odd"],
  ["shellcheck", "", "ShellCheck.SC2086", "odd"],
  ["esbuild", "js mts jsx css", "", " ERROR: odd"],
  ["cppcheck", "c hpp cc tpp m mm i ii", "nullPointer", "odd [nullPointer]"],
  ["javac", "java", "", " error: odd"],
  ["javac", "java", "unchecked", "warning: odd"],
  ["csc", "", "CS0103", "odd"],
  ["stylelint", "css less", "no-x", " ✖ odd"],
  ["markdownlint", "", "MD013", "odd"],
  ["rubocop", "", "Lint/Odd/Name", " W: odd"],
  ["hadolint", "", "DL3006", "odd"],
  ["luacheck", "lua", "W211", "odd"],
  ["vale", "md mdx rst", "write-good.Passive", "odd"],
  ["gfortran", "f for f90 F08", "", "odd at (1)"],
  ["cspell", "", "", " - Unknown word (teh)"],
  ["yamllint", "yml yaml", "colons", " [error] odd one (colons)"],
  ["yamllint", "yml", "colons", "12:15 [colons] odd"],
  ["pylint", "py pyi", "W0612", " W0612: odd one (unused-x2)"],
  ["ruff", "py", "PLR0913", "odd `x`"],
  ["ruff", "py", "F401", "odd [*]"],
  ["pycodestyle", "py", "E501", "odd"],
  ["flake8", "py", "F401", " F401 'os' unused"],
  ["pyright", "py", "reportOdd", "odd"],
  ["pyright", "py", "", " - error: odd"],
  ["mypy", "py", "arg-type", "odd  [arg-type]"],
];
const nameFor = (file: string, code: string, rest: string) =>
  toolOf({ file, code, rest, message: "" }, context)?.name;

it.each(SIGNS)("knows %s in %j by %j and %j", (tool, extensions, code, rest) => {
  for (const extension of extensions.split(" ")) {
    expect(nameFor(`a.${extension}`, code, rest)).toBe(tool);
    expect(nameFor(`a.${extension}.bak`, code, rest)).toBe(extensions ? undefined : tool);
  }
});

it.each(SIGNS.filter(([tool]) => !["gfortran", "mypy"].includes(tool)))(
  "does not take a message that quotes %s for its own",
  (_, extensions, code, rest) => {
    expect(nameFor(`a.${extensions.split(" ")[0]}`, "", `see 1 ${code} ${rest}`)).toBeUndefined();
  },
);

it("finds a sign at either end of a long line, and not in its midst", () => {
  const filler = "x".repeat(600);
  expect(nameFor("a.py", "", `${filler}${filler}  [misc]`)).toBe("mypy");
  expect(nameFor("a.js", "", ` ERROR: ${filler}${filler}`)).toBe("esbuild");
  expect(nameFor("a.f", "", `${filler} at (1) ${filler}`)).toBeUndefined();
  expect(nameFor("a.py", "", "odd  [misc] so")).toBeUndefined();
  const owners = ["a.rs", "a.go", "a.rs.in", "a.go.in"].map((file) => nameFor(file, "", ""));
  expect(owners).toEqual(["rustc", "go", undefined, undefined]);
});

// The column of `delta` in lines 13 and 14, and whether a finding carries the tool's name.
it.each([
  ...["tsc", "eslint", "stylelint", "markdownlint", "cspell", "pyright"].map((tool) => [
    tool,
    11,
    14,
    true,
  ]),
  ...["biome", "shellcheck", "rustc", "rubocop", "yamllint", "ruff"].map((tool) => [
    tool,
    11,
    13,
    true,
  ]),
  ...["oxlint", "clang"].map((tool) => [tool, 14, 16, true]),
  ...["cppcheck", "go", "gfortran", "flake8", "mypy"].map((tool) => [tool, 14, 16, false]),
  ...["vale", "pycodestyle"].map((tool) => [tool, 11, 13, false]),
  ...["esbuild", "pylint"].map((tool) => [tool, 13, 15, true]),
  ["gcc", 19, 14, true],
  ["csc", 11, 14, false],
])("counts as %s does", (tool, tabbed, astral, isNamed) => {
  const lines = [`a.x:13:${tabbed}: error: odd`, `a.x:14:${astral}: error: odd`];
  const head = isNamed ? `error by ${tool}` : "error";
  expect(outline(lines, { tool })).toEqual(
    [13, 14].map((line) => `${head} a.x:${line} ‹delta›: odd`),
  );
});

it("knows which exit codes mean no more than warnings", () => {
  const codes = TOOLS.flatMap(({ name, warningExitCodes }) =>
    warningExitCodes ? `${name} ${warningExitCodes}` : [],
  );
  expect(codes.join("; ")).toBe(
    "eslint 1; biome 1; oxlint 1; stylelint 2; rubocop 1; hadolint 1; luacheck 1; shellcheck 1; " +
      "yamllint 2; pylint 4,8,12,16,20,24,28",
  );
});

it.each([
  ["luacheck", "W211", "warning"],
  ["luacheck", "E011", "error"],
  ["pylint", "C0114", "warning"],
  ["pylint", "EC114", "error"],
])("takes the severity of %s's %s from the code", (tool, code, severity) => {
  expect(outline([`b.x:1: ${code} odd`], { tool })[0]).toMatch(new RegExp(`^${severity} ${code} `));
});
