import { ReportError } from "@x/render-json";
import type { JsonDialect, JsonReader } from "../dialects/dialect.js";
import { JSON_DIALECTS } from "../dialects/dialects.js";
import type { RunState } from "./run-state.js";

/** Reads the JSON values of one report, each with the dialect that its shape calls for. */
export class Documents {
  readonly #run: RunState;
  /** The dialects that `--from` allows, if it names any. */
  readonly #wanted: readonly JsonDialect[];
  readonly #readers = new Map<JsonDialect, JsonReader>();

  constructor(run: RunState) {
    const { from } = run.context;
    this.#run = run;
    this.#wanted = JSON_DIALECTS.filter(
      ({ name, alsoFor }) => name === from || alsoFor?.includes(from),
    );
  }

  /** Reads valid JSON, after calling `onReport`. Tells whether it was a report. */
  read(text: string, onReport: () => void): boolean {
    const byOpening = JSON_DIALECTS.find(({ opening }) => opening?.test(text));
    const value: unknown = byOpening ? undefined : JSON.parse(text);
    const found = byOpening ?? JSON_DIALECTS.find((dialect) => dialect.recognises(value));
    const dialect = this.#choose(found);
    const isEmptyList = Array.isArray(value) && value.length === 0;
    if (!dialect) return isEmptyList;

    onReport();
    const reader = this.#readers.get(dialect) ?? dialect.open(this.#run.context, this.#run.emit);
    this.#readers.set(dialect, reader);
    reader.read(value, text);
    return true;
  }

  end(line: number): void {
    for (const reader of this.#readers.values()) reader.end?.(this.#run.hasErrors, line);
  }

  /** With `--from`, JSON of no known kind goes to that dialect, which can say what is wrong. */
  #choose(found: JsonDialect | undefined): JsonDialect | undefined {
    const [first] = this.#wanted;
    if (!first || (found && this.#wanted.includes(found))) return found;
    if (!found) return first;
    throw new ReportError(
      `this is not ${this.#run.context.from} output; it looks like ${found.name}`,
    );
  }
}
