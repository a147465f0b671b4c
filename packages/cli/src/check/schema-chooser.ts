import { dirname } from "node:path";
import { toUrl } from "./addresses.js";
import { readCatalog, type Choice, type SchemaFinder } from "./catalog.js";
import { Documents } from "./documents.js";
import { Failure } from "./failure.js";
import type { Naming } from "./own-schema.js";
import { compileSchema, type Validator } from "./schemas/compile.js";

/** What the command line says about schemas. */
export interface SchemaOptions {
  readonly schema: string | undefined;
  readonly catalog: string | undefined;
  readonly mayFetch: boolean;
}

/** Finds and compiles the schemas of one run, each once. Its methods reject with a `Failure`. */
export class SchemaChooser {
  readonly #options: SchemaOptions;
  readonly #documents: Documents;
  readonly #validators = new Map<string, Promise<Validator>>();
  #finder: Promise<SchemaFinder> | undefined;

  constructor(options: SchemaOptions) {
    this.#options = options;
    this.#documents = new Documents(options);
  }

  async validatorFor(path: string, own: Naming | undefined): Promise<Validator | undefined> {
    const choice = await this.#choose(path, own);
    if (!choice) return undefined;
    const { url, at } = choice;
    const validator = this.#validators.get(url.href) ?? compileSchema(url, this.#documents);
    this.#validators.set(url.href, validator);
    return validator.catch((error: unknown) => {
      throw error instanceof Failure ? error.askedAt(at) : error;
    });
  }

  async #choose(path: string, own: Naming | undefined): Promise<Choice | undefined> {
    const { schema, catalog } = this.#options;
    if (catalog !== undefined) {
      this.#finder ??= this.#documents.get(toUrl(catalog, "."), "the catalogue").then(readCatalog);
    }
    // A broken catalogue fails the run even if no file needs it.
    const find = await this.#finder;
    if (schema !== undefined) return { url: toUrl(schema, ".") };
    // The language server of YAML takes `none` to mean that.
    if (own?.address === "none") return undefined;
    return own ? { url: toUrl(own.address, dirname(path)), at: own } : find?.(path);
  }
}
