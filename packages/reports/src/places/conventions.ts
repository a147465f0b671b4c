import type { ColumnUnit } from "../core/context.js";

/** Where lines end: at `lf` only, at a lone `cr` too (as ours do), or also at U+2028 and U+2029. */
export type LineBreaks = "lf" | "cr" | "unicode";

/** How a tool counts lines and columns. */
export interface Convention {
  readonly unit: ColumnUnit;
  readonly breaks: LineBreaks;
  /** How many cells every tab takes, for a tool that counts cells without tab stops. */
  readonly tabWidth?: number;
  /** Whether a byte order mark takes up columns on the first line. */
  readonly countsBom?: boolean;
}

/** Like JavaScript's own parsers. */
export const JAVASCRIPT: Convention = { unit: "utf-16", breaks: "unicode" };
export const UTF_16: Convention = { unit: "utf-16", breaks: "cr" };
export const BYTES: Convention = { unit: "utf-8", breaks: "cr" };
export const CODE_POINTS: Convention = { unit: "utf-32", breaks: "cr" };
export const GCC: Convention = { unit: "cells", breaks: "cr" };
export const CLANG: Convention = { ...BYTES, countsBom: true };
export const RUSTC: Convention = { unit: "utf-32", breaks: "lf" };
export const RUST_PANIC: Convention = { unit: "cells", breaks: "lf", tabWidth: 4 };
export const SHELLCHECK_COUNTS: Convention = { ...RUSTC, countsBom: true };
