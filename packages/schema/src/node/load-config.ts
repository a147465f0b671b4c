import { DiagnosticError } from "@x/diag";
import { SourceError } from "@x/source";
import { readSource } from "@x/source/node";
import { failure, parseDocument } from "../reading/parse-config.js";
import { validateAsync } from "../validate.js";
import type { OutputOf, Schema } from "../validators/schema.js";

/**
 * Reads a YAML, JSON or TOML file, by its extension, and gives the validator's output.
 *
 * @throws DiagnosticError, which `printError` can draw, if the file cannot be read or is not valid.
 * @example
 * const config = await loadConfig("app.yaml", z.object({ port: z.number() }));
 */
export async function loadConfig<S extends Schema>(
  file: string | URL,
  schema: S,
): Promise<OutputOf<S>> {
  const source = await readSource(file).catch((cause: unknown) => {
    throw cause instanceof SourceError ? failure(cause.message, cause) : cause;
  });
  const { value, diagnostics } = await validateAsync(await parseDocument(source), schema);
  if (diagnostics.length > 0) throw new DiagnosticError(diagnostics, source);
  // Without diagnostics there is an output, though that may itself be `undefined`.
  return value as OutputOf<S>;
}
