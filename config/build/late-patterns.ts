// V8 loads the Unicode tables of a literal with `\p` while it parses the file, whether or not the
// pattern is ever used. esbuild makes a `new RegExp` of it, but not where `\p` is only in a class.
import { parseAst } from "rollup/parseAst";

interface PatternLiteral {
  readonly start: number;
  readonly end: number;
  readonly regex: { readonly pattern: string; readonly flags: string };
}

function* patternsIn(node: unknown): Generator<PatternLiteral> {
  if (typeof node !== "object" || node === null) return;
  if ("regex" in node) yield node as PatternLiteral;
  else for (const child of Object.values(node)) yield* patternsIn(child);
}

const USES_TABLES = /\\p\{/i;

/** JavaScript in which such patterns are made when they are reached. Every line keeps its number. */
export function withLatePatterns(code: string): string {
  if (!USES_TABLES.test(code)) return code;
  const lastFirst = [...patternsIn(parseAst(code))].sort((a, b) => b.start - a.start);
  for (const { start, end, regex } of lastFirst) {
    if (!USES_TABLES.test(regex.pattern)) continue;
    const made = ` /* @__PURE__ */ new RegExp(${JSON.stringify(regex.pattern)}, "${regex.flags}")`;
    code = code.slice(0, start) + made + code.slice(end);
  }
  return code;
}
