// The drafts of JSON Schema, and the Ajv for each.
import { validate } from "@x/schema";
import { Ajv, type Options, type ValidateFunction } from "ajv";
import draft04 from "ajv-draft-04";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import type core from "ajv/dist/core.js";
import metaSchema06 from "ajv/dist/refs/json-schema-draft-06.json" with { type: "json" };
import type { Document } from "../documents.js";
import { Failure } from "../failure.js";
import { isMapping } from "../parse.js";

type AjvCore = core.default;

/** A later draft has a larger number. */
export type Draft = 4 | 6 | 7 | 2019 | 2020;

const DRAFTS = {
  4: { Engine: draft04.default, address: "http://json-schema.org/draft-04/schema" },
  6: { Engine: Ajv, address: "http://json-schema.org/draft-06/schema" },
  7: { Engine: Ajv, address: "http://json-schema.org/draft-07/schema" },
  2019: { Engine: Ajv2019, address: "https://json-schema.org/draft/2019-09/schema" },
  2020: { Engine: Ajv2020, address: "https://json-schema.org/draft/2020-12/schema" },
};
const NEWEST_FIRST: readonly Draft[] = [2020, 2019, 7, 6, 4];

/** `\p{L}` needs the Unicode flag, under which the `\_` of many published patterns is a mistake. */
export function toRegExp(pattern: string): RegExp {
  try {
    return new RegExp(pattern, "u");
  } catch {
    return new RegExp(pattern);
  }
}

const OPTIONS: Options = {
  allErrors: true,
  // Published schemas have keywords of their own.
  strict: false,
  validateSchema: false,
  logger: false,
  // Ajv wants `code` only to write a validator out as text.
  code: { regExp: Object.assign((pattern: string) => toRegExp(pattern), { code: "toRegExp" }) },
};

export function createAjv(draft: Draft): AjvCore {
  const ajv = new DRAFTS[draft].Engine(OPTIONS);
  // After draft 4 it means nothing, and Ajv would refuse it.
  if (draft > 4) ajv.removeKeyword("id");
  return ajv;
}

/** The draft whose own schema has this address. */
export function draftAt(address: unknown): Draft | undefined {
  const bare = (text: string) => text.replace(/^https?:|#$/g, "");
  if (typeof address !== "string") return undefined;
  return NEWEST_FIRST.find((draft) => bare(DRAFTS[draft].address) === bare(address));
}

const metaValidators = new Map<Draft, ValidateFunction>();

/** Validates the schemas of a draft. */
export function metaValidator(draft: Draft): ValidateFunction {
  const known = metaValidators.get(draft);
  if (known) return known;
  const ajv = createAjv(draft);
  if (draft === 6) ajv.addMetaSchema(metaSchema06);
  // A repeated value or an empty list of required keys leaves no doubt about what a schema means.
  ajv.removeKeyword("uniqueItems").removeKeyword("minItems");
  const validator = ajv.getSchema(DRAFTS[draft].address) as ValidateFunction;
  metaValidators.set(draft, validator);
  return validator;
}

/**
 * The draft that a schema names, or else the newest that it is valid in.
 *
 * @throws Failure if it is not valid.
 */
export function draftOf({ map, source }: Document): Draft {
  const named = draftAt(isMapping(map.value) ? map.value.$schema : undefined);
  const draft = (named ? [named] : NEWEST_FIRST).find((each) => metaValidator(each)(map.value));
  if (draft) return draft;
  throw Failure.inside("the schema", validate(map, metaValidator(named ?? 7)).diagnostics, source);
}
