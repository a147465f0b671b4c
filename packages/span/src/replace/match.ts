import type { Span } from "../types.js";
import type { Code } from "./code.js";

/** What a rule works on: the text to change, the old text as it was quoted, and the new text. */
export interface Search {
  readonly file: Code;
  readonly quoted: Code;
  readonly replacement: Code;
}

/** A place that a rule matched. Its new text is worked out only if no other place matches. */
export interface Match extends Span {
  /** Gives nothing where the indent of the new text cannot be worked out. */
  readonly newText: () => string | undefined;
}
