import type { Diagnostic } from "@x/diag";
import type { Source } from "@x/source";
import type { CheckerDefinition } from "./definition.js";
import { inspect } from "./inspect.js";
import { checkRules, type Rules } from "./levels.js";

/** Options of `Checker.check`. */
export interface CheckOptions {
  readonly rules?: Rules | undefined;
}

/** What `runChecker` and `checkFixtures` take. */
export interface Checker<Codes = unknown> {
  /** What it was made from. */
  readonly definition: CheckerDefinition<Codes>;
  /**
   * The findings of one file, sorted, with levels and suppressions applied. A parser's error is one
   * of them. It rejects with anything else that the check throws.
   */
  check(source: Source, options?: CheckOptions): Promise<Diagnostic[]>;
}

/**
 * Makes a checker from its rules. Throws a `TypeError` if a part of the definition is missing.
 *
 * @example
 * const checker = defineChecker({ name: "calc", version: "1.0.0", files: ["*.calc"], catalogue, check });
 */
export function defineChecker<Codes>(definition: CheckerDefinition<Codes>): Checker<Codes> {
  checkDefinition(definition);
  return {
    definition,
    async check(source, { rules = {} } = {}) {
      if (typeof (source as Partial<Source> | undefined)?.lineAt !== "function") {
        throw new TypeError("`check` takes a Source: `new Source(name, text)`");
      }
      checkRules(rules, definition);
      const found = await inspect(source, definition, { rules, isNamed: true, path: undefined });
      return [...found.failures, ...found.diagnostics];
    },
  };
}

/** Callers without types get the mistake named here, and not as a bug in each file. */
function checkDefinition(given: Partial<Record<keyof CheckerDefinition, unknown>>): void {
  const need = (isMet: boolean, what: string): void => {
    if (!isMet) throw new TypeError(`defineChecker needs ${what}`);
  };
  const { name, version, files, catalogue, embedded = [], check } = given;
  const isName = typeof name === "string" && /^\w[\w.-]*$/.test(name);
  need(
    isName,
    `a \`name\` that can start a comment and a file's name, such as "calc", not ${JSON.stringify(name)}`,
  );
  need(typeof version === "string", 'a `version`, such as "1.0.0"');
  need(isGlobList(files), '`files`, a list of globs such as ["**/*.calc"]');
  need(hasFunction(catalogue, "list"), "a `catalogue`, made by `new Catalogue` of @x/diag");
  need(typeof check === "function", "a `check` function");
  need(
    Array.isArray(embedded) && embedded.every(isEmbedding),
    "`embedded` to be a list of { files, find }",
  );
}

function isGlobList(value: unknown): boolean {
  return Array.isArray(value) && value.every((glob) => typeof glob === "string" && glob !== "");
}

function isEmbedding(value: unknown): boolean {
  return hasFunction(value, "find") && isGlobList(Reflect.get(value, "files"));
}

function hasFunction(value: unknown, key: string): value is object {
  return (
    typeof value === "object" && value !== null && typeof Reflect.get(value, key) === "function"
  );
}
