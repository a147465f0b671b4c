import type { Role } from "./theme.js";

/** Which part of a frame's row a piece is: the left edge, or text from the user's file. */
export type Part = "gutter" | "code";

/** Where the layout writes. It knows nothing of escapes, tags or strings. */
export interface Sink {
  /** How many rows have been started. */
  readonly rowCount: number;
  /** Starts a row. */
  row(): void;
  /** Adds safe text to the row. Empty text adds nothing. */
  put(text: string, role?: Role, part?: Part, link?: string): void;
}
