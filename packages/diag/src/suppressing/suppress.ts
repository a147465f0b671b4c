import type { Source } from "@x/source";
import type { PlaceLike } from "@x/span";
import type { CodeInfo } from "../codes/code.js";
import { applyPolicy, checkPolicy, type Policy } from "../collecting/policy.js";
import type { Diagnostic } from "../model/diagnostic.js";
import { sortByAnchor } from "../model/sort.js";
import { locate } from "../resolving/locate.js";
import { normalizeOwnFields, oneOrMany } from "../resolving/normalize.js";
import { Comments } from "./comments.js";
import { readDirective, type Word } from "./directive.js";
import { scopesOf, type Scope } from "./scopes.js";
import { slipWarning, strayWarning, unknownCodeWarning, unusedWarnings } from "./warnings.js";

/** Options of `suppress`. */
export interface SuppressOptions {
  /** The tool's name, with which its comments begin: `calc` for `calc-ignore`. */
  readonly name: string;
  /** The place of every comment, with its delimiters. No other text can suppress. */
  readonly comments: Iterable<PlaceLike>;
  /** The tool's codes, so that a misspelt one is noticed. */
  readonly catalogue?: { list(): readonly CodeInfo[] } | undefined;
  /**
   * Levels by code, as a collector takes them. A comment for a code that is `off` is left in peace.
   * They also grade `unused-suppression` and `bad-suppression`.
   */
  readonly overrides?: Policy["overrides"];
}

/**
 * The diagnostics that no comment silences, and after them a warning for each suppression that is
 * unused or badly written. A `fatal` diagnostic is never silenced.
 *
 * @example
 * const shown = suppress(diagnostics, source, { name: "calc", comments });
 */
export function suppress(
  diagnostics: Diagnostic | Iterable<Diagnostic>,
  source: Source,
  options: SuppressOptions,
): Diagnostic[] {
  const { name, catalogue, overrides } = options;
  checkPolicy({ overrides });
  const all = [...oneOrMany(diagnostics)];
  if (!source.text.includes(`${name}-ignore`)) return all;

  const comments = new Comments(options.comments, source);
  const directives = comments.spans.flatMap((span) => readDirective(span, source.text, name) ?? []);
  const { scopes, slips } = scopesOf(directives, comments, source);
  const silencer = new Silencer(scopes, source);
  const kept = all.filter((diagnostic) => !silencer.silences(diagnostic));

  const known = catalogue && new Set(catalogue.list().map(({ code }) => code));
  // A check that gave up has not found all that the comments are there for.
  const isComplete = all.every(({ severity }) => severity !== "fatal");
  const idleWarnings = (scope: Scope): Diagnostic[] => {
    const idle = scope.directive.codes.filter(
      (code) => !silencer.used.has(code) && overrides?.[code.text] !== "off",
    );
    const unknown = idle.filter(({ text }) => known && !known.has(text));
    const unused = isComplete ? idle.filter((code) => !unknown.includes(code)) : [];
    return [
      ...unknown.map((code) => unknownCodeWarning(code, known ?? [], source)),
      ...unusedWarnings(scope, unused, source),
    ];
  };

  const warnings = [
    ...Array.from(slips, ([directive, slip]) => slipWarning(directive, slip, source)),
    ...scopes.flatMap(({ directive: { stray } }) => (stray ? strayWarning(stray, source) : [])),
    ...scopes.flatMap(idleWarnings),
  ].flatMap((warning) => applyPolicy(warning, { overrides }) ?? []);
  return kept.concat(sortByAnchor(warnings, () => source));
}

/** Says which findings the scopes silence, and remembers the codes that did it. */
class Silencer {
  readonly used = new Set<Word>();
  /** Most scopes are one line, so those are found by it. The others are under `undefined`. */
  readonly #byLine = new Map<number | undefined, Scope[]>();
  readonly #source: Source;

  constructor(scopes: readonly Scope[], source: Source) {
    this.#source = source;
    for (const scope of scopes) {
      const line = scope.first === scope.last ? scope.first : undefined;
      const others = this.#byLine.get(line);
      if (others) others.push(scope);
      else this.#byLine.set(line, [scope]);
    }
  }

  silences(diagnostic: Diagnostic): boolean {
    const { severity, code, labels: [anchor] = [] } = normalizeOwnFields(diagnostic);
    if (severity === "fatal" || (anchor && anchor.file !== this.#source.name)) return false;
    const line = (anchor && locate(anchor, () => this.#source).start?.line) ?? 0;
    const silencing = [line, undefined]
      .flatMap((key) => this.#byLine.get(key) ?? [])
      .filter(({ first, last }) => first <= line && line <= last)
      .flatMap(({ directive }) => directive.codes.filter(({ text }) => text === code));
    for (const word of silencing) this.used.add(word);
    return silencing.length > 0;
  }
}
