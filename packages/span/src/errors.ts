import { HIDDEN_CONTROLS } from "./controls.js";
import type { Edit } from "./types.js";

/** Edits that cannot be applied. Nothing was changed. */
export class EditError extends Error {
  override readonly name = "EditError";
  /** `splits-character` means that an end lies inside a surrogate pair. */
  readonly reason: "out-of-range" | "overlap" | "splits-character";
  /** The edit at fault, or the two that overlap: the very objects that were passed in. */
  readonly edits: readonly Edit[];

  constructor(message: string, reason: EditError["reason"], edits: readonly Edit[]) {
    super(message);
    this.reason = reason;
    this.edits = edits;
  }
}

/** A malformed area, marked text or saved span map. */
export class SpanError extends Error {
  override readonly name = "SpanError";
}

/** Shows a value from outside in a message: short, and with nothing that a terminal acts on. */
export function quote(text: string): string {
  const shown = JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}...` : text);
  return shown.replace(
    new RegExp(`[${HIDDEN_CONTROLS}]`, "g"),
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
