import { toLookup, toPrintable, type Lookup, type Sources } from "@x/source";
import { formatLocation } from "@x/span";
import { annotate, type Details } from "../model/annotate.js";
import { limitDiagnostics } from "../model/limit.js";
import type { Diagnostic, Label } from "../model/diagnostic.js";
import { read } from "../model/read.js";
import { isError } from "../model/severity.js";
import { withExcerpts } from "../resolving/excerpts.js";
import { locate } from "../resolving/locate.js";
import { normalizeOne } from "../resolving/normalize.js";
import { asReported, carriedBy, CARRIER, ORIGINAL } from "./links.js";
import { toDiagnostic } from "./thrown.js";

const MAX_LISTED = 10;

/** Lets an annotated copy of an error give lines and columns as the original did. */
const LOOKUP = /* @__PURE__ */ Symbol.for("x.DiagnosticError.lookup");

/**
 * An error that carries diagnostics. Its message lists up to ten as `file:line:column: message`.
 * With `sources`, their labels get lines, columns and excerpts, so that whoever catches the error
 * can draw them.
 */
export class DiagnosticError extends Error {
  /** All that it was given, in order. */
  declare readonly diagnostics: readonly Diagnostic[];

  constructor(
    diagnostics: Diagnostic | Iterable<Diagnostic>,
    sources?: Sources,
    options?: { readonly cause?: unknown },
  ) {
    const all = Symbol.iterator in diagnostics ? [...diagnostics] : [diagnostics];
    const lookup = toLookup(sources);
    super(formatMessage(all, lookup), options);
    // Were these enumerable, Node would dump them below the message of an uncaught error.
    Object.defineProperties(this, {
      name: { value: "DiagnosticError", writable: true, configurable: true },
      diagnostics: { value: sources ? all.map((each) => selfContained(each, lookup)) : all },
      [CARRIER]: { value: true },
      [LOOKUP]: { value: lookup },
    });
  }
}

/**
 * A new error to throw in place of a caught value, with details added to each diagnostic as
 * `annotate` adds them. A value that carries none is converted first, and becomes the `cause`.
 */
export function annotateError(
  thrown: unknown,
  details: Details,
  sources?: Sources,
): DiagnosticError {
  const carried = carriedBy(thrown);
  const diagnostics = (carried ?? [toDiagnostic(thrown)]).map((each) => annotate(each, details));
  const cause = carried ? read(thrown, "cause") : thrown;
  const given = toLookup(sources);
  const inherited = carried && (read(thrown, LOOKUP) as Lookup | undefined);
  return new DiagnosticError(
    diagnostics,
    (file) => given(file) ?? inherited?.(file),
    cause === undefined ? undefined : { cause },
  );
}

function formatMessage(all: readonly Diagnostic[], lookup: Lookup): string {
  const { diagnostics, omitted } = limitDiagnostics(all, MAX_LISTED);
  const lines = diagnostics.map(normalizeOne).map((diagnostic) => {
    const anchor = diagnostic.labels?.[0];
    const place = anchor ? `${formatAnchor(anchor, lookup)}: ` : "";
    const severity = isError(diagnostic) ? "" : `${diagnostic.severity}: `;
    return toPrintable(place + severity + diagnostic.message.replace(/\r?\n/g, " "));
  });
  if (omitted > 0) lines.push(`and ${omitted} more`);
  return lines.join("\n");
}

function formatAnchor(anchor: Label, lookup: Lookup): string {
  const { file, start } = locate(anchor, lookup);
  return formatLocation(start ? { file, range: { start } } : { file, span: anchor.span });
}

function selfContained(diagnostic: Diagnostic, lookup: Lookup): Diagnostic {
  try {
    const copy = withExcerpts(diagnostic, lookup);
    if (copy === diagnostic) return diagnostic;
    return Object.defineProperty(copy, ORIGINAL, { value: asReported(diagnostic) });
  } catch {
    // It is not of the declared types. Renderers forgive that, so it is carried as it is.
    return diagnostic;
  }
}
