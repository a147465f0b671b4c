import type { Diagnostic } from "@x/diag";
import { Source, toPrintable } from "@x/source";
import { ReportError } from "../report-error.js";
import { definition, isRecord, reportSchema, VERSION } from "./schema.js";
import { describe, validate } from "./validate.js";

/** What a native report holds. */
export interface Report {
  readonly diagnostics: readonly Diagnostic[];
  /** The files whose text the writer knew. One that changed between two lines is listed twice. */
  readonly files: readonly FileHash[];
}

/** The text that a report's places in one file refer to. */
export interface FileHash {
  readonly file: string;
  /** `hashText` of that text. */
  readonly hash: string;
}

/** Options of `parseJsonLines`. */
export interface ParseJsonLinesOptions {
  /** What errors call the first line, when a stream is read piece by piece. Default: 1. */
  readonly firstLine?: number | undefined;
}

/**
 * Reads what `formatJson` writes. Unknown fields are dropped.
 *
 * @throws ReportError if it is not JSON, has a bad field, or is of another version.
 */
export function parseJson(text: string): Report {
  const report = validate(parseValue(text), reportSchema()) as Partial<Report>;
  return { diagnostics: report.diagnostics ?? [], files: report.files ?? [] };
}

/**
 * Reads what `formatJsonLines` writes: any number of whole lines. Blank lines are skipped.
 *
 * @throws ReportError if a line is not JSON, has a bad field, or is of another version.
 */
export function parseJsonLines(text: string, options: ParseJsonLinesOptions = {}): Report {
  const diagnostics: Diagnostic[] = [];
  const files = new Map<string, FileHash>();
  let line = (options.firstLine ?? 1) - 1;
  for (const row of text.split(/\r\n?|\n/)) {
    line++;
    if (row.trim() === "") continue;
    try {
      const value = parseValue(row, line);
      const envelope = validate(value, definition("line"), line) as Partial<Report>;
      diagnostics.push(validate(value, definition("diagnostic"), line) as Diagnostic);
      for (const file of envelope.files ?? []) files.set(JSON.stringify(file), file);
    } catch (error) {
      // The first line of a document would pass for JSON that is cut off.
      if (diagnostics.length > 0 || !isDocument(row, text)) throw error;
      throw new ReportError("this is one JSON document, not JSON Lines; use `parseJson`", { line });
    }
  }
  return { diagnostics, files: [...files.values()] };
}

/** Whether a text is a whole report, or one value that runs past its first row. */
function isDocument(row: string, text: string): boolean {
  const first = tryJson(row);
  if (first === undefined) return tryJson(text) !== undefined;
  return isRecord(first) && first.schema === VERSION && Array.isArray(first.diagnostics);
}

function tryJson(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    return undefined;
  }
}

function parseValue(text: string, line?: number): unknown {
  const json = text.startsWith("\uFEFF") ? text.slice(1) : text;
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw syntaxError(error instanceof Error ? error.message : "", json, line);
  }
  // Before any other field, since a later version may have changed all of them.
  const version = isRecord(value) ? value.schema : undefined;
  if (typeof version === "string" && version !== VERSION && /^x\.diagnostics\/v\d/.test(version)) {
    const reason = `cannot read ${describe(version)}, only "${VERSION}"; upgrade @x/render-json`;
    throw new ReportError(reason, { path: "schema", line });
  }
  return value;
}

/** Engines give the place of a syntax error only in its message, and only sometimes. */
function syntaxError(message: string, json: string, line: number | undefined): ReportError {
  const end = json.trimEnd().length;
  if (end === 0) return new ReportError("the report is empty");
  if (json.slice(0, 8).includes("\0")) {
    return new ReportError("the text looks like UTF-16 read as UTF-8; decode it with `decodeText`");
  }
  if (line === undefined && isRecord(tryJson(/\S[^\r\n]*/.exec(json)?.[0] ?? ""))) {
    return new ReportError(
      "more follows the first line's JSON; for JSON Lines use `parseJsonLines`",
    );
  }
  const position = /JSON at position (\d+)/.exec(message)?.[1];
  const offset = message.startsWith("Unexpected end") ? end : Number(position);
  const reason = offset >= end ? "the JSON is cut off" : `not valid JSON: ${toPrintable(message)}`;
  if (line !== undefined || Number.isNaN(offset)) return new ReportError(reason, { line });
  return new ReportError(reason, { line: new Source("", json).lineAt(Math.min(offset, end)) });
}
