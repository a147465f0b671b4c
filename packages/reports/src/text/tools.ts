import type { Severity } from "@x/diag";
import type { ColumnUnit } from "../core/context.js";
import * as counts from "../places/conventions.js";

/** What is known of the program that printed a finding. Each fact was seen in its real output. */
export interface Tool {
  readonly name: string;
  /** Without it, the unit of a column is worked out from the evidence. */
  readonly counts?: counts.Convention;
  /** The ways that it may count, where `counts` is not known. The first is the likeliest. */
  readonly mayCount?: readonly counts.Convention[];
  /** How it counts in a file with a lone CR, where it cannot find its lines again. */
  readonly countsAfterLoneCr?: counts.Convention;
  /** How it counts in the steps that lead to an error in a template. */
  readonly stepCounts?: counts.Convention;
  /** How its fix-its and its operand ranges count. By default they count bytes. */
  readonly fixItCounts?: counts.Convention;
  /** Whether its columns count from 0. */
  readonly isFromZero?: boolean;
  /** Whether an end is the last column, and not the one after. */
  readonly includesEnd?: boolean;
  /** Whether a tab counts as a number of columns that the user may set. */
  readonly widensTabs?: boolean;
  /** What it pads a caret by, if its carets can be trusted over its columns. */
  readonly caret?: ColumnUnit;
  /** Whether, after a tab, it may draw a caret one cell later than its column of bytes. */
  readonly caretLagsAfterTab?: boolean;
  /** Whether it draws other labels over the start of its carets, which its column still gives. */
  readonly drawsOverCarets?: boolean;
  /** Whether other tools may pass for it, so that it tells how to count and is not named. */
  readonly isLookalike?: boolean;
  /** The severity of a finding that states none. */
  readonly severityOf?: (code: string) => Severity;
  /** The exit codes that it gives when it has found nothing worse than warnings. */
  readonly warningExitCodes?: readonly number[];
}

/** A tool that prints in a shared shape, with the ways to tell it from the others that do. */
export interface KnownTool extends Tool {
  /** The names of its program besides `name`, as a pattern. */
  readonly programs?: string;
  /** The files that it reports on. Only for those do `sign` and `banner` count. */
  readonly files?: RegExp;
  /** Matches the code of a finding, a blank, and what follows its place. */
  readonly sign?: RegExp;
  /** Matches a line that only it prints, and so tells the tool of later findings. */
  readonly banner?: RegExp;
  /** Whether every tool for those files counts as it does. */
  readonly ownsFiles?: boolean;
  /** Whether any JSON in its output is only quoted. */
  readonly writesNoJson?: boolean;
  /** Matches the name that it gives itself in a report, where that is not `name`. */
  readonly calledInReports?: RegExp;
  /** How it reads a file that is not UTF-8, if it cannot be told otherwise. */
  readonly decodes?: "bytes" | "utf-8";
  /** Whether its rules count on a fix being put off if it so much as touches another. */
  readonly keepsFixesApart?: boolean;
  /** Whether the lines after a message's first change from run to run, for the same fault. */
  readonly variesItsDetail?: boolean;
}

const C_FAMILY = /\.(?:[ch](?:pp|xx|\+\+)?|cc|hh|[ti]pp|tcc|inl|mm?|ii?|cu|s)$/i;
const PYTHON = /\.py[iw]?$/;
const WITH_BOM = { ...counts.CODE_POINTS, countsBom: true };

