import type { Source } from "@x/source";
import type { Diagnostic } from "../../model/diagnostic.js";
import { read } from "../../model/read.js";

/** What a parser's error says, with its place as a label and no longer in its message. */
export type Reading = Pick<Diagnostic, "message" | "labels" | "notes" | "code"> &
  Partial<Pick<Diagnostic, "severity" | "url" | "tool" | "tags">>;

/** Reads one library's errors, and gives nothing for any other value. */
export type ErrorReader = (error: object, source: Source | undefined) => Reading | undefined;

/** The value at a path of fields, if it is a number. */
export function numberAt(value: unknown, ...path: PropertyKey[]): number | undefined {
  const found = path.reduce(read, value);
  return typeof found === "number" && !Number.isNaN(found) ? found : undefined;
}

/** The value at a path of fields, if it is a string. */
export function textAt(value: unknown, ...path: PropertyKey[]): string | undefined {
  const found = path.reduce(read, value);
  return typeof found === "string" ? found : undefined;
}

/** The length of the byte order mark, which several parsers drop before they count. */
export function bomLength({ text }: Source): number {
  return text.startsWith("\ufeff") ? 1 : 0;
}
