// Records one or two real tools for each of the rarer shapes, about test/fixtures/families/project.
// Run it with `pnpm record:families`, with the tools on the PATH.
import { record } from "./recorder.js";

const RUBOCOP = "rubocop --cache false --only Style/Semicolon,Lint/UselessAssignment";

record("families", {
  bash: "bash -n broken.sh",
  bison: "bison sum.y",
  cmake: "cmake -S . -B build",
  dash: "dash -n broken.sh",
  deno: "deno check types.ts",
  gawk: "gawk -f sum.awk",
  "gcc-clash": "gcc -fsyntax-only clash.c",
  "gcc-include": "gcc -fsyntax-only early.c",
  "gcc-template": "g++ -fsyntax-only find.cc",
  gfortran: "gfortran -fsyntax-only sum.f90",
  "html-validate": "html-validate -f codeframe page.html",
  luacheck: "luacheck --no-color --codes lint.lua",
  ocaml: "ocamlc -c types.ml",
  "puppet-lint": "puppet-lint --with-filename site.pp",
  rubocop: `${RUBOCOP} lint.rb`,
  "ruff-json": "ruff check --no-cache --select F,E711 --output-format json lint.py",
  "rustc-unicode":
    "RUSTC_BOOTSTRAP=1 rustc -Zunstable-options --error-format human-unicode types.rs",
  "shellcheck-json": "shellcheck -f json run.sh",
  "shellcheck-json1": "shellcheck -f json1 run.sh",
  "svelte-check": "svelte-check --output human --no-tsconfig",
  swc: "swc broken.ts",
  taplo: "RUST_LOG=off taplo lint keys.toml",
  typos: "typos notes.md",
  vale: "vale notes.md",
  "vale-line": "vale --output line notes.md",
  vite: "vite build --ssr broken.ts",
});
