import { writeSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { mapPlaces, toDiagnostic, type Diagnostic, type Label } from "@x/diag";
import { carriedBy } from "@x/diag/internal";
import { toLookup, type Lookup, type Source, type Sources } from "@x/source";
import { readSourceSync } from "@x/source/node";
import type { Location } from "@x/span";
import { render } from "../render.js";
import { optionsFor, type PrintOptions } from "./print.js";

/** Where and how `printError` writes. */
export interface PrintErrorOptions extends Omit<PrintOptions, "max" | "summary"> {
  /** The text that was being parsed, if the value may be a parser's error. */
  readonly source?: Source | undefined;
  /** Texts to draw from. Any other file is read from the disk. */
  readonly sources?: Sources | undefined;
  /** Whether to list the call stack under the frame. Default: yes, unless the value has a place. */
  readonly stack?: boolean | undefined;
}

const DEPENDENCY = /[\\/]node_modules[\\/]/;

/**
 * Draws any thrown value, with a frame at its own place or else at the first call in the user's
 * files. It is synchronous, so that it can run as a process dies.
 *
 * @example
 * process.on("uncaughtException", (error) => {
 *   printError(error);
 *   process.exit(1);
 * });
 */
export function printError(thrown: unknown, options: PrintErrorOptions = {}): void {
  const { source, stream } = options;
  const given = toLookup(options.sources);
  const known: Lookup = (file) => (file === source?.name ? source : given(file));
  const carried = carriedBy(thrown);
  const diagnostics = carried ?? [toDiagnostic(thrown, { source, stack: true })];

  // The lines that an error kept are the ones that it meant, whatever the disk holds by now.
  const labels = diagnostics.flatMap((each) => each.labels ?? []);
  const quoted = new Set(labels.filter((label) => label.excerpt).map((label) => label.file));
  const lookup = toLookup(
    (file) => known(file) ?? (quoted.has(file) ? undefined : readSourceSync(file)),
  );

  const fullNames = new Map<string, string>();
  const placed = diagnostics.map((each) =>
    shortenPaths(withCallSites(each, lookup, options.stack), fullNames),
  );
  const byShortName: Lookup = (file) => lookup(fullNames.get(file) ?? file);
  const drawing = optionsFor(stream ?? process.stderr, { context: 2, ...options });
  const text = `${render(placed, byShortName, drawing)}\n`;
  if (stream) stream.write(text);
  else writeAll(text);
}

/** Labels each link of a chain of causes that has no place at its first call in the user's files. */
function withCallSites(
  diagnostic: Diagnostic,
  lookup: Lookup,
  showsStack: boolean | undefined,
  depth = 0,
): Diagnostic {
  const { stack = [], labels = [], cause } = diagnostic;
  const hasPlace = labels.length > 0;
  const calls = stack.filter(({ location }) => !location?.file.startsWith("node:"));
  const site = calls.map(({ location }) => location && labelAt(location, lookup)).find(Boolean);
  return {
    ...diagnostic,
    labels: hasPlace || !site ? labels : [site],
    stack: (showsStack ?? !hasPlace) ? calls : undefined,
    // A carried diagnostic's causes may form a cycle.
    cause: cause && depth < 32 ? withCallSites(cause, lookup, showsStack, depth + 1) : undefined,
  };
}

function labelAt(location: Location, lookup: Lookup): Label | undefined {
  const { file, range } = location;
  const source = DEPENDENCY.test(file) ? undefined : lookup(file);
  if (!range || !source?.hasLine(range.start.line)) return undefined;
  // Node counts a byte order mark in some kinds of module and not in others.
  const isUnsure = range.start.line === 1 && source.text.startsWith("\ufeff");
  return isUnsure ? { file, range: { start: { line: 1 } } } : location;
}

/** Names files under the working folder from there, and notes what they were called. */
function shortenPaths(diagnostic: Diagnostic, fullNames: Map<string, string>): Diagnostic {
  return mapPlaces(diagnostic, (place) => {
    const file = isAbsolute(place.file) ? relative(process.cwd(), place.file) : place.file;
    if (file === place.file || file.startsWith("..")) return place;
    fullNames.set(file, place.file);
    return { ...place, file };
  });
}

/** `process.stderr` may queue what it is given, and `process.exit` would then lose it. */
function writeAll(text: string): void {
  let rest = Buffer.from(text);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(2, rest));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return;
    }
  }
}