export const TSC: KnownTool = {
  name: "tsc",
  programs: "vue-tsc",
  counts: counts.JAVASCRIPT,
  caret: "cells",
  sign: /^TS\d+ /,
  writesNoJson: true,
  // It explains the first member of a union that fails, in the order in which it met the types.
  variesItsDetail: true,
};
export const ESLINT: KnownTool = {
  name: "eslint",
  programs: "standard|xo",
  counts: counts.JAVASCRIPT,
  sign: /^eslint\.rules\./,
  banner: /^standard: Use /,
  decodes: "utf-8",
  keepsFixesApart: true,
  warningExitCodes: [1],
};
export const BIOME: KnownTool = {
  name: "biome",
  warningExitCodes: [1],
  counts: WITH_BOM,
  sign: /^(?:lint\/\w+|assist\/\w+)\/\w+ /,
};
export const OXLINT: KnownTool = {
  name: "oxlint",
  warningExitCodes: [1],
  counts: counts.BYTES,
  sign: /^(?:eslint[\w-]*|oxc|typescript[\w-]*|unicorn|react[\w-]*|import|jest)\([\w/-]+\) /,
};
export const SHELLCHECK: KnownTool = {
  name: "shellcheck",
  warningExitCodes: [1],
  counts: counts.SHELLCHECK_COUNTS,
  caret: "utf-32",
  sign: /^(?:ShellCheck\.)?SC\d{4} /,
};

/** The runtimes of JavaScript, in a stack. */
export const V8: Tool = { name: "v8", counts: counts.JAVASCRIPT, isLookalike: true };
/** The files that it runs, or that a source map leads back to. */
export const JAVASCRIPT_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
export const RUST_PANIC: Tool = { name: "rust", counts: counts.RUST_PANIC, isLookalike: true };

/** Vite and others print the errors of its API as `file:line:column: ERROR: message`. */
export const ESBUILD: KnownTool = {
  name: "esbuild",
  counts: { unit: "utf-8", breaks: "unicode", countsBom: true },
  isFromZero: true,
  files: /\.(?:[cm]?[jt]sx?|css|json|vue|svelte)$/,
  sign: /^ +ERROR: /,
  banner: /(?:Transform|Build) failed with \d{1,9} errors?:$/,
};

