import { unwatchFile, watchFile, type Stats } from "node:fs";
import { dirname } from "node:path";
import type { AnyDefinition } from "../../checker/definition.js";
import { settingsPath } from "../project/settings-files.js";

const POLL_MILLISECONDS = 500;

/** Sees settings being made, changed or removed. Not every editor will watch files for a server. */
export class SettingsWatcher {
  readonly #definition: AnyDefinition;
  readonly #onChange: () => void;
  #watched = new Set<string>();

  constructor(definition: AnyDefinition, onChange: () => void) {
    this.#definition = definition;
    this.#onChange = onChange;
  }

  /** Watches every place where settings could be for files in these folders, and no other. */
  follow(folders: readonly string[]): void {
    const wanted = new Set<string>();
    for (const folder of folders) {
      for (let at = folder; !wanted.has(settingsPath(at, this.#definition)); at = dirname(at)) {
        wanted.add(settingsPath(at, this.#definition));
      }
    }
    for (const path of this.#watched) if (!wanted.has(path)) unwatchFile(path, this.#listener);
    for (const path of wanted) {
      if (!this.#watched.has(path))
        watchFile(path, { interval: POLL_MILLISECONDS, persistent: false }, this.#listener);
    }
    this.#watched = wanted;
  }

  /** Node also calls it once for a file that is not there. */
  readonly #listener = (now: Stats, before: Stats): void => {
    if (now.ctimeMs !== before.ctimeMs || now.ino !== before.ino || now.size !== before.size)
      this.#onChange();
  };
}
