import { languageOf, type ConfigLanguage } from "@x/schema/internal";
import { parseConfig, type ParsedConfig } from "@x/schema/internal-parse";
import type { Source } from "@x/source";

export interface Parsed extends ParsedConfig {
  readonly language: ConfigLanguage;
}

export const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export async function parseAs(source: Source, language: ConfigLanguage): Promise<Parsed> {
  return { ...(await parseConfig(source, { language })), language };
}

/**
 * Parses a file in the language of its name. One with a name such as `.prettierrc` is in the
 * language in which it is a mapping without mistakes, if there is one.
 */
export async function parseAny(source: Source): Promise<Parsed | undefined> {
  const named = languageOf(source.name);
  if (named) return parseAs(source, named);
  // YAML would take some broken JSON for a mapping with odd keys.
  if (/^\s*(?:\{|\/[/*])/.test(source.text)) return parseAs(source, "jsonc");
  for (const language of ["toml", "yaml"] as const) {
    const parsed = await parseAs(source, language);
    if (parsed.maps.every((map) => map.errors.length === 0 && isMapping(map.value))) return parsed;
  }
  return undefined;
}
