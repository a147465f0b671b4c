import { writeSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { annotate, mapPlaces, type Diagnostic, type Label, type StackFrame } from "@x/diag";
import { carriedBy, parseStack, read, toDiagnosticWith } from "@x/diag/internal";
import { toLookup, type Lookup, type Source, type Sources } from "@x/source";
import type { Location } from "@x/span";
import { render } from "../render.js";
import { CallSites, isLibrary } from "./errors/call-sites.js";
import { fieldRows, withoutGetters } from "./errors/fields.js";
import { foldCalls } from "./errors/fold-calls.js";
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

/** More than an overflow leaves, so that its repeats can be counted. */
const MAX_CALLS = 20_000;
const MAX_FRAMED_MEMBERS = 10;
const CHANGED = "the file has changed since it was built, so these lines are from the source map";

/**
 * Draws any thrown value, with a frame at its own place or else at the first call in the user's
 * files, through their source maps. It is synchronous, so that it can run as a process dies.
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
  const sites = new CallSites(known);
  const diagnostics = carriedBy(thrown) ?? [describeThrown(thrown, sites, known, options)];

  // The lines that an error kept are the ones that it meant, whatever the disk holds by now.
  const labels = diagnostics.flatMap((each) => each.labels ?? []);
  const quoted = new Set(labels.filter((label) => label.excerpt).map((label) => label.file));
  const lookup: Lookup = (file) =>
    known(file) ?? (quoted.has(file) ? undefined : sites.lookup(file));

  const fullNames = new Map<string, string>();
  const placed = diagnostics.map((each) =>
    shortenPaths(withCallSites(each, { lookup, sites, showsStack: options.stack }), fullNames),
  );
  const byShortName: Lookup = (file) => lookup(fullNames.get(file) ?? file);
  const drawing = optionsFor(stream ?? process.stderr, { context: 2, ...options });
  const text = `${render(placed, byShortName, drawing)}\n`;
  if (stream) stream.write(text);
  else writeAll(text);
}

/** What `toDiagnostic` gives, with each error's fields, and its calls in the text that was run. */
function describeThrown(
  thrown: unknown,
  sites: CallSites,
  known: Lookup,
  { source, stack: showsStack }: PrintErrorOptions,
): Diagnostic {
  const amend = (diagnostic: Diagnostic, value: unknown): Diagnostic => {
    const hasPlace = Boolean(diagnostic.labels?.length);
    const [trace, message] = [read(value, "stack"), read(value, "message")];
    const needsCalls = typeof trace === "string" && (showsStack === true || !hasPlace);
    const calls = needsCalls ? parseStack(trace, message, MAX_CALLS) : [];
    // The fields of a parser's error repeat its place, and a value with no message is shown whole.
    const fields = hasPlace || typeof message !== "string" ? [] : fieldRows(value);
    const stack = calls.map((call) => sites.resolve(call));
    return annotate(diagnostic, { stack, note: fields.join("\n") });
  };

  let framed = 0;
  const amendMember = (member: Diagnostic): Diagnostic => {
    if (member.labels?.length || ++framed > MAX_FRAMED_MEMBERS) return member;
    const site = firstSite(member.stack ?? [], (file) => known(file) ?? sites.lookup(file));
    return site ? { ...member, labels: [site] } : member;
  };
  // With a source, the error may be a parser's, which can work out its place in a getter.
  const view = source ? undefined : withoutGetters;
  return toDiagnosticWith(thrown, { source }, { view, amend, amendMember });
}

interface Drawing {
  readonly lookup: Lookup;
  readonly sites: CallSites;
  readonly showsStack: boolean | undefined;
}

/** Labels each link of a chain of causes that has no place at its first call in the user's files. */
function withCallSites(diagnostic: Diagnostic, drawing: Drawing, depth = 0): Diagnostic {
  const { stack = [], labels = [], cause } = diagnostic;
  const hasPlace = labels.length > 0;
  const calls = stack.filter(({ location }) => !location?.file.startsWith("node:"));
  const site = hasPlace ? undefined : firstSite(calls, drawing.lookup);
  const hasChanged =
    site && drawing.sites.replaced.get(site.file) && drawing.sites.exists(site.file);
  return {
    ...annotate(diagnostic, { note: hasChanged ? CHANGED : undefined }),
    labels: site ? [site] : labels,
    stack: (drawing.showsStack ?? !hasPlace) ? foldCalls(calls) : undefined,
    // A carried diagnostic's causes may form a cycle.
    cause: cause && depth < 32 ? withCallSites(cause, drawing, depth + 1) : undefined,
  };
}

function firstSite(calls: readonly StackFrame[], lookup: Lookup): Label | undefined {
  for (const { location } of calls) {
    const label = location && labelAt(location, lookup);
    if (label) return label;
  }
  return undefined;
}

function labelAt(location: Location, lookup: Lookup): Label | undefined {
  const { file, range } = location;
  const source = isLibrary(file) ? undefined : lookup(file);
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
