// Usage: tsx break-crates.ts SEED CRATE_FOLDER... > corpus.jsonl
// Makes seeded mistakes in copies of real crates and prints what rustc says, for compare.ts.
// The README's figures are for Debian 12's adler, arrayvec, autocfg, base64, bitflags, byteorder, diff,
// either, fastrand, fixedbitset, fnv, glob, heck, hex, httparse, humantime, indenter, itoa,
// lazy-static, log, matches, memchr, percent-encoding, pkg-config, rustc-demangle, rustc-hash, ryu,
// same-file, scopeguard, semver, shlex, slab, smallvec, strsim, termcolor, textwrap, typed-arena,
// unicode-segmentation, unicode-width and version-check.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runRustc } from "./run.js";

// One list a run, because an error of an early compiler pass hides those of the later ones.
const MISTAKES: [RegExp, string][][] = [
  [],
  [
    [/\blet mut /g, "let "],
    [/&mut self/g, "&self"],
    [/\.clone\(\)/g, ""],
    [/\bmove \|/g, "|"],
  ],
  [
    [/\busize\b/g, "u16"],
    [/\bbool\b/g, "char"],
    [/(?<=\w);(?=\n\s*\})|(?<=\));(?=\n\s*\})/g, ""],
    [/(?<=[\w)])(?=\n\s*\})/g, ";"],
    [/, \w+\)(?=;)/g, ")"],
  ],
  [
    [/^ +[\w:]+(\(\w+\))? => [^\n{(]*,\n/gm, ""],
    [/&'a /g, "&"],
    [/\bSome\((\w+)\)(?=,?\n)/g, "$1"],
    [/\.len\(\)/g, ".lenght()"],
    [/\} else \{/g, "} else if true {"],
  ],
  [
    [/\bif ([^\n{]+) \{\n/g, "if $1 {\n return;\n"],
    [/^ {4}\}(?=\n\n)/gm, "    ;}"],
    [/^ {8}\}(?=\n {4}\})/gm, "        }.0"],
    [/ => \{\n/g, " => &{\n"],
    [/\} else \{\n/g, "} else { 0; [\n0,\n] }; {\n"],
  ],
];
const LINTS = ["missing-docs", "unreachable-pub", "single-use-lifetimes", "unused-results"];

const [seedText, ...crates] = process.argv.slice(2);
let seed = Number(seedText);
const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;

for (const crate of crates.filter((folder) => existsSync(join(folder, "src/lib.rs")))) {
  const manifest = readFileSync(join(crate, "Cargo.toml"), "utf8");
  const edition = /^edition = "(\d+)"/m.exec(manifest)?.[1] ?? "2015";
  for (const mistakes of MISTAKES) {
    const copy = mkdtempSync(join(tmpdir(), "crate-"));
    cpSync(crate, copy, { recursive: true });
    const files: Record<string, string> = {};
    for (const entry of readdirSync(join(copy, "src"), { recursive: true, encoding: "utf8" })) {
      if (!entry.endsWith(".rs")) continue;
      let text = readFileSync(join(copy, "src", entry), "utf8");
      for (const [pattern, replacement] of mistakes) {
        text = text.replace(pattern, (match: string, group: unknown) =>
          random() < 0.2 ? replacement.replace("$1", String(group)) : match,
        );
      }
      writeFileSync(join(copy, "src", entry), text);
      files[`src/${entry}`] = text;
    }
    const lints = mistakes.length > 0 ? ["-Awarnings"] : LINTS.map((lint) => `-W${lint}`);
    const flags = [`--edition=${edition}`, '--cfg=feature="std"', ...lints, "src/lib.rs"];
    console.log(JSON.stringify({ files, diagnostics: runRustc(copy, flags) }));
    rmSync(copy, { recursive: true });
  }
}
