import type { Span } from "@x/span";
import type { GuardedEdit, Source, SourceLabel } from "../source/source.js";

/** Text that parsed, but may not mean what it says. It has the shape of a diagnostic. */
export interface ParseWarning {
  readonly severity: "warning";
  readonly code: "unknown-tag" | "rounded-number";
  readonly message: string;
  readonly labels: readonly [SourceLabel];
  readonly fixes?: readonly {
    readonly message: string;
    readonly applicability: "unsafe";
    readonly edits: readonly GuardedEdit[];
  }[];
}

const INTEGER = /^[-+]?(\d+|0x[\da-f]+|0o[0-7]+)$/i;

/** A warning if the integer that is written at `span` is not the number that it was read as. */
export function checkRounding(
  value: unknown,
  span: Span,
  source: Source,
): ParseWarning | undefined {
  if (typeof value !== "number" || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return undefined;
  const digits = INTEGER.exec(source.text.slice(span.start, span.end))?.[1];
  if (digits === undefined) return undefined;
  if (Number.isFinite(value) && BigInt(digits) === BigInt(Math.abs(value))) return undefined;
  return {
    severity: "warning",
    code: "rounded-number",
    message: "this integer is too large to be read exactly, and was rounded",
    labels: [{ file: source.name, span, message: "in quotes, it would keep every digit" }],
  };
}

/** `isBare` says that no value follows the tag, so it was probably meant as text. */
export function droppedTag(span: Span, isBare: boolean, source: Source): ParseWarning {
  const tag = source.text.slice(span.start, span.end);
  const warning = {
    severity: "warning",
    code: "unknown-tag",
    message: `YAML takes \`${tag}\` for a tag, which has no meaning here and was dropped`,
  } as const;
  const label = { file: source.name, span };
  if (!isBare) return { ...warning, labels: [label] };
  const edits = [source.editAt(span, JSON.stringify(tag))];
  return {
    ...warning,
    labels: [{ ...label, message: "this leaves an empty string" }],
    fixes: [{ message: "put it in quotes", applicability: "unsafe", edits }],
  };
}
