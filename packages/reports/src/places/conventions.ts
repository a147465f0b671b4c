import type { ColumnUnit } from "../report/context.js";

/** Where lines end: at `lf` only, at a lone `cr` too (as ours do), or also at U+2028 and U+2029. */
export type LineBreaks = "lf" | "cr" | "unicode";

/** How a tool counts lines and columns. */
export interface Convention {
  readonly unit: ColumnUnit;
  readonly breaks: LineBreaks;
  /** Whether a byte order mark takes up columns on the first line. */
  readonly countsBom?: boolean;
}

/** What each tool was seen to do. */
export const CONVENTIONS = {
  tsc: { unit: "utf-16", breaks: "unicode" },
  eslint: { unit: "utf-16", breaks: "unicode" },
  rustc: { unit: "utf-32", breaks: "lf" },
  gcc: { unit: "cells", breaks: "cr" },
  clang: { unit: "utf-8", breaks: "cr", countsBom: true },
  shellcheck: { unit: "utf-32", breaks: "lf", countsBom: true },
} as const satisfies Record<string, Convention>;

/** A tool whose way of counting is known. */
export type Tool = keyof typeof CONVENTIONS;

/** gcc's fix-its and its JSON count bytes, though its text counts cells. */
export const GCC_BYTES: Convention = { unit: "utf-8", breaks: "cr" };
