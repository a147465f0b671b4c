import { DiagnosticError, type Diagnostic } from "@x/diag";
import { sortByAnchor } from "@x/diag/internal";
import { SourceError, toPrintable, type Source } from "@x/source";
import { follow, treeOf } from "@x/source/internal";
import type { KeyPath, PathMap } from "@x/source/json";
import { readSource } from "@x/source/node";
import { runAsync } from "../diagnosing/trials.js";
import { lacking } from "../reading/absent-key.js";
import { ConfigFile } from "../reading/config-file.js";
import { failure, parseDocument, type ParseOptions } from "../reading/parse-config.js";
import { checkFile, type Validation } from "../validate.js";
import type { OutputOf, Schema } from "../model/schema.js";
import { withoutText } from "./without-text.js";

/** How to load a config file. */
export interface LoadConfigOptions extends ParseOptions {
  /** The one key to validate and give, such as your tool's in package.json. */
  readonly at?: KeyPath | undefined;
  /** Makes each warning an error. */
  readonly strict?: boolean | undefined;
  /** Is given each warning, ready to draw. By default, warnings go to `process.emitWarning`. */
  readonly onWarning?: ((warning: Diagnostic) => void) | undefined;
  /** `false` keeps the file's text out of the error and the warnings, which then name keys and places. */
  readonly excerpts?: boolean | undefined;
}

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
  options: LoadConfigOptions = {},
): Promise<OutputOf<S>> {
  const source = await readSource(file).catch((cause: unknown) => {
    throw cause instanceof SourceError ? failure(cause.message, cause) : cause;
  });
  const map = await parseDocument(source, options);
  const { value, diagnostics, warnings } = await validateAt(map, options.at ?? [], schema);

  const toError = (all: readonly Diagnostic[]): DiagnosticError => carrying(all, source, options);
  const promoted = options.strict
    ? warnings.map((warning): Diagnostic => ({ ...warning, severity: "error" }))
    : [];
  for (const warning of options.strict ? [] : warnings) warn(toError([warning]), options);
  if (diagnostics.length + promoted.length > 0)
    throw toError(sortByAnchor([...diagnostics, ...promoted], () => undefined));
  // Without diagnostics there is an output, though that may itself be `undefined`.
  return value as OutputOf<S>;
}

async function validateAt<S extends Schema>(
  map: PathMap,
  at: KeyPath,
  schema: S,
): Promise<Validation<OutputOf<S>>> {
  const { keys, rest } = follow(treeOf(map).root, at);
  const result = await runAsync(checkFile(new ConfigFile(map, [...keys, ...rest]), schema));
  if (rest.length === 0 || map.errors.length > 0) return result;
  // The key is absent. That is the mistake, unless the schema has a default for it.
  const isRequired = result.diagnostics.length > 0;
  const absence = await runAsync(
    checkFile(new ConfigFile(map, keys), lacking(rest[0] ?? "", isRequired)),
  );
  return { ...absence, value: isRequired ? undefined : result.value };
}

function carrying(
  diagnostics: readonly Diagnostic[],
  source: Source,
  { excerpts = true }: LoadConfigOptions,
): DiagnosticError {
  if (excerpts) return new DiagnosticError(diagnostics, source);
  return new DiagnosticError(diagnostics.map((each) => withoutText(each, source)));
}

function warn({ message, diagnostics }: DiagnosticError, { onWarning }: LoadConfigOptions): void {
  for (const warning of diagnostics) {
    if (onWarning) onWarning(warning);
    else emit(message, warning);
  }
}

function emit(message: string, { code, fixes = [], notes = [] }: Diagnostic): void {
  const advice = fixes[0] ?? notes.find(({ kind }) => kind === "help");
  // Node writes the word "Warning" itself.
  const text =
    message.replace(": warning: ", ": ") + (advice ? `; ${toPrintable(advice.message)}` : "");
  process.emitWarning(text, { type: "ConfigWarning", ...(code !== undefined && { code }) });
}
