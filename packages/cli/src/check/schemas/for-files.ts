import type { Source } from "@x/source";
import type { ErrorObject, ValidateFunction } from "ajv";
import { Failure } from "../failure.js";
import { isMapping } from "../parse.js";

/**
 * A validator for which a file may have a `$schema` key, though its schema forbids other keys. The
 * key speaks to editors, so it is left out wherever the file does better without it.
 */
export function forFiles(compiled: ValidateFunction, schema: Source): ValidateFunction {
  function errorsOf(value: unknown): ErrorObject[] {
    try {
      return compiled(value) ? [] : (compiled.errors ?? []);
    } catch (error) {
      // The parsers limit how deep a file is, so only the schema can have filled the stack.
      if (!(error instanceof RangeError)) throw error;
      const at = { source: schema, label: undefined };
      throw Failure.of("the schema is broken: its references lead round in a circle", at);
    }
  }

  function isValid(value: unknown): boolean {
    let errors = errorsOf(value);
    if (errors.length > 0 && isMapping(value) && typeof value.$schema === "string") {
      const rest = { ...value };
      delete rest.$schema;
      const without = errorsOf(rest);
      if (without.length < errors.length) errors = without;
    }
    validator.errors = errors.length > 0 ? errors : null;
    return errors.length === 0;
  }

  // @x/schema reads the schema and its references from the function.
  const validator = Object.assign(isValid, compiled) as ValidateFunction;
  return validator;
}
