import type { Context, Emit } from "../core/context.js";
import type { Reading, Scene } from "../text/scene.js";

interface Described {
  /** What `--from` calls it. */
  readonly name: string;
  /** How it looks, for the manual. */
  readonly shape: string;
  /** Some tools that write it, for the manual. */
  readonly writers: string;
}

/** A shape of plain text. */
export interface TextDialect extends Described {
  /** A quick test of the start of a line that may begin a finding. */
  readonly begins: RegExp;
  /**
   * Reads from that line on, and reports what it finds. It gives `false` if the text is not its own
   * after all, and the next dialect is then tried on the same lines.
   */
  read(first: string, scene: Scene): Reading<boolean>;
  /** Takes the end of the text, where a dialect can tell from it that a report was incomplete. */
  end?(scene: Scene): void;
  /** Whether it is a document, which must be read to its end however long the input pauses. */
  readonly isDocument?: boolean;
}

/** Reads the JSON values of one report. */
export interface JsonReader {
  read(value: unknown, text: string): void;
  /** Checks that the report was whole. */
  end?(hasErrors: boolean, lastLine: number): void;
}

/** A shape of JSON. */
export interface JsonDialect extends Described {
  recognises(value: unknown): boolean;
  /** Recognises its text without parsing it. Its reader then gets no value. */
  readonly opening?: RegExp;
  open(context: Context, emit: Emit): JsonReader;
  /** Other values of `--from` whose tools write it. */
  readonly alsoFor?: readonly string[];
  /** What `--from` with its name takes in place of a report: plain text, or no input. */
  readonly tolerates?: "text" | "nothing";
}
