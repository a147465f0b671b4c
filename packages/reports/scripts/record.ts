// Records what real tools print about the programs in test/fixtures/project, so that the tests need
// none of them. Run it with `pnpm record`, or `pnpm record NAME...`, with the tools on the PATH.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const COMMANDS: Record<string, string> = {
  actionlint: "actionlint flow.yml",
  babel: "babel broken.js",
  biome: "biome lint lint.js",
  "biome-color": "biome lint --colors=force lint.js",
  "biome-checkstyle": "biome lint --reporter=checkstyle lint.js",
  "biome-github": "biome lint --reporter=github lint.js",
  "biome-gitlab": "biome lint --reporter=gitlab lint.js",
  "biome-rdjson": "biome lint --reporter=rdjson lint.js",
  "biome-syntax": "biome lint broken.js",
  codespell: "codespell notes.md",
  cppcheck: "cppcheck main.c",
  cspell: "cspell --no-progress notes.md",
  esbuild: "esbuild imports.js --bundle",
  "esbuild-color": "esbuild imports.js --bundle --color=true",
  eslint: "eslint lint.js",
  flake8: "flake8 lint.py",
  go: "cd go && go build",
  "go-vet": "cd go && go vet",
  htmlhint: "htmlhint page.html",
  javac: "javac -encoding UTF-8 -J-Dfile.encoding=UTF-8 Main.java",
  jest: "jest --config {} sum",
  jshint: "jshint broken.js",
  ld: "gcc -c unlinked.c && gcc unlinked.o",
  less: "lessc style.less",
  lua: "lua5.4 broken.lua",
  markdownlint: "markdownlint notes.md",
  mcs: "mcs Main.cs",
  mypy: "mypy --show-error-end --show-column-numbers --cache-dir=/dev/null typed.py",
  "mypy-pretty": "mypy --pretty --cache-dir=/dev/null typed.py",
  node: "node throws.cjs",
  "node-builtin": "node rejects.mjs",
  "node-syntax": "node --check broken.js",
  oxlint: "oxlint -D no-debugger lint.js",
  "oxlint-color": "FORCE_COLOR=1 oxlint -f default -D no-debugger lint.js",
  "oxlint-checkstyle": "oxlint -f checkstyle -D no-debugger lint.js",
  "oxlint-github": "oxlint -f github -D no-debugger lint.js",
  "oxlint-unix": "oxlint -f unix -D no-debugger lint.js",
  perl: "perl -c broken.pl",
  php: "php -l broken.php",
  "php-uncaught": "php -d display_errors=1 throws.php",
  prettier: "prettier --check broken.js lint.js",
  pylint: "pylint -d C lint.py",
  pyright: "pyright typed.py",
  python: "python3 throws.py",
  "python-syntax": "python3 broken.py",
  rollup: "rollup broken.js",
  "rollup-warning": "rollup imports.js",
  ruby: "ruby -c broken.rb",
  "ruby-uncaught": "ruby throws.rb",
  ruff: "ruff check --select F,E7 lint.py",
  "ruff-concise": "ruff check --select F,E7 --output-format concise lint.py",
  "ruff-github": "ruff check --select F,E7 --output-format github lint.py",
  "ruff-gitlab": "ruff check --select F,E7 --output-format gitlab lint.py",
  "ruff-grouped": "ruff check --select F,E7 --output-format grouped lint.py",
  "ruff-rdjson": "ruff check --select F,E7 --output-format rdjson lint.py",
  sass: "sass style.scss",
  "sass-ascii": "sass --no-unicode style.scss",
  shellcheck: "shellcheck run.sh",
  "shellcheck-checkstyle": "shellcheck -f checkstyle run.sh",
  standard: "standard broken.js",
  stylelint: "stylelint style.css",
  "stylelint-compact": "stylelint -f compact style.css",
  "stylelint-unix": "stylelint -f unix style.css",
  tsc: "tsc --noEmit --pretty types.ts",
  vite: "vite build --ssr broken.js",
  vitest: "vitest run --globals sum",
  webpack: "webpack --mode development --no-stats-error-details ./imports.js",
  "webpack-syntax": "webpack --mode development ./broken.js",
  yamllint: "yamllint -f standard data.yaml",
  "yamllint-github": "yamllint -f github data.yaml",
  "yamllint-parsable": "yamllint -f parsable data.yaml",
};

const wanted = process.argv.slice(2);
const fixtures = fileURLToPath(new URL("../test/fixtures/", import.meta.url));
const project = realpathSync(mkdtempSync(join(tmpdir(), "record-")));
cpSync(join(fixtures, "project"), project, { recursive: true });
mkdirSync(join(fixtures, "outputs"), { recursive: true });

for (const [name, command] of Object.entries(COMMANDS)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  const env = {
    PATH: process.env.PATH,
    HOME: project,
    GOPATH: join(project, "cache"),
    LANG: "C.UTF-8",
  };
  const run = spawnSync("sh", ["-c", `(${command}) 2>&1`], { cwd: project, env, encoding: "utf8" });
  if (run.status === 127) throw new Error(`${name}: ${run.stdout}`);
  const output = run.stdout
    .replaceAll(project, "/project")
    .replace(/\/[^\s("]*\/(node_modules|lib\/python)/g, "/tools/$1");
  writeFileSync(join(fixtures, "outputs", `${name}.txt`), output);
}
rmSync(project, { recursive: true });
