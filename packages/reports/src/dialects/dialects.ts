import { TOOLS } from "../text/tools.js";
import { arrow } from "./arrow.js";
import { biome } from "./biome.js";
import { black } from "./black.js";
import { bundler } from "./bundler.js";
import { cargo } from "./cargo.js";
import { checkstyle } from "./checkstyle.js";
import { colons } from "./colons.js";
import type { JsonDialect, TextDialect } from "./dialect.js";
import { esbuild } from "./esbuild.js";
import { eslint } from "./eslint.js";
import { gccJson } from "./gcc-json.js";
import { github } from "./github.js";
import { gitlab } from "./gitlab.js";
import { lineCol } from "./line-col.js";
import { loose } from "./loose.js";
import { miette } from "./miette.js";
import { msbuild } from "./msbuild.js";
import { native } from "./native.js";
import { node } from "./node.js";
import { ocaml } from "./ocaml.js";
import { placeAbove } from "./place-above.js";
import { placeBelow } from "./place-below.js";
import { prettier } from "./prettier.js";
import { prose } from "./prose.js";
import { python } from "./python.js";
import { rdjson } from "./rdjson.js";
import { ruffJson } from "./ruff-json.js";
import { sarif } from "./sarif/sarif.js";
import { sass } from "./sass.js";
import { shellcheck } from "./shellcheck.js";
import { shellcheckJson } from "./shellcheck-json.js";
import { stylish } from "./stylish.js";
import { junit } from "./tests/junit.js";
import { tap } from "./tests/tap.js";
import { tscPretty } from "./tsc-pretty.js";
import { unnumbered } from "./unnumbered.js";
import { webpack } from "./webpack.js";

/** Each line is offered to these in order, so the narrow shapes come before the wide ones. */
export const TEXT_DIALECTS: readonly TextDialect[] = [
  checkstyle,
  junit,
  tap,
  github,
  tscPretty,
  biome,
  miette,
  esbuild,
  webpack,
  prettier,
  bundler,
  shellcheck,
  sass,
  python,
  node,
  ocaml,
  black,
  stylish,
  placeAbove,
  lineCol,
  msbuild,
  colons,
  placeBelow,
  unnumbered,
  arrow,
  prose,
  loose,
];

export const JSON_DIALECTS: readonly JsonDialect[] = [
  native,
  eslint,
  gccJson,
  sarif,
  cargo,
  gitlab,
  rdjson,
  ruffJson,
  shellcheckJson,
];

/** What to try when lines that look like findings were not read. It names only what we do read. */
export const UNREAD_HINT = "Try the tool's SARIF, Checkstyle, JUnit or TAP output, or --pattern.";

/** Every value of `--from`: the names of the dialects, and of the tools that share one. */
export const REPORT_FORMATS: readonly string[] = [
  ...new Set([
    "auto",
    "text",
    ...[...TOOLS, ...JSON_DIALECTS, ...TEXT_DIALECTS].map(({ name }) => name),
  ]),
];
