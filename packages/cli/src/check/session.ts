import { resolve } from "node:path";
import { defineChecker, type FullContext, type Session } from "@x/check/internal-checker";
import { plural } from "@x/check/internal-node";
import { validate } from "@x/schema";
import { checkSyntax, languageOf, type ConfigLanguage } from "@x/schema/internal";
import type { Source } from "@x/source";
import { catalogue } from "./codes.js";
import { Failure } from "./failure.js";
import { ownSchemas } from "./own-schema.js";
import { parseAny, parseAs } from "./parse.js";
import { SchemaChooser, type SchemaOptions } from "./schema-chooser.js";

/** What the command line of `xdiag check` says beyond any checker's. */
export interface CheckOptions extends SchemaOptions {
  readonly version: string;
  readonly language: ConfigLanguage | undefined;
}

/** Plain JSON has none, since most programs that read it would refuse a comment. */
const COMMENTS = { yaml: "#", toml: "#", jsonc: "//", json: undefined };

export function createSession(options: CheckOptions): Session {
  let schemas = new SchemaChooser(options);
  const withoutSchema = new Set<string>();

  /** Reports a file's mistakes, and tells whether any of its documents has no schema. */
  async function checkFile(source: Source, context: FullContext): Promise<boolean> {
    const { language } = options;
    const parsed = await (language ? parseAs(source, language) : parseAny(source));
    if (!parsed) {
      const help = "give it with --language";
      fail(Failure.of(`cannot tell the language of ${source.name}`, undefined, help), context);
      return false;
    }
    parsed.comments.forEach(context.comment);

    const path = context.path ?? resolve(source.name);
    const namings = ownSchemas(parsed, source);
    let lacksSchema = false;
    for (const [at, map] of parsed.maps.entries()) {
      let outcome = checkSyntax(map);
      try {
        // In a file that does not parse, the address of a schema may be misread.
        if (outcome.diagnostics.length === 0) {
          const validator = await schemas.validatorFor(path, namings[at]);
          if (validator) outcome = validate(map, validator);
          else lacksSchema = true;
        }
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        fail(error, context);
      }
      [...outcome.diagnostics, ...outcome.warnings].forEach(context.add);
    }
    return lacksSchema;
  }

  const checker = defineChecker({
    name: "xdiag",
    version: options.version,
    files: ["*.{yaml,yml,json,jsonc,toml}"],
    catalogue,
    lineComment: ({ name }) => COMMENTS[options.language ?? languageOf(name) ?? "json"],
    async check(source, context) {
      const lacksSchema = await checkFile(source, context);
      if (lacksSchema && context.isNamed) context.report("no-schema", undefined);
      if (lacksSchema && !context.isNamed) withoutSchema.add(source.name);
      else withoutSchema.delete(source.name);
    },
  });

  return {
    checker,
    closing: () => {
      const files = plural(withoutSchema.size, "file");
      return withoutSchema.size > 0 ? [`${files} had no schema, so only syntax was checked`] : [];
    },
    refresh: () => void (schemas = new SchemaChooser(options)),
  };
}

function fail({ source, diagnostics }: Failure, context: FullContext): void {
  if (source) context.include(source);
  diagnostics.forEach(context.fail);
}
