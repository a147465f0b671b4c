import { createDiagnostic, type Details } from "../model/annotate.js";
import { addCodeInfo, type CodeDefinition, type CodeInfo } from "./code.js";
import type { Diagnostic, Label, Severity } from "../model/diagnostic.js";

/** Defaults for the codes of a catalogue. */
export interface CatalogueOptions {
  /** Phases by the start of a code, such as `{ PAR: "parse", E1: "link" }`. The longest wins. */
  readonly phases?: Readonly<Record<string, string>> | undefined;
  /** Gives the URL of each code that has none of its own. */
  readonly url?: ((code: string) => string | undefined) | undefined;
}

type Definitions<Codes> = { readonly [Code in keyof Codes]: CodeDefinition<Codes[Code]> };

interface CodeDetails extends Omit<Details, "code"> {
  /** Replaces the code's default severity. */
  readonly severity?: Severity | undefined;
}

/** The last parameter of `create`, which is required where the code takes arguments. */
export type CreateDetails<Args> = unknown extends Args
  ? [details?: CodeDetails & { readonly args?: undefined }]
  : [details: CodeDetails & { readonly args: Args }];

/**
 * A tool's codes. `Codes` maps each to the arguments of its message, and is inferred.
 *
 * @example
 * const codes = new Catalogue({ E0001: { title: "undefined name" } });
 * collector.report(codes, "E0001", source.label(node));
 */
export class Catalogue<Codes = unknown> {
  readonly #definitions: ReadonlyMap<string, CodeDefinition<never>>;
  readonly #options: CatalogueOptions;
  readonly #infos = new Map<string, CodeInfo>();

  constructor(definitions: Definitions<Codes>, options: CatalogueOptions = {}) {
    this.#definitions = new Map(Object.entries<CodeDefinition<never>>(definitions));
    this.#options = options;
    for (const [code, definition] of this.#definitions) {
      const { title, severity = "error", explanation, help, category } = definition;
      this.#infos.set(code, {
        code,
        title,
        severity,
        explanation,
        help: typeof help === "string" ? help : undefined,
        phase: definition.phase ?? this.phaseOf(code),
        category,
        url: definition.url ?? options.url?.(code),
      });
    }
  }

  /**
   * A diagnostic of one code, with its message, help, explanation, URL and phase filled in. The
   * message's arguments go in `args`, beside any other details, which win over the code's.
   */
  create<Code extends keyof Codes & string>(
    code: Code,
    place: Label | undefined,
    ...[details]: CreateDetails<Codes[Code]>
  ): Diagnostic {
    const { args, severity, ...rest }: CodeDetails & { readonly args?: unknown } = details ?? {};
    const definition = this.#definitions.get(code);
    // Untyped callers can pass any code, and their problem still has to be reported.
    const info = this.get(code) ?? { code, title: `unknown code ${code}`, severity: "error" };
    const message = word(definition?.message, args) ?? info.title;
    const diagnostic = createDiagnostic(severity ?? info.severity, place, message, {
      ...rest,
      code,
    });
    return addCodeInfo(diagnostic, { ...info, help: word(definition?.help, args) });
  }

  /** What is known about a code, which may be any string. */
  get(code: string): CodeInfo | undefined {
    return this.#infos.get(code);
  }

  /** Every code, or those of one phase, in the order defined. */
  list(phase?: string): CodeInfo[] {
    const all = [...this.#infos.values()];
    return phase === undefined ? all : all.filter((info) => info.phase === phase);
  }

  /** The phase of a code. One that is not listed can still have one by its prefix. */
  phaseOf(code: string): string | undefined {
    const known = this.get(code);
    if (known) return known.phase;
    let best: readonly [string, string] | undefined;
    for (const entry of Object.entries(this.#options.phases ?? {})) {
      const [prefix] = entry;
      // `E` is the prefix of `E0001` but not of `EVA001`.
      const matches = code.startsWith(prefix) && !/[a-z]/i.test(code.charAt(prefix.length));
      if (matches && (!best || prefix.length > best[0].length)) best = entry;
    }
    return best?.[1];
  }

  /** A new catalogue with more codes. A code that is defined again is replaced. */
  extend<More>(
    definitions: Definitions<More>,
    options: CatalogueOptions = {},
  ): Catalogue<Omit<Codes, keyof More> & More> {
    const all = { ...Object.fromEntries(this.#definitions), ...definitions };
    // The map has forgotten which arguments go with which code; the return type remembers.
    return new Catalogue(all as Definitions<Omit<Codes, keyof More> & More>, {
      phases: { ...this.#options.phases, ...options.phases },
      url: options.url ?? this.#options.url,
    });
  }
}

function word(template: CodeDefinition<never>["help"], args: unknown): string | undefined {
  if (typeof template !== "function") return template;
  try {
    // The signature of `create` has matched the arguments to this template.
    return template(args as never);
  } catch {
    // A fault in the wording must not hide the problem that it describes.
    return undefined;
  }
}
