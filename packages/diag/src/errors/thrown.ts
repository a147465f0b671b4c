import type { Source } from "@x/source";
import { stripEscapes } from "@x/source/internal";
import type { Diagnostic, Draft, Note } from "../model/diagnostic.js";
import { toJsonValue } from "../model/json-value.js";
import { itemsOf, lengthOf, read } from "../model/read.js";
import { isError, SEVERITIES } from "../model/severity.js";
import { normalizeOwnFields } from "../resolving/normalize.js";
import { carriedBy, causeOf, membersOf } from "./links.js";
import { readParserError } from "./parsers/read-error.js";
import type { Reading } from "./parsers/reading.js";
import { parseStack } from "./stack.js";

const MAX_DEPTH = 32;
const MAX_MEMBERS = 1000;
const MAX_VALUE_LENGTH = 500;

/** What `toDiagnostic` may use besides the thrown value. */
export interface ThrownOptions {
  /** The text that was being parsed. A parser's error gets its label in it. */
  readonly source?: Source | undefined;
  /** Whether to keep the frames of the call stack. Default: no. */
  readonly stack?: boolean | undefined;
}

/** Lets `printError` add what it knows, while each value is still at hand. */
export interface ThrownHooks {
  /** What to read in place of a value. */
  readonly view?: ((value: unknown) => unknown) | undefined;
  /** Called for each value that was not a diagnostic already. */
  readonly amend?: (diagnostic: Diagnostic, value: unknown) => Diagnostic;
  /** Called for each member of an aggregate, before it becomes a note. */
  readonly amendMember?: (member: Diagnostic) => Diagnostic;
}

interface Walk extends ThrownOptions, ThrownHooks {
  /** The values that led here. Meeting one again is a cycle; meeting any other is not. */
  readonly ancestors: Set<unknown>;
  /** How many more members of aggregates may be converted. */
  budget: number;
}

/**
 * Turns any thrown value into plain data, and never throws. Its `cause` chain is kept, and the
 * members of an `AggregateError` become notes. With `source`, a parser's error is labelled at its
 * place, and an error with no place that we know labels the whole file.
 *
 * @example
 * try {
 *   JSON.parse(source.text);
 * } catch (error) {
 *   console.error(render(toDiagnostic(error, { source }), source));
 * }
 */
export function toDiagnostic(thrown: unknown, options: ThrownOptions = {}): Diagnostic {
  return toDiagnosticWith(thrown, options, {});
}

/** `toDiagnostic`, with hooks. */
export function toDiagnosticWith(
  thrown: unknown,
  { source, stack }: ThrownOptions,
  hooks: ThrownHooks,
): Diagnostic {
  try {
    const diagnostic = convert(thrown, {
      ...hooks,
      source,
      stack,
      ancestors: new Set(),
      budget: MAX_MEMBERS,
    });
    if (!source || hasPlace(diagnostic)) return diagnostic;
    return { ...diagnostic, labels: [{ file: source.name }] };
  } catch {
    // A carried diagnostic has a getter that throws, or a message outgrew the longest string.
    return { severity: "error", message: "unknown error" };
  }
}

function hasPlace(diagnostic: Diagnostic): boolean {
  let link: Diagnostic | undefined = diagnostic;
  for (let depth = 0; link && depth <= MAX_DEPTH; depth++, link = link.cause) {
    if (link.labels?.length) return true;
  }
  return false;
}

function convert(value: unknown, walk: Walk): Diagnostic {
  // A primitive has no links, so an equal one further down is no cycle.
  walk.ancestors.add(Object(value));
  const depth = walk.ancestors.size;
  const carried = carriedBy(value);
  const own = (carried && combine(carried)) ?? describe(value, walk);
  const next = own.cause || isSourceError(value) ? undefined : causeOf(value);
  const hasCause = next !== undefined && !walk.ancestors.has(next);
  const cause = hasCause && depth <= MAX_DEPTH ? convert(next, walk) : undefined;
  walk.ancestors.delete([...walk.ancestors].at(-1));

  if (!cause) return hasCause ? addNotes(own, [note("further causes are left out")]) : own;
  // `annotateError` keeps as its cause the very error that its diagnostic was made from.
  return carried && cause.message === own.message ? own : { ...own, cause };
}

/** The first error stands for the lot, with the others as its notes. */
function combine(diagnostics: readonly Diagnostic[]): Diagnostic | undefined {
  const main = diagnostics.find(isError) ?? diagnostics[0];
  return main && addNotes(main, diagnostics.filter((each) => each !== main).map(toNote));
}

