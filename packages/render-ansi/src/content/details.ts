import type { Diagnostic, StackFrame, Variable } from "@x/diag";
import type { Settings } from "../options.js";
import { formatSpot, spotOf } from "./spots.js";
import { notShown } from "./words.js";

/** A titled text, not yet safe to print. */
export type Detail = readonly [title: string, text: string];

function formatVariable({ name, type, value }: Variable): string {
  return name + (type ? `: ${type}` : "") + (value === undefined ? "" : ` = ${value}`);
}

function formatCall({ name, location }: StackFrame, { lookup }: Settings): string {
  const place = location && formatSpot(spotOf(location, lookup));
  return `at ${name && place ? `${name} (${place})` : (name ?? place ?? "<unknown>")}`;
}

/** The optional fields that say what happened. They come before the notes. */
export function factsOf(diagnostic: Diagnostic, settings: Settings): Detail[] {
  const facts: Detail[] = [];
  const { context, expression, expected, actual, variables, stack } = diagnostic;
  if (context !== undefined) facts.push(["context", context]);
  if (expression !== undefined) facts.push(["expression", expression]);
  if (expected !== undefined) facts.push(["expected", expected]);
  if (actual !== undefined) facts.push(["actual", actual]);
  if (variables?.length) facts.push(["variables", variables.map(formatVariable).join("\n")]);
  if (stack?.length)
    facts.push(["stack", stack.map((call) => formatCall(call, settings)).join("\n")]);
  return facts;
}

/** The optional fields for further reading. They come after the notes. */
export function readingOf({ explanation, url }: Diagnostic, settings: Settings): Detail[] {
  const reading: Detail[] = [];
  if (explanation && settings.explain) reading.push(["explanation", explanation.trimEnd()]);
  if (url) reading.push(["docs", url]);
  return reading;
}

/** The causes that the limit lets through, and the sentence about the rest. A cycle ends the chain. */
export function causesOf(
  diagnostic: Diagnostic,
  { limits }: Settings,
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
