// Records what real tools say about the programs in test/fixtures/compilers/project, so that the
// tests need none of them. `pnpm record:compilers` needs rustc, cargo, gcc, g++, clang-19 and shellcheck.
// `pnpm record:compilers gcc.txt` records only the reports that are named.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const wanted = process.argv.slice(2);
const fixtures = fileURLToPath(new URL("../test/fixtures/compilers/", import.meta.url));
const project = realpathSync(mkdtempSync(join(tmpdir(), "record-")));

const GCC = "gcc -Wall -fsyntax-only";
const CLANG = "clang-19 -Wall -fsyntax-only";
const RUSTC = "rustc --edition 2021 --emit metadata";
const PROBES = "c/probe.c c/windows.c c/breaks.c";
const rustcJson = (name: string): string => `${RUSTC} --error-format json rust/${name}.rs`;

const COMMANDS: Record<string, string> = {
  "gcc.txt": `${GCC} ${PROBES}`,
  "gcc-color.txt": `${GCC} -fdiagnostics-color=always -fdiagnostics-urls=always ${PROBES}`,
  "gcc-bytes.txt": `${GCC} -fdiagnostics-column-unit=byte ${PROBES}`,
  "gcc-bare.txt": `${GCC} -fno-diagnostics-show-caret ${PROBES}`,
  "gcc-unnumbered.txt": `${GCC} -fno-diagnostics-show-line-numbers ${PROBES}`,
  "gcc-long.txt": `${GCC} -fmessage-length=100 c/long.c`,
  "gcc-notes.txt": `${GCC} -Werror c/notes.c`,
  "gcc-template.txt": "g++ -fsyntax-only c/template.cc",
  "gcc-fatal.txt": `${GCC} c/fatal.c`,
  "gcc-link.txt": "gcc -c c/unlinked.c && gcc unlinked.o",
  "gcc-fixable.txt": `${GCC} -fdiagnostics-parseable-fixits c/fixable.c`,
  "gcc-analyzer.txt": "gcc -c -fanalyzer c/freed.c",
  "gcc-analyzer.json": "gcc -c -fanalyzer -fdiagnostics-format=json c/freed.c",
  "gcc.json": `${GCC} -fdiagnostics-format=json c/clean.c ${PROBES}`,
  "gcc-notes.json": `${GCC} -fdiagnostics-format=json c/notes.c c/fatal.c`,
  "gcc-link.json": "gcc -fdiagnostics-format=json -c c/unlinked.c && gcc unlinked.o",
  "gcc-fixable.json": `${GCC} -fdiagnostics-format=json c/fixable.c`,
  "clang.txt": `${CLANG} ${PROBES}`,
  "clang-color.txt": `${CLANG} -fcolor-diagnostics ${PROBES}`,
  "clang-bare.txt": `${CLANG} -fno-caret-diagnostics ${PROBES}`,
  "clang-ranges.txt": `${CLANG} -fdiagnostics-print-source-range-info ${PROBES}`,
  "clang-long.txt": `${CLANG} -fmessage-length=100 c/long.c`,
  "clang-notes.txt": `${CLANG} -Werror c/notes.c`,
  "clang-fixable.txt": `${CLANG} -fdiagnostics-parseable-fixits c/fixable.c`,
  "clang.sarif": `${CLANG} -fdiagnostics-format=sarif ${PROBES}`,
  "clang-notes.sarif": `${CLANG} -fdiagnostics-format=sarif c/notes.c`,
  "rustc.jsonl": ["probe", "windows", "breaks"].map(rustcJson).join("; "),
  "rustc.txt": ["probe", "windows", "breaks"].map((name) => `${RUSTC} rust/${name}.rs`).join("; "),
  "rustc-short.txt": `${RUSTC} --error-format short rust/probe.rs`,
  "rustc-long.txt": `${RUSTC} rust/long.rs`,
  "rustc-long.jsonl": rustcJson("long"),
  "rustc-macros.jsonl": rustcJson("macros"),
  "rustc-unclosed.jsonl": rustcJson("unclosed"),
  "rustc-fixable.jsonl": rustcJson("fixable"),
  "rustc-derive.jsonl": rustcJson("derive"),
  // rust/fixed.rs is what the tests expect of `xdiag fix`. This shows that rustc finds no fault in it.
  "rustc-fixed.jsonl": rustcJson("fixed"),
  "cargo.jsonl": "cd workspace/member && cargo check --offline --message-format json",
  "shellcheck.txt": "shellcheck -f gcc sh/probe.sh",
};

cpSync(join(fixtures, "project"), project, { recursive: true });
mkdirSync(join(fixtures, "outputs"), { recursive: true });
const sysroot = spawnSync("rustc", ["--print", "sysroot"], { encoding: "utf8" }).stdout.trim();

try {
  for (const [name, command] of Object.entries(COMMANDS)) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    const { status, stdout } = spawnSync("sh", ["-c", `exec 2>&1; ${command}`], {
      cwd: project,
      env: { ...process.env, LC_ALL: "C.UTF-8" },
      encoding: "utf8",
    });
    if (status === 127) throw new Error(`cannot record ${name}: ${stdout}`);
    const portable = stdout
      .replaceAll(project, "/project")
      .replaceAll(sysroot, "/sysroot")
      // rustc repeats pages of its manual in each report. The first sentence shows the shape.
      .replace(/("explanation":".*?)\\n(?:[^"\\]|\\.)*"/g, '$1"');
    writeFileSync(join(fixtures, "outputs", name), portable);
  }
} finally {
  rmSync(project, { recursive: true });
}