function describe(thrown: unknown, walk: Walk): Diagnostic {
  const value = walk.view?.(thrown) ?? thrown;
  if (isThrownDiagnostic(value)) return copyDiagnostic(value, walk.source);
  const reading = readParserError(value, walk.source);
  const diagnostic: Draft = reading
    ? fromReading(reading, value)
    : { severity: "error", message: messageOf(value) };
  const code = reading?.code ?? read(value, "code");
  if (typeof code === "string") diagnostic.code = code;
  const trace = walk.stack ? read(value, "stack") : undefined;
  const stack = typeof trace === "string" ? parseStack(trace, read(value, "message")) : [];
  if (stack.length > 0) diagnostic.stack = stack;
  return addNotes(
    walk.amend?.(diagnostic, thrown) ?? diagnostic,
    reading?.notes ?? memberNotes(membersOf(value), walk),
  );
}

/** Ours, from any installed copy. Its message is a whole sentence, which already says its cause. */
function isSourceError(value: unknown): boolean {
  return read(value, "name") === "SourceError" && typeof read(value, "reason") === "string";
}

function isThrownDiagnostic(value: unknown): boolean {
  const hasSeverity = SEVERITIES.some((severity) => severity === read(value, "severity"));
  return hasSeverity && typeof read(value, "message") === "string" && !read(value, "name");
}

/** Its cause may be any value, and is left to the caller. */
function copyDiagnostic(value: unknown, source: Source | undefined): Diagnostic {
  const copy = normalizeOwnFields(value);
  // A linter's finding may have our severity and message, and a place of its own kind.
  const labels = copy.labels?.length ? undefined : readParserError(value, source)?.labels;
  if (labels) copy.labels = labels;
  delete copy.cause;
  if (copy.data !== undefined) copy.data = toJsonValue(copy.data);
  return copy;
}

function fromReading(reading: Reading, value: unknown): Draft {
  const { severity = "error", message, labels, url, tool, tags } = reading;
  return {
    severity,
    message: message ? withName(value, message) : messageOf(value),
    ...(labels && { labels }),
    ...(url && { url }),
    ...(tool && { tool }),
    ...(tags && { tags }),
  };
}

function memberNotes(errors: unknown, walk: Walk): Note[] {
  const members = itemsOf(errors, walk.ancestors.size <= MAX_DEPTH ? walk.budget : 0);
  walk.budget -= members.length;
  const notes = members.flatMap((member) => {
    if (walk.ancestors.has(member)) return [];
    const converted = convert(member, walk);
    const diagnostic = walk.amendMember?.(converted) ?? converted;
    return [toNote(diagnostic), ...(diagnostic.notes ?? [])];
  });
  const omitted = (lengthOf(errors) ?? 0) - members.length;
  return omitted > 0 ? [...notes, note(`and ${omitted} more`)] : notes;
}

/** `TypeError: message`. A message was often coloured for a terminal, which is dropped. */
function withName(error: unknown, message: string): string {
  const name = read(error, "name");
  // A vfile message has its place for a name.
  const telling =
    typeof name === "string" && !/^Error$|\d:\d/.test(name) && !isSourceError(error) ? name : "";
  return stripEscapes([telling, message].filter(Boolean).join(": ")) || "unknown error";
}

function messageOf(value: unknown): string {
  const message = typeof value === "string" ? value : read(value, "message");
  if (typeof message === "string") return withName(value, message);
  const json = value === undefined ? "undefined" : toJsonValue(value);
  const text = typeof json === "string" ? json : JSON.stringify(json);
  const shown = text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}...` : text;
  return `thrown value: ${shown}`;
}

/** A note says the whole chain of causes, at the first place in it. */
function toNote(diagnostic: Diagnostic): Note {
  const messages = [diagnostic.message];
  let { labels } = diagnostic;
  for (let at = diagnostic.cause; at && messages.length <= MAX_DEPTH; at = at.cause) {
    messages.push(at.message);
    labels ??= at.labels;
  }
  return { ...note(messages.join(": ")), ...(labels && { labels }) };
}

function note(message: string): Note {
  return { kind: "note", message };
}

function addNotes(diagnostic: Diagnostic, notes: readonly Note[]): Diagnostic {
  if (notes.length === 0) return diagnostic;
  return { ...diagnostic, notes: [...(diagnostic.notes ?? []), ...notes] };
}
