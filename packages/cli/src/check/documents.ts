import { fileURLToPath } from "node:url";
import { checkSyntax } from "@x/schema/internal";
import { decodeSource, displayName, SourceError, type Source } from "@x/source";
import type { PathMap } from "@x/source/json";
import { readSource } from "@x/source/node";
import { isLocal, isRemote, withoutFragment } from "./addresses.js";
import { download, readCache, writeCache } from "./download.js";
import { Failure } from "./failure.js";
import { parseAny, parseAs } from "./parse.js";

/** A schema or a catalogue, parsed. */
export interface Document {
  /** Where it was found, after any redirects. */
  readonly url: URL;
  readonly source: Source;
  readonly map: PathMap;
}

export type Role = "the schema" | "the catalogue";

/** Reads each schema and catalogue once, from the disk or from the network. */
export class Documents {
  readonly #mayFetch: boolean;
  readonly #byUrl = new Map<string, Promise<Document>>();

  constructor({ mayFetch }: { readonly mayFetch: boolean }) {
    this.#mayFetch = mayFetch;
  }

  /** Rejects with a `Failure`. */
  get(url: URL, role: Role): Promise<Document> {
    const key = withoutFragment(url.href);
    const document = this.#byUrl.get(key) ?? this.#load(new URL(key), role);
    this.#byUrl.set(key, document);
    return document;
  }

  async #load(url: URL, role: Role): Promise<Document> {
    try {
      if (isLocal(url)) return await parse(url, await readLocal(url), role);
      if (!isRemote(url)) throw Failure.of(`${role} ${url.href} is neither a file nor on the web`);
      if (this.#mayFetch) return await readRemote(url, role);
      const help = "allow downloads with --fetch, or name a copy on the disk";
      throw Failure.of(`${role} ${url.href} is on the network`, undefined, help);
    } catch (error) {
      throw error instanceof SourceError
        ? Failure.of(`cannot get ${role}: ${error.message}`)
        : error;
    }
  }
}

function readLocal(url: URL): Promise<Source> {
  // On Windows such a path is a share, which would use the network without --fetch.
  if (url.host !== "") throw Failure.of(`${url.href} is a file on another machine`);
  const path = fileURLToPath(url);
  return readSource(path, { name: displayName(path, process.cwd()) });
}

async function readRemote(url: URL, role: Role): Promise<Document> {
  const cached = await readCache(url.href);
  const got = cached ?? (await download(url.href));
  const document = await parse(new URL(got.url), decodeSource(url.href, got.bytes), role);
  // Only now, so that a proxy's page of errors is not kept.
  if (!cached) await writeCache(url.href, got);
  return document;
}

async function parse(url: URL, source: Source, role: Role): Promise<Document> {
  const { maps } = (await parseAny(source)) ?? (await parseAs(source, "json"));
  const [map, second] = maps as [PathMap, ...PathMap[]];
  // What follows the first syntax error is often its echo.
  const mistakes = checkSyntax(map).diagnostics.slice(0, 1);
  if (mistakes.length > 0) throw Failure.inside(role, mistakes, source);
  if (second) throw Failure.of(`${role} has a second document`, { source, label: second.find([]) });
  return { url, source, map };
}
