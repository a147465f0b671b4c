import { reasonOf } from "@x/source/internal-node";
import { MissingRefError, type AnySchema, type ValidateFunction } from "ajv";
import formats from "ajv-formats";
import { isLocal, withoutFragment } from "../addresses.js";
import type { Document, Documents } from "../documents.js";
import { Failure } from "../failure.js";
import { isMapping } from "../parse.js";
import { createAjv, draftAt, draftOf, metaValidator, toRegExp, type Draft } from "./drafts.js";
import { forFiles } from "./for-files.js";
import { idKeyword, readReferences, resolveAddress, urlOf, type Reference } from "./references.js";
import { visitSubschemas } from "./subschemas.js";
import { upgrade } from "./upgrade.js";

export type Validator = ValidateFunction;

/** A server could otherwise make up references without end. */
const MAX_DOWNLOADS = 200;

/** One of the files that make up a schema. */
interface Part {
  /** The addresses by which it was asked for. */
  readonly addresses: string[];
  /** What its `$id` and its references are relative to. */
  readonly base: string;
  readonly schema: unknown;
  readonly draft: Draft;
  readonly references: readonly Reference[];
  /** The drafts' own schemas come with Ajv, and have none. */
  readonly document?: Document;
}

function toPart(document: Document, address: string): Part {
  const draft = draftOf(document);
  const base = resolveAddress(document.url.href, "");
  const references = readReferences(document, draft, base);
  return { addresses: [address], base, schema: document.map.value, draft, references, document };
}

/** Throws Ajv's `MissingRefError` if a part is missing. */
function compileParts(parts: readonly Part[], entry: string): ValidateFunction | undefined {
  const newest = Math.max(...parts.map(({ draft }) => draft)) as Draft;
  const ajv = formats.default(createAjv(newest));
  const keyword = idKeyword(newest);
  const isTaken = (address: string) => address in ajv.refs || address in ajv.schemas;
  for (const { addresses, base, schema, draft } of parts) {
    const copy = upgrade(schema, draft, newest);
    if (isMapping(copy)) {
      const written = typeof copy[keyword] === "string" ? withoutFragment(copy[keyword]) : "";
      const id = resolveAddress(base, written);
      // Files that were copied from each other often have one `$id`.
      copy[keyword] = isTaken(id) ? base : id;
    }
    const free = addresses.filter((address) => !isTaken(address));
    for (const address of free) ajv.addSchema(copy as AnySchema, address);
  }
  return ajv.getSchema(entry) as ValidateFunction | undefined;
}

/** Adds the part that Ajv missed. Only what is used is loaded, and not all that is referred to. */
async function addMissing(
  parts: Part[],
  error: MissingRefError,
  documents: Documents,
): Promise<void> {
  const { missingRef, missingSchema: address } = error;
  const references = parts.flatMap((part) => part.references);
  const reference =
    references.find(({ target }) => target === missingRef) ??
    references.find(({ target }) => withoutFragment(target) === address);
  const isKnown =
    parts.some(({ addresses }) => addresses.includes(address)) || reference?.base === address;
  if (!reference || isKnown) {
    const message = `the schema is broken: nothing is at \`${reference?.written ?? missingRef}\``;
    throw Failure.of(message, reference?.at);
  }

  const draft = draftAt(address);
  if (draft) {
    const { schema } = metaValidator(draft);
    parts.push({ addresses: [address], base: address, schema, draft, references: [] });
    return;
  }
  const downloads = parts.filter(({ document }) => document && !isLocal(document.url));
  if (downloads.length >= MAX_DOWNLOADS) {
    throw Failure.of(`the schema needs more than ${MAX_DOWNLOADS} downloads`, reference.at);
  }
  const document = await documents.get(urlOf(reference), "the schema").catch((cause: unknown) => {
    throw cause instanceof Failure ? cause.askedAt(reference.at) : cause;
  });
  const loaded = parts.find((part) => part.document === document);
  if (loaded) loaded.addresses.push(address);
  else parts.push(toPart(document, address));
}

/** Ajv's error for a bad pattern does not say where it is. */
function findBadPattern({ source, map }: Document): Failure | undefined {
  let failure: Failure | undefined;
  const tryPattern = (pattern: unknown, path: readonly (string | number)[], part?: "key") => {
    try {
      if (typeof pattern === "string") toRegExp(pattern);
    } catch (error) {
      const at = { source, label: map.find(path, { part }) };
      failure ??= Failure.of(`the schema is broken: ${reasonOf(error)}`, at);
    }
  };
  visitSubschemas(map.value, undefined, ({ pattern, patternProperties }, path) => {
    tryPattern(pattern, [...path, "pattern"]);
    const keys = isMapping(patternProperties) ? Object.keys(patternProperties) : [];
    for (const key of keys) tryPattern(key, [...path, "patternProperties", key], "key");
  });
  return failure;
}

function explainRefusal(error: unknown, parts: readonly Part[], { source }: Document): Failure {
  const badPatterns = parts.map(({ document }) => document && findBadPattern(document));
  const located = error instanceof SyntaxError ? badPatterns.find(Boolean) : undefined;
  const at = { source, label: undefined };
  return located ?? Failure.of(`the schema is broken: ${reasonOf(error)}`, at);
}

/** Compiles the schema at an address, with all that it refers to. Rejects with a `Failure`. */
export async function compileSchema(url: URL, documents: Documents): Promise<Validator> {
  const builtIn = draftAt(url.href);
  if (builtIn) return metaValidator(builtIn);

  const root = await documents.get(url, "the schema");
  const entry = resolveAddress(root.url.href, url.hash);
  const parts = [toPart(root, withoutFragment(entry))];
  for (;;) {
    let validator: ValidateFunction | undefined;
    try {
      validator = compileParts(parts, entry);
    } catch (error) {
      if (!(error instanceof MissingRefError)) throw explainRefusal(error, parts, root);
      await addMissing(parts, error, documents);
      continue;
    }
    if (validator) return forFiles(validator, root.source);
    throw Failure.of(`the schema ${root.source.name} has nothing at \`${url.hash}\``);
  }
}
