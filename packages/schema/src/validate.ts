import type { Diagnostic } from "@x/diag";
import type { PathMap } from "@x/source/json";
import { explain } from "./explaining/explain.js";
import { checkSyntax } from "./reading/check-syntax.js";
import { runValidator, type Verdict } from "./validators/run-validator.js";
import type { OutputOf, Schema } from "./validators/schema.js";

/** The outcome of validating a file. */
export interface Validation<Output> {
  /** The validator's output, if there are no diagnostics. */
  readonly value: Output | undefined;
  /** One error for each mistake, in the order of the text. */
  readonly diagnostics: Diagnostic[];
  /** What may not mean what it says. */
  readonly warnings: Diagnostic[];
}

/**
 * Validates a parsed file. The validator alone decides whether it is valid, and this says how it is
 * not. If the file has syntax errors, they are the result.
 *
 * @throws TypeError if the schema is asynchronous. Use `validateAsync` for that.
 * @example
 * const { value, diagnostics } = validate(parseYamlMap(source), z.object({ port: z.number() }));
 */
export function validate<S extends Schema>(map: PathMap, schema: S): Validation<OutputOf<S>> {
  const syntax = checkSyntax(map);
  if (syntax.diagnostics.length > 0) return { value: undefined, ...syntax };
  const verdict = runValidator(schema, map.value);
  if (!(verdict instanceof Promise)) return conclude(verdict, map);
  // Nobody will wait for it, and its rejection must not end the process.
  verdict.catch(() => undefined);
  throw new TypeError("the schema is asynchronous: use validateAsync or loadConfig");
}

/** The same as `validate`, for a schema that may be asynchronous. */
export async function validateAsync<S extends Schema>(
  map: PathMap,
  schema: S,
): Promise<Validation<OutputOf<S>>> {
  const syntax = checkSyntax(map);
  if (syntax.diagnostics.length > 0) return { value: undefined, ...syntax };
  return conclude(await runValidator(schema, map.value), map);
}

function conclude<Output>(verdict: Verdict, map: PathMap): Validation<Output> {
  const { warnings } = checkSyntax(map);
  // The schema's own types say what its output is.
  if (verdict.isValid) return { value: verdict.value as Output, diagnostics: [], warnings };
  return {
    value: undefined,
    diagnostics: explain(verdict.problems, verdict.shapes, map),
    warnings,
  };
}
