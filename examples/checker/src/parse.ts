import type { Source } from "@x/source";
import { parse, type Comment, type Program } from "acorn";

/** A file that parsed. */
export interface Parsed {
  readonly program: Program;
  readonly comments: readonly Comment[];
  /** Whether it is certainly an ES module, rather than a script that would also pass for one. */
  readonly isModule: boolean;
}

/** Where and why the parser stopped. */
export interface ParseFailure {
  readonly reason: string;
  readonly offset: number;
}

/** Parses a file as a module or as CommonJS. If it is neither, the attempt that got further wins. */
export function parseSource({ name, text }: Source): Parsed | ParseFailure {
  if (name.endsWith(".cjs")) return parseAs("commonjs", text, false);
  const asModule = parseAs("module", text, name.endsWith(".mjs"));
  if ("program" in asModule || name.endsWith(".mjs")) return asModule;
  const asScript = parseAs("commonjs", text, false);
  if ("program" in asScript) return asScript;
  // A script always fails at the first `import` or `export`, which says nothing about the mistake.
  const scriptIsBetter =
    asScript.offset > asModule.offset && !asScript.reason.includes("sourceType");
  return scriptIsBetter ? asScript : asModule;
}

/** Acorn sees a `#!` line only at offset 0. Offsets stay the same. */
export function hideHashbang(text: string): string {
  return text.replace(/^\ufeff#!/, "\ufeff//");
}

function parseAs(
  sourceType: "module" | "commonjs",
  text: string,
  isModule: boolean,
): Parsed | ParseFailure {
  const comments: Comment[] = [];
  try {
    const program = parse(hideHashbang(text), {
      ecmaVersion: "latest",
      sourceType,
      ranges: true,
      onComment: comments,
    });
    isModule ||= program.body.some(({ type }) => /^(Import|Export)/.test(type));
    return { program, comments, isModule };
  } catch (error) {
    if (!(error instanceof SyntaxError && "pos" in error && typeof error.pos === "number"))
      throw error;
    // Acorn ends its messages with a line and column, and starts them with a capital.
    const reason = error.message.replace(/ \(\d+:\d+\)$/, "").replace(/^./, (c) => c.toLowerCase());
    return { reason, offset: error.pos };
  }
}
