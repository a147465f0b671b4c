import { extname } from "node:path";
import { DiagnosticError } from "@x/diag";
import { SourceError, type Source } from "@x/source";
import type { PathMap } from "@x/source/json";
import { readSource } from "@x/source/node";
import { validateAsync } from "../validate.js";
import type { OutputOf, Schema } from "../validators/schema.js";

interface Language {
  /** The optional peer that parses it. */
  readonly needs: string;
  readonly parse: (source: Source) => Promise<PathMap>;
}

const json = (trailingCommas: boolean): Language => ({
  needs: "jsonc-parser",
  parse: async (source) =>
    (await import("@x/source/json")).parseJsonMap(source, { trailingCommas, uniqueKeys: true }),
});
const yaml: Language = {
  needs: "yaml",
  parse: async (source) => (await import("@x/source/yaml")).parseYamlMap(source),
};
const toml: Language = {
  needs: "toml-eslint-parser",
  parse: async (source) => (await import("@x/source/toml")).parseTomlMap(source),
};
const LANGUAGES = {
  ".json": json(false),
  ".jsonc": json(true),
  ".yaml": yaml,
  ".yml": yaml,
  ".toml": toml,
};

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
  const { value, diagnostics } = await validateAsync(await parse(source), schema);
  if (diagnostics.length > 0) throw new DiagnosticError(diagnostics, source);
  // Without diagnostics there is an output, though that may itself be `undefined`.
  return value as OutputOf<S>;
}

async function parse(source: Source): Promise<PathMap> {
  const extension = extname(source.name).toLowerCase();
  const language = Object.entries(LANGUAGES).find(([known]) => known === extension)?.[1];
  if (!language) {
    throw failure(
      `cannot tell the language of ${source.name}: its name must end in ${Object.keys(LANGUAGES).join(", ")}`,
    );
  }
  return language.parse(source).catch((cause: unknown) => {
    const isMissing = /MODULE_NOT_FOUND/.test((cause as NodeJS.ErrnoException).code ?? "");
    throw isMissing
      ? failure(`to read ${source.name}, install the package ${language.needs}`, cause)
      : cause;
  });
}

function failure(message: string, cause?: unknown): DiagnosticError {
  return new DiagnosticError(
    { severity: "error", message },
    undefined,
    cause === undefined ? undefined : { cause },
  );
}
