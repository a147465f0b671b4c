import { toPrintable } from "../printing/printable.js";

/** Why a source could not be read or written. */
export type SourceErrorReason =
  "not-found" | "not-a-file" | "unreadable" | "too-large" | "binary" | "encoding";

/** A refusal, with a one-line message that is safe to print. */
export class SourceError extends Error {
  override readonly name = "SourceError";
  /** The kind of refusal, for a program to act on. */
  readonly reason: SourceErrorReason;

  constructor(reason: SourceErrorReason, message: string, options?: { readonly cause?: unknown }) {
    super(toPrintable(message), options);
    this.reason = reason;
  }
}
