// What a schema's `$ref`s mean, and where to find it.
import { existsSync } from "node:fs";
import uri from "ajv/dist/runtime/uri.js";
import { hasScheme, isLocal, withoutFragment } from "../addresses.js";
import type { Document } from "../documents.js";
import { Failure, type Mention } from "../failure.js";
import type { Draft } from "./drafts.js";
import { visitMappings } from "./subschemas.js";

export interface Reference {
  readonly written: string;
  /** The absolute address, as Ajv works it out. */
  readonly target: string;
  /** The address that it is relative to. */
  readonly base: string;
  readonly from: Document;
  readonly at: Mention;
}

/** Ajv's own rule, which its errors name addresses by. */
export const resolveAddress = (base: string, address: string): string =>
  uri.default.resolve(base, address.replace(/#\/?$/, ""));

export const idKeyword = (draft: Draft): string => (draft === 4 ? "id" : "$id");

/**
 * The references of a schema that is known by `address`.
 *
 * @throws Failure if a schema from the network names a local file.
 */
export function readReferences(from: Document, draft: Draft, address: string): Reference[] {
  const { url, source, map } = from;
  const references: Reference[] = [];
  visitMappings(map.value, address, (schema, path, outer) => {
    const read = (keyword: string, base: string) => {
      const written = schema[keyword];
      if (typeof written !== "string") return undefined;
      const at = { source, label: map.find([...path, keyword]) };
      const target = resolveAddress(base, written);
      if (!isLocal(url) && /^file:/i.test(target)) {
        throw Failure.of("a schema from the network cannot refer to a local file", at);
      }
      return { written, target, base, from, at };
    };
    const base = withoutFragment(read(idKeyword(draft), outer)?.target ?? outer);
    const reference = read("$ref", base);
    if (reference) references.push(reference);
    return base;
  });
  return references;
}

/** A local copy of a published schema keeps its `$id`, and its neighbours are copied beside it. */
function copyBeside({ written, target, base, from }: Reference): URL | undefined {
  const folder = base.slice(0, base.lastIndexOf("/") + 1);
  const isNeighbour = folder !== "" && target.startsWith(folder);
  if (!isLocal(from.url) || (hasScheme(written) && !isNeighbour)) return undefined;
  const path = hasScheme(written) ? `./${target.slice(folder.length)}` : written;
  if (!URL.canParse(path, from.url.href)) return undefined;
  const copy = new URL(withoutFragment(path), from.url);
  return copy.host === "" && existsSync(copy) ? copy : undefined;
}

/** Where to get the schema that a reference leads into. */
export function urlOf(reference: Reference): URL {
  const { target, at, from } = reference;
  const url = copyBeside(reference) ?? (URL.canParse(target) ? new URL(target) : undefined);
  if (!url) throw Failure.of("the schema is broken: this is not an address", at);
  // `URL` drops blanks that Ajv's rule keeps, so it may see a file where that saw none.
  if (isLocal(url) && !isLocal(from.url)) {
    throw Failure.of("a schema from the network cannot refer to a local file", at);
  }
  return url;
}