export const CLANG: KnownTool = {
  name: "clang",
  calledInReports: /^clang/,
  decodes: "bytes",
  programs: String.raw`clang(?:\+\+|-tidy)?(?:-\d+)?`,
  counts: counts.CLANG,
  fixItCounts: counts.CLANG,
  caret: "cells",
  caretLagsAfterTab: true,
  files: C_FAMILY,
  banner: /^clang[\w+-]{0,20}: |<U\+FEFF>|\[-Werror,|^\d[\w ]{1,60} generated\.$/,
};
/** gcc or clang, where nothing has told which. */
export const C_COMPILER: KnownTool = {
  name: "cc",
  isLookalike: true,
  mayCount: [counts.CLANG, counts.GCC],
  caret: "cells",
  caretLagsAfterTab: true,
  files: C_FAMILY,
};

/** The first whose sign matches is taken. */
export const TOOLS: readonly KnownTool[] = [
  TSC,
  {
    name: "gcc",
    calledInReports: /^(?:gcc|GNU )/,
    decodes: "bytes",
    programs: String.raw`(?:[\w-]+-)?g(?:cc|\+\+)(?:-\d+)?`,
    counts: counts.GCC,
    countsAfterLoneCr: counts.BYTES,
    stepCounts: counts.BYTES,
    caret: "cells",
    files: C_FAMILY,
    banner: /‘|\[-Werror=|: (?:In [a-z ]{1,40}[ :]|At (?:top level|global scope):)/,
  },
  CLANG,
  {
    name: "cppcheck",
    isLookalike: true,
    counts: counts.BYTES,
    files: C_FAMILY,
    sign: /^[a-z][a-zA-Z]{3,60} .*\]$/,
    banner: /^Checking \S+ \.\.\.$/,
  },
  {
    name: "rustc",
    programs: "cargo",
    counts: counts.RUSTC,
    caret: "cells",
    drawsOverCarets: true,
    files: /\.rs$/,
    ownsFiles: true,
  },
  {
    name: "go",
    isLookalike: true,
    programs: "staticcheck|golangci-lint",
    counts: counts.BYTES,
    files: /\.go$/,
    ownsFiles: true,
  },
  {
    name: "javac",
    isLookalike: true,
    caret: "utf-16",
    files: /\.java$/,
    sign: /^\S* :? ?(?:error|warning): /,
  },
  {
    name: "csc",
    isLookalike: true,
    programs: "mcs|dotnet",
    counts: counts.JAVASCRIPT,
    sign: /^(?:CS|CA|IDE)\d{4} /,
  },
  ESLINT,
  BIOME,
  OXLINT,
  { name: "jshint", isLookalike: true, counts: counts.UTF_16, widensTabs: true },
  {
    name: "stylelint",
    warningExitCodes: [2],
    counts: { unit: "utf-16", breaks: "lf" },
    sign: /\([\w/@-]+\)(?: \[(?:error|warning)\])?$|^\S* +[✖⚠] /,
    files: /\.(?:css|scss|sass|less|vue)$/,
  },
  {
    name: "markdownlint",
    programs: "markdownlint-cli2",
    counts: counts.UTF_16,
    sign: /^MD\d{3}\b/,
  },
  {
    name: "rubocop",
    programs: "standardrb",
    counts: counts.CODE_POINTS,
    sign: /^[A-Z]\w+(?:\/[A-Z]\w+){1,2} +[CRWEFI]: /,
    warningExitCodes: [1],
  },
  { name: "hadolint", isLookalike: true, sign: /^DL\d{4} /, warningExitCodes: [1] },
  {
    name: "luacheck",
    isLookalike: true,
    files: /\.lua$/,
    sign: /^[EW]\d{3} /,
    severityOf: (code) => (code.startsWith("W") ? "warning" : "error"),
    warningExitCodes: [1],
  },
  {
    name: "vale",
    isLookalike: true,
    counts: counts.CODE_POINTS,
    files: /\.(?:mdx?|rst|adoc|txt|html|org)$/,
    sign: /^[\w-]+\.[A-Z]\w+ /,
  },
  {
    name: "gfortran",
    isLookalike: true,
    counts: counts.BYTES,
    files: /\.f(?:or|9[05]|0[38])?$/i,
    sign: / at \([12]\)/,
  },
  ESBUILD,
  { name: "cspell", counts: counts.UTF_16, sign: /^ +- Unknown word \(/ },
  SHELLCHECK,
  {
    name: "yamllint",
    warningExitCodes: [2],
    counts: counts.CODE_POINTS,
    files: /\.ya?ml$/,
    sign: /^\S* +\[?(?:error|warning)\b.* \([a-z-]+\)$|^\S* \d+:\d+ \[[a-z-]+\] /,
  },
  {
    name: "pylint",
    // One bit each for warnings, refactorings and conventions.
    warningExitCodes: [4, 8, 12, 16, 20, 24, 28],
    counts: counts.BYTES,
    isFromZero: true,
    files: PYTHON,
    sign: /^[CRWEFI]\d{4} +\w{5}: .* \([a-z\d-]+\)$/,
    banner: /^\*{13} Module /,
    severityOf: (code) => (/^[CRWI]/.test(code) ? "warning" : "error"),
  },
  {
    name: "ruff",
    counts: WITH_BOM,
    caret: "cells",
    files: PYTHON,
    sign: /^[A-Z]{1,5}\d{3,4} .*(?:`|\[\*\])/,
  },
  // flake8 passes on the columns of its plugins, which differ.
  {
    name: "pycodestyle",
    isLookalike: true,
    counts: counts.CODE_POINTS,
    files: PYTHON,
    sign: /^[EW]\d{3} /,
  },
  {
    name: "flake8",
    isLookalike: true,
    programs: "pyflakes",
    counts: counts.BYTES,
    files: PYTHON,
    sign: /^F\d{3} +\w{4} [^A-Z]/,
  },
  {
    name: "pyright",
    programs: "basedpyright",
    counts: counts.UTF_16,
    files: PYTHON,
    sign: /^report[A-Z]|^ +- (?:error|warning|information): /,
  },
  {
    name: "mypy",
    isLookalike: true,
    programs: "dmypy",
    counts: counts.BYTES,
    includesEnd: true,
    files: PYTHON,
    sign: / {2}\[[a-z-]+\]$/,
  },
];

export function toolNamed(name: string | undefined): KnownTool | undefined {
  return name === undefined || name === "auto"
    ? undefined
    : TOOLS.find((tool) => tool.name === name);
}
