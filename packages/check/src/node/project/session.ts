import type { AnyDefinition } from "../../checker/definition.js";

/** A checker, as it was made for one run. */
export interface Session {
  readonly checker: { readonly definition: AnyDefinition };
  /** More lines for the summary. */
  readonly closing?: () => readonly string[];
  /** The language server calls it when a file may have changed on the disk. */
  readonly refresh?: () => void;
}
