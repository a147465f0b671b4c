import { DiagnosticError } from "@x/diag";
import type { Source } from "@x/source";
import { treeOf } from "@x/source/internal";
import type { PathMap } from "@x/source/json";
import type { YamlTags } from "@x/source/yaml";
import type { Span } from "@x/span";
import { fieldsOf, textOf } from "../model/loose.js";
import { EXTENSIONS, languageOf, type ConfigLanguage } from "./languages.js";

/** How to parse a config file. */
export interface ParseOptions {
  /** The file's language, whatever its name. */
  readonly language?: ConfigLanguage | undefined;
  /** What your own YAML tags mean: for each, a function from the written value to the real one. */
  readonly tags?: YamlTags | undefined;
}

export interface ParsedConfig {
  /** One for each document. There is always at least one. */
  readonly maps: PathMap[];
  /** Each with its `#`, `//` or the like. */
  readonly comments: Span[];
}

/** The optional peer that parses each language. */
const PARSERS: Readonly<Record<ConfigLanguage, string>> = {
  json: "jsonc-parser",
  jsonc: "jsonc-parser",
  yaml: "yaml",
  toml: "toml-eslint-parser",
};

/**
 * Parses a file that may be a stream of YAML documents. Syntax errors are in the maps.
 *
 * @throws DiagnosticError if the language is not known, or its parser is not installed.
 */
export async function parseConfig(source: Source, options?: ParseOptions): Promise<ParsedConfig> {
  const all = await parseWith(source, options, (yaml) => yaml.parseYamlMaps(source, options));
  const comments = all.map((map) => treeOf(map).comments).find(Boolean) ?? [];
  // A `---` at the end of a stream, or between two others, starts no document that anyone meant.
  const written = all.filter((map) => !treeOf(map).root.isEmpty || map.errors.length > 0);
  return { maps: written.length > 0 ? written : all.slice(0, 1), comments: [...comments] };
}

/** Like `parseConfig`, for a file in which a second document is a syntax error. */
export async function parseDocument(source: Source, options?: ParseOptions): Promise<PathMap> {
  const [map] = await parseWith(source, options, (yaml) => [yaml.parseYamlMap(source, options)]);
  return map as PathMap;
}

async function parseWith(
  source: Source,
  options: ParseOptions | undefined,
  parseYaml: (yaml: typeof import("@x/source/yaml")) => PathMap[],
): Promise<PathMap[]> {
  const language = chooseLanguage(source.name, options?.language);
  const explainMissing = (cause: unknown): never => {
    if (!textOf(fieldsOf(cause).code)?.includes("MODULE_NOT_FOUND")) throw cause;
    throw failure(`to read ${source.name}, install the package ${PARSERS[language]}`, cause);
  };
  if (language === "yaml") return parseYaml(await import("@x/source/yaml").catch(explainMissing));
  if (language === "toml")
    return [(await import("@x/source/toml").catch(explainMissing)).parseTomlMap(source)];
  const { parseJsonMap } = await import("@x/source/json").catch(explainMissing);
  return [parseJsonMap(source, { trailingCommas: language === "jsonc", uniqueKeys: true })];
}

function chooseLanguage(name: string, given: ConfigLanguage | undefined): ConfigLanguage {
  const language = given ?? languageOf(name);
  if (language === undefined) {
    const endings = [...EXTENSIONS.keys()].join(", ");
    throw failure(`cannot tell the language of ${name}: its name must end in ${endings}`);
  }
  if (Object.hasOwn(PARSERS, language)) return language;
  const known = Object.keys(PARSERS).join(", ");
  throw new TypeError(`the language must be one of ${known}, but is ${JSON.stringify(language)}`);
}

/** An error about a file as a whole. */
export function failure(message: string, cause?: unknown): DiagnosticError {
  const options = cause === undefined ? undefined : { cause };
  return new DiagnosticError({ severity: "error", message }, undefined, options);
}
