import { isError } from "@x/diag";
import type { Context, Emit } from "../core/context.js";
import { withOwnFacts } from "../text/facts.js";
import type { KnownTool } from "../text/tools.js";
import { Directories } from "./directories.js";

const MOST_KEYS = 200_000;

/** What is learnt from one run of a tool. The readers of its two streams share it. */
export class RunState {
  /** The given context, with names looked for in the directories that make has entered. */
  readonly context: Context;
  readonly directories: Directories;
  readonly emit: Emit;
  /** Whether a failure would be known without a wrapper's word for it. */
  readonly knowsOfFailure: () => boolean;
  /** How many findings have been read. */
  findings = 0;
  hasErrors = false;
  /** The tool that a line last gave away. */
  announced: KnownTool | undefined;
  readonly #keys = new Set<string>();

  constructor(context: Context, emit: Emit, knowsOfFailure: () => boolean) {
    this.knowsOfFailure = knowsOfFailure;
    this.directories = new Directories(context);
    this.context = this.directories.context;
    this.emit = (entry) => {
      if (entry.kind === "diagnostic") {
        this.findings++;
        this.hasErrors ||= isError(entry.diagnostic);
      }
      emit(entry.kind === "diagnostic" ? withOwnFacts(entry) : entry);
    };
  }

  /** Whether this is the first time that a key is met. */
  isNew(key: string): boolean {
    if (this.#keys.size === MOST_KEYS) this.#keys.clear();
    const { size } = this.#keys;
    return this.#keys.add(key).size > size;
  }
}
