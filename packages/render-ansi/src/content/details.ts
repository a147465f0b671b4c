import type { Diagnostic, StackFrame, Variable } from "@x/diag";
import type { RenderContext } from "./context.js";
import { locate } from "@x/diag/internal";
import { formatPlace } from "./labels.js";
import { notShown } from "./words.js";

/** A titled text, not yet safe to print. */
export type Detail = readonly [title: string, text: string];

function formatVariable({ name, type, value }: Variable): string {
  return name + (type ? `: ${type}` : "") + (value === undefined ? "" : ` = ${value}`);
}

function formatCall({ name, location }: StackFrame, { lookup }: RenderContext): string {
  const place = location && formatPlace(locate(location, lookup));
  return `at ${name && place ? `${name} (${place})` : (name ?? place ?? "<unknown>")}`;
}

/** The optional fields that say what happened. They come before the notes. */
export function factsOf(diagnostic: Diagnostic, context: RenderContext): Detail[] {
  const facts: Detail[] = [];
  const { expression, expected, actual, variables, stack } = diagnostic;
  if (diagnostic.context !== undefined) facts.push(["context", diagnostic.context]);
  if (expression !== undefined) facts.push(["expression", expression]);
  if (expected !== undefined) facts.push(["expected", expected]);
  if (actual !== undefined) facts.push(["actual", actual]);
  if (variables?.length) facts.push(["variables", variables.map(formatVariable).join("\n")]);
  if (stack?.length)
    facts.push(["stack", stack.map((call) => formatCall(call, context)).join("\n")]);
  return facts;
}

/** The optional fields for further reading. They come after the notes. */
export function readingOf({ explanation, url }: Diagnostic, context: RenderContext): Detail[] {
  const reading: Detail[] = [];
  if (explanation && context.explain) reading.push(["explanation", explanation.trimEnd()]);
  if (url) reading.push(["docs", url]);
  return reading;
}

/** The causes that the limit lets through, and the sentence about the rest. A cycle ends the chain. */
export function causesOf(
  diagnostic: Diagnostic,
  { limits }: RenderContext,
): { causes: Diagnostic[]; leftOut: string[] } {
  const chain = new Set<Diagnostic>();
  let { cause } = diagnostic;
  for (; cause && cause !== diagnostic && !chain.has(cause); cause = cause.cause) chain.add(cause);
  const extra = chain.size - limits.causes;
  return {
    causes: [...chain].slice(0, limits.causes),
    leftOut: extra > 0 ? [notShown(extra, "cause")] : [],
  };
}
