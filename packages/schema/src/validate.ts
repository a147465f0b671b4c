import type { Diagnostic } from "@x/diag";
import { sortByAnchor } from "@x/diag/internal";
import type { PathMap } from "@x/source/json";
import { diagnose } from "./diagnosing/diagnose.js";
import { judge, runAsync, runNow, type Steps } from "./diagnosing/trials.js";
import { explainValue } from "./explaining/explain-value.js";
import { explain } from "./explaining/explain.js";
import { Fixer } from "./fixing/fixer.js";
import { checkSyntax } from "./reading/check-syntax.js";
import { ConfigFile } from "./reading/config-file.js";
import type { OutputOf, Schema } from "./model/schema.js";
import { validatorOf } from "./validators/validator.js";

/** The outcome of validating a file. */
export interface Validation<Output> {
  /** The validator's output, if there are no diagnostics. */
  readonly value: Output | undefined;
  /** One error for each mistake, in the order of the text. */
  readonly diagnostics: Diagnostic[];
  /** What the validator let pass, but may not mean what it says, such as a misspelt optional key. */
  readonly warnings: Diagnostic[];
}

/** How to speak of data that never was a file. */
export interface ValidateValueOptions {
  /** What the data is, such as `the environment`. It becomes each diagnostic's `context`. */
  readonly name?: string | undefined;
}

/**
 * Validates a parsed file. The validator alone decides whether it is valid, and this says how it is
 * not. If the file has syntax errors, they are the result.
 *
 * @throws TypeError if the schema is asynchronous. Use `validateAsync` for that.
 * @example
 * const { value, diagnostics, warnings } = validate(parseYamlMap(source), z.object({ port: z.number() }));
 */
export function validate<S extends Schema>(map: PathMap, schema: S): Validation<OutputOf<S>> {
  return runNow(checkFile(new ConfigFile(map), schema), "use validateAsync or loadConfig");
}

/** The same as `validate`, for a schema that may be asynchronous. */
export async function validateAsync<S extends Schema>(
  map: PathMap,
  schema: S,
): Promise<Validation<OutputOf<S>>> {
  return runAsync(checkFile(new ConfigFile(map), schema));
}

/**
 * Validates data that never was a file, such as `process.env` or a request's body. The diagnostics
 * name paths, have no labels, and quote none of the values.
 *
 * @throws TypeError if the schema is asynchronous. Use `validateValueAsync` for that.
 * @example
 * const { value, diagnostics } = validateValue(process.env, Env, { name: "the environment" });
 */
export function validateValue<S extends Schema>(
  value: unknown,
  schema: S,
  options?: ValidateValueOptions,
): Validation<OutputOf<S>> {
  return runNow(checkValue(value, schema, options), "use validateValueAsync");
}

/** The same as `validateValue`, for a schema that may be asynchronous. */
export async function validateValueAsync<S extends Schema>(
  value: unknown,
  schema: S,
  options?: ValidateValueOptions,
): Promise<Validation<OutputOf<S>>> {
  return runAsync(checkValue(value, schema, options));
}

export function* checkFile<S extends Schema>(
  file: ConfigFile,
  schema: S,
): Steps<Validation<OutputOf<S>>> {
  const syntax = checkSyntax(file.map);
  if (syntax.diagnostics.length > 0) return { value: undefined, ...syntax };
  const validator = validatorOf(schema);
  const outcome = yield* judge(file.data, validator);
  const findings = yield* diagnose(outcome, validator, file.spelling);
  const explained = yield* explain(
    findings,
    outcome.document,
    file,
    new Fixer(file, validator, outcome),
  );
  const all = [
    ...explained,
    ...syntax.warnings.filter((warning) => file.holds(warning.labels?.[0])),
  ];
  return toValidation(
    outcome.value,
    sortByAnchor(all, () => undefined),
  );
}

function* checkValue<S extends Schema>(
  data: unknown,
  schema: S,
  options: ValidateValueOptions | undefined,
): Steps<Validation<OutputOf<S>>> {
  const validator = validatorOf(schema);
  const outcome = yield* judge(data, validator);
  const findings = yield* diagnose(outcome, validator, () => undefined);
  return toValidation(outcome.value, explainValue(findings, outcome.document, options?.name));
}

function toValidation<Output>(value: unknown, all: readonly Diagnostic[]): Validation<Output> {
  return {
    // The schema's own types say what its output is.
    value: value as Output | undefined,
    diagnostics: all.filter(({ severity }) => severity === "error"),
    warnings: all.filter(({ severity }) => severity === "warning"),
  };
}
