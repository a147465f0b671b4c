import type { SourceMap } from "node:module";
import { fromFileUri, toFileUri, type Source } from "@x/source";
import { readSourceSync } from "@x/source/node";
import type { Position } from "@x/span";

/** The fields of a source map that name its sources. An index map has them in its sections. */
interface Payload {
  readonly sourceRoot?: string | null;
  readonly sources?: readonly (string | null)[];
  readonly sourcesContent?: readonly (string | null)[] | null;
  readonly sections?: readonly { readonly map: Payload }[];
}

/** A file that a build was made from. */
export interface Original {
  /** Its path, or a URL such as `webpack://app/a.js`. */
  readonly file: string;
  /** Its text at the time of the build, if the map holds that. */
  readonly content: string | undefined;
}

// It must end the file, or it may be in a string of a program that writes such comments.
const MAP_COMMENT = /^\/[/*][#@] sourceMappingURL=(\S+?)(?:\s*\*\/)?(?:\s+\/\/.*)*\s*$/;
const LARGEST_MAP = 2 ** 28;

/** The source map of one generated file. */
export class BuildMap {
  /** The path of the generated file. */
  readonly built: string;
  readonly #map: SourceMap;
  /** By their names in the map. */
  readonly #originals = new Map<string, Original>();

  private constructor(built: string, map: SourceMap, mapUrl: string) {
    this.built = built;
    this.#map = map;
    this.#addOriginals(map.payload, mapUrl);
  }

  /** The map that Node read as it loaded a script, which it does if source maps are enabled. */
  static loaded(script: string): BuildMap | undefined {
    return unlessBroken(() => {
      const map = process.getBuiltinModule("node:module").findSourceMap(script);
      return map && new BuildMap(pathOf(script), map, urlOf(script));
    });
  }

  /** The map that a file names in its last comment, if that is inline or on this disk. */
  static namedBy({ name, text }: Source): BuildMap | undefined {
    const commentAt = text.lastIndexOf(" sourceMappingURL=") - "//#".length;
    const [, reference] = (commentAt >= 0 && MAP_COMMENT.exec(text.slice(commentAt))) || [];
    if (reference === undefined) return undefined;
    return unlessBroken(() => {
      const isInline = reference.startsWith("data:");
      const url = isInline ? urlOf(name) : new URL(reference, urlOf(name)).href;
      if (!url.startsWith("file:///")) return undefined;
      const json = isInline
        ? textOfDataUrl(reference)
        : readSourceSync(new URL(url), { maxBytes: LARGEST_MAP }).text;
      const { SourceMap } = process.getBuiltinModule("node:module");
      // The constructor refuses what is no map.
      const payload = JSON.parse(json.replace(/^\ufeff/, "")) as SourceMap["payload"];
      return new BuildMap(name, new SourceMap(payload), url);
    });
  }

  /** Where a position of the generated file came from, if the map says so for that very line. */
  originOf({ line, column }: Position): { original: Original; position: Position } | undefined {
    const entry = this.#map.findEntry(line - 1, column - 1);
    if (!("generatedLine" in entry) || entry.generatedLine !== line - 1) return undefined;
    const original = this.#originals.get(entry.originalSource);
    const position = { line: entry.originalLine + 1, column: entry.originalColumn + 1 };
    return original && { original, position };
  }

  /** The original that has a path, if the build was made from it. */
  originalAt(file: string): Original | undefined {
    return [...this.#originals.values()].find((original) => original.file === file);
  }

  /** The positions that the map has in one original or, without one, in the generated file. */
  *positions(original?: Original): Generator<Position> {
    // `SourceMap` lists nothing, but finds the entry at or before any position.
    let entry = this.#map.findEntry(Infinity, Infinity);
    while ("generatedLine" in entry) {
      const { generatedLine, generatedColumn, originalLine, originalColumn } = entry;
      if (!original) yield { line: generatedLine + 1, column: generatedColumn + 1 };
      else if (this.#originals.get(entry.originalSource) === original) {
        yield { line: originalLine + 1, column: originalColumn + 1 };
      }
      entry = this.#map.findEntry(generatedLine, generatedColumn - 1);
    }
  }

  #addOriginals(payload: Payload, mapUrl: string): void {
    const root = payload.sourceRoot?.replace(/[^/]$/, "$&/") ?? "";
    payload.sources?.forEach((name, index) => {
      if (name === null) return;
      const file = pathOf(new URL(root + name, mapUrl).href);
      this.#originals.set(name, { file, content: payload.sourcesContent?.[index] ?? undefined });
    });
    for (const { map } of payload.sections ?? []) this.#addOriginals(map, mapUrl);
  }
}

/** A map that is missing or malformed must not hide the error. */
function unlessBroken(load: () => BuildMap | undefined): BuildMap | undefined {
  try {
    return load();
  } catch {
    return undefined;
  }
}

function textOfDataUrl(url: string): string {
  const comma = url.indexOf(",");
  const data = url.slice(comma + 1);
  const isBase64 = url.slice(0, comma).endsWith(";base64");
  return isBase64 ? Buffer.from(data, "base64").toString() : decodeURIComponent(data);
}

function urlOf(script: string): string {
  return script.startsWith("file:") ? script : toFileUri(script, { root: process.cwd() });
}

function pathOf(url: string): string {
  return (url.startsWith("file:") ? fromFileUri(url) : undefined) ?? url;
}
