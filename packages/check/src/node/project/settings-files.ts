import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { readSourceSync } from "@x/source/node";
import type { AnyDefinition } from "../../checker/definition.js";
import { matchGlobs } from "../../checker/globs.js";
import type { Rules } from "../../checker/levels.js";
import { nameIn, pathFrom } from "./paths.js";

/** What holds in one folder. */
export interface Settings {
  readonly rules: Rules;
  readonly ignores: (path: string, isFolder: boolean) => boolean;
}

/** Finds the nearest `NAME.json` of each folder, and reads each once. */
export class SettingsFiles {
  readonly #definition: AnyDefinition;
  readonly #root: string;
  readonly #overrides: Rules;
  readonly #byFolder = new Map<string, Promise<Settings>>();

  /** `overrides` are those of `--rule`, which win over every file. */
  constructor(definition: AnyDefinition, root: string, overrides: Rules) {
    this.#definition = definition;
    this.#root = root;
    this.#overrides = overrides;
  }

  /** Rejects with a `FramedError` if the file has mistakes, and a `SourceError` if it cannot be read. */
  of(folder: string): Promise<Settings> {
    let settings = this.#byFolder.get(folder);
    if (!settings) this.#byFolder.set(folder, (settings = this.#find(folder)));
    return settings;
  }

  async #find(folder: string): Promise<Settings> {
    const path = settingsPath(folder, this.#definition);
    if (existsSync(path)) return this.#read(path);
    if (dirname(folder) !== folder) return this.of(dirname(folder));
    return { rules: this.#overrides, ignores: () => false };
  }

  async #read(path: string): Promise<Settings> {
    // Most projects have no settings, and are spared the parser.
    const { parseSettings } = await import("./parse-settings.js");
    const source = readSourceSync(path, { name: nameIn(this.#root, path) });
    const { rules, ignore = [] } = parseSettings(source, this.#definition);
    const isIgnored = matchGlobs(ignore, { folders: true });
    // With a `!`, a file may be wanted from a folder that is otherwise ignored.
    const maySkipFolders = !ignore.some((glob) => glob.startsWith("!"));
    return {
      rules: { ...rules, ...this.#overrides },
      ignores: (file, isFolder) =>
        (maySkipFolders || !isFolder) && isIgnored(pathFrom(dirname(path), file)),
    };
  }
}

/** Where a folder's own settings would be. */
export function settingsPath(folder: string, { name }: AnyDefinition): string {
  return join(folder, `${name}.json`);
}
