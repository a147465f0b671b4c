import { basename, dirname, extname } from "node:path";
import type { Diagnostic } from "@x/diag";
import { fromFileUri, SourceError, type Source } from "@x/source";
import { describeBug } from "../../checker/bug.js";
import type { AnyDefinition } from "../../checker/definition.js";
import { inspect, type Inspection } from "../../checker/inspect.js";
import type { Rules } from "../../checker/levels.js";
import { isCheckable } from "../../checker/parts.js";
import { FramedError } from "../project/framed-error.js";
import { nameIn } from "../project/paths.js";
import { SettingsFiles, type Settings } from "../project/settings-files.js";

/** The check of a document, and the way to check another text in its place. */
export interface Checked {
  readonly inspection: Inspection;
  readonly recheck: (source: Source) => Promise<Inspection>;
}

/** Checks an editor's documents as the command would check their files. */
export class Workspace {
  readonly definition: AnyDefinition;
  readonly root: string;
  readonly #overrides: Rules;

  constructor(definition: AnyDefinition, root: string, overrides: Rules) {
    this.definition = definition;
    this.root = root;
    this.#overrides = overrides;
  }

  /** What a document's source is called. One that is no file keeps its URI. */
  nameOf(uri: string): string {
    const path = fromFileUri(uri);
    return path === undefined ? uri : nameIn(this.root, path);
  }

  /** It never rejects: broken settings and a bug in the checker come back as failures. */
  async check(uri: string, source: Source): Promise<Checked> {
    const path = fromFileUri(uri);
    const { settings, failures, included } = await this.#settingsOf(
      path === undefined ? this.root : dirname(path),
    );
    const recheck = (text: Source): Promise<Inspection> =>
      inspect(text, this.definition, { rules: settings.rules, isNamed: false, path });
    const nothing: Inspection = {
      source,
      diagnostics: [],
      unparsed: 0,
      failures: [],
      included: [],
    };
    // An editor knows the language of a script or a new document that no glob can match.
    const isOurs =
      path === undefined ||
      extname(basename(path)) === "" ||
      isCheckable(this.definition, source.name);
    if (!isOurs || (path !== undefined && settings.ignores(path, false)))
      return { inspection: nothing, recheck };

    const found = await recheck(source).catch((bug: unknown) => ({
      ...nothing,
      failures: [describeBug(bug, this.definition.name, source.name)],
    }));
    const inspection = {
      ...found,
      failures: [...failures, ...found.failures],
      included: [...included, ...found.included],
    };
    return { inspection, recheck };
  }

  /** Read afresh each time, so that no check has old levels. */
  async #settingsOf(folder: string): Promise<{
    settings: Settings;
    failures: readonly Diagnostic[];
    included: Source[];
  }> {
    try {
      const settings = await new SettingsFiles(this.definition, this.root, this.#overrides).of(
        folder,
      );
      return { settings, failures: [], included: [] };
    } catch (error) {
      const settings = { rules: this.#overrides, ignores: () => false };
      if (error instanceof FramedError)
        return { settings, failures: error.diagnostics, included: [error.source] };
      if (!(error instanceof SourceError)) throw error;
      return { settings, failures: [{ severity: "error", message: error.message }], included: [] };
    }
  }
}
