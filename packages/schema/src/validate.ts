import type { Diagnostic } from "@x/diag";
import { treeOf } from "@x/source/internal";
import type { PathMap } from "@x/source/json";
import { explain } from "./explaining/explain.js";
import { runValidator, type Verdict } from "./validators/run-validator.js";
import type { OutputOf, Schema } from "./validators/schema.js";

/** The outcome of validating a file. */
export interface Validation<Output> {
  /** The validator's output, if there are no diagnostics. */
  readonly value: Output | undefined;
  /** One error for each mistake, in the order of the text. */
  readonly diagnostics: Diagnostic[];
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
  const syntaxErrors = syntaxErrorsOf(map);
  if (syntaxErrors) return syntaxErrors;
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
  return syntaxErrorsOf(map) ?? conclude(await runValidator(schema, map.value), map);
}

function conclude<Output>(verdict: Verdict, map: PathMap): Validation<Output> {
  // The schema's own types say what its output is.
  if (verdict.isValid) return { value: verdict.value as Output, diagnostics: [] };
  return { value: undefined, diagnostics: explain(verdict.problems, verdict.shapes, map) };
}

// In Shift JIS, say, half of a character can pass for a backslash.
const GUESSED = {
  kind: "note",
  message: "the file was read as Windows-1252; if that is wrong, save it as UTF-8",
} as const;

function syntaxErrorsOf(map: PathMap): Validation<never> | undefined {
  const { files } = treeOf(map);
  const diagnostics = map.errors.map((error): Diagnostic => {
    const isGuessed = files.get(error.labels[0].file)?.source.encoding === "windows-1252";
    return { ...error, code: "syntax", ...(isGuessed && { notes: [GUESSED] }) };
  });
  return diagnostics.length > 0 ? { value: undefined, diagnostics } : undefined;
}
