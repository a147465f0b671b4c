/** A language of config files. `json` allows comments, and `jsonc` trailing commas too. */
export type ConfigLanguage = "yaml" | "json" | "jsonc" | "toml";

export const EXTENSIONS: ReadonlyMap<string, ConfigLanguage> = /* @__PURE__ */ new Map([
  [".json", "json"],
  [".jsonc", "jsonc"],
  [".yaml", "yaml"],
  [".yml", "yaml"],
  [".toml", "toml"],
]);

/** Files that end in `.json`, but whose own tools allow trailing commas. */
const LENIENT_JSON = [
  /(?:^|[/.])[tj]sconfig(?:[.-][^/]*)?\.json$/,
  /(?:^|\/)\.?(?:devcontainer|devcontainer-feature|deno|tslint|typedoc|babelrc|swcrc)\.json$/,
  /(?:^|\/)\.vscode\/[^/]+\.json$/,
];

/** The language that a file's name stands for. */
export function languageOf(name: string): ConfigLanguage | undefined {
  const path = name.toLowerCase().replaceAll("\\", "/");
  if (LENIENT_JSON.some((pattern) => pattern.test(path))) return "jsonc";
  return EXTENSIONS.get(path.slice(path.lastIndexOf(".")));
}
