import type { AjvFunction } from "@x/schema";
import { loadConfig } from "@x/schema/node";
import { Ajv } from "ajv";
import draft04 from "ajv-draft-04";
import formats from "ajv-formats";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import { z } from "zod";

const DRAFTS = { "draft-04": draft04.default, "2019-09": Ajv2019, "2020-12": Ajv2020 };

/** Compiles the JSON Schema in a file, with the Ajv for its draft. */
export async function compileJsonSchema(file: string): Promise<AjvFunction> {
  const schema = await loadConfig(file, z.looseObject({ $schema: z.string().default("") }));
  const Draft = Object.entries(DRAFTS).find(([name]) => schema.$schema.includes(name))?.[1] ?? Ajv;
  // Published schemas have keywords of their own, and patterns that are not valid as Unicode.
  const ajv = new Draft({
    allErrors: true,
    strict: false,
    validateSchema: false,
    unicodeRegExp: false,
    logger: false,
  });
  return formats.default(ajv).compile(schema);
}
