import { statSync } from "node:fs";
import type { StackFrame } from "@x/diag";
import { Source, toLookup, type Lookup } from "@x/source";
import { readSourceSync } from "@x/source/node";
import type { Location, PartialPosition } from "@x/span";
import { BuildMap, type Original } from "./build-map.js";
import { countsAsEngine, fromEngine, ifInText } from "./engine-lines.js";
import { loadedMaps } from "./loaded-maps.js";

/** A text, and our position in it, if it has the place at all. */
type Found = readonly [source: Source, position: PartialPosition | undefined];

/** Whether a file is Node's own or a dependency's. */
export function isLibrary(file: string): boolean {
  return /^node:|[\\/]node_modules[\\/]/.test(file);
}

/** Takes the places of an engine's stack to the text that the user wrote and that was run. */
export class CallSites {
  /** Files whose text on the disk is not what ran, with the text that did, where a map kept it. */
  readonly replaced: Map<string, Source | undefined> = new Map();
  readonly #given: Lookup;
  readonly #disk = toLookup((file) => readSourceSync(file));
  readonly #maps = new Map<string, BuildMap | undefined>();
  /** An overflow has the same few places thousands of times. */
  readonly #resolved = new Map<string, Location>();
  #loaded: readonly BuildMap[] | undefined;

  /** A text that is `given` is taken to be what ran. */
  constructor(given: Lookup) {
    this.#given = given;
  }

  readonly lookup: Lookup = (file) =>
    this.replaced.has(file) ? this.replaced.get(file) : this.#disk(file);

  /** Whether the disk has a file, whatever it holds. */
  exists(file: string): boolean {
    return this.#disk(file) !== undefined;
  }

  resolve(call: StackFrame): StackFrame {
    const { file, range } = call.location ?? {};
    if (file === undefined || !range || isLibrary(file)) return call;
    const key = JSON.stringify(call.location);
    const location = this.#resolved.get(key) ?? this.#resolve(file, range.start);
    this.#resolved.set(key, location);
    return { ...call, location };
  }

  #resolve(file: string, position: PartialPosition): Location {
    const given = this.#given(file);
    if (given) return at(file, fromEngine(position, given) ?? position);
    const mapped = this.#mappedByNode(file, position) ?? this.#mappedHere(file, position);
    if (mapped) return mapped;
    const source = this.#disk(file);
    return this.#settle(file, position, source && [source, fromEngine(position, source)]);
  }

  /** With `--enable-source-maps` the place is an original's already, and only its text is in doubt. */
  #mappedByNode(file: string, position: PartialPosition): Location | undefined {
    const found = (this.#loaded ??= loadedMaps()).flatMap((map) => {
      const original = map.originalAt(file);
      if (!original) return [];
      // Node has looked the place up by the engine's count of lines, whatever the map's is.
      return [this.#countsAsEngine(map) ? this.#inOriginal(position, original, map) : undefined];
    });
    if (found.length === 0) return undefined;
    // Two bundles may hold two versions of one file.
    const isOneText = found.every((each) => each?.[0].text === found[0]?.[0].text);
    return this.#settle(file, position, isOneText ? found[0] : undefined);
  }

  #mappedHere(file: string, position: PartialPosition): Location | undefined {
    const [map, built] = [this.#mapOf(file), this.#disk(file)];
    if (!map) return undefined;
    const inMap = built && !this.#countsAsEngine(map) ? fromEngine(position, built) : position;
    const origin = inMap?.column && map.originOf({ line: inMap.line, column: inMap.column });
    if (!origin) return undefined;
    const { original } = origin;
    if (isLibrary(original.file)) return at(original.file, origin.position);
    // Without the original's text, the generated line is the best that can be shown.
    const found = this.#inOriginal(origin.position, original, map);
    return found && this.#settle(original.file, origin.position, found);
  }

  #countsAsEngine(map: BuildMap): boolean {
    const built = this.#disk(map.built);
    return !built || countsAsEngine(() => map.positions(), built);
  }

  #inOriginal(position: PartialPosition, original: Original, map: BuildMap): Found | undefined {
    const source = this.#textOf(original, map);
    if (!source) return undefined;
    const convert = countsAsEngine(() => map.positions(original), source) ? fromEngine : ifInText;
    return [source, convert(position, source)];
  }

  #mapOf(file: string): BuildMap | undefined {
    if (!this.#maps.has(file)) {
      const built = this.#disk(file);
      this.#maps.set(file, BuildMap.loaded(file) ?? (built && BuildMap.namedBy(built)));
    }
    return this.#maps.get(file);
  }

  /** The text from which a build was made, if that can be known. */
  #textOf({ file, content }: Original, map: BuildMap): Source | undefined {
    const onDisk = this.#disk(file);
    if (content === undefined) return onDisk && !isNewer(file, map.built) ? onDisk : undefined;
    return onDisk && isSameText(onDisk.text, content) ? onDisk : new Source(file, content);
  }

  /** A place that was not found keeps its numbers, and its file is not drawn. */
  #settle(file: string, given: PartialPosition, found: Found | undefined): Location {
    const [source, position] = found ?? [];
    const drawn = position && source;
    if (drawn !== this.#disk(file)) this.replaced.set(file, drawn);
    return at(file, position ?? given);
  }
}

function at(file: string, start: PartialPosition): Location {
  return { file, range: { start } };
}

function isSameText(one: string, other: string): boolean {
  const plain = (text: string): string => text.replace(/^\ufeff|\r(?=\n)/g, "");
  return one === other || plain(one) === plain(other);
}

function isNewer(file: string, than: string): boolean {
  try {
    return statSync(file).mtimeMs > statSync(than).mtimeMs;
  } catch {
    return true;
  }
}
