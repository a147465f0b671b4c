import { setTimeout } from "node:timers/promises";
import type { Source } from "@x/source";
import type { Checked } from "./workspace.js";

/** Keys that come faster than this are checked together. */
const PAUSE_MILLISECONDS = 20;

/** A document that is open in the editor. It has one check running at most, and drops stale results. */
export class OpenDocument {
  source: Source;
  version: number;
  readonly #check: (source: Source) => Promise<Checked>;
  readonly #publish: (checked: Checked, version: number) => void;
  /** Goes up whenever a running check becomes stale. */
  #generation = 0;
  #latest: Promise<Checked | undefined> = Promise.resolve(undefined);

  constructor(
    opened: { readonly source: Source; readonly version: number },
    check: (source: Source) => Promise<Checked>,
    publish: (checked: Checked, version: number) => void,
  ) {
    this.source = opened.source;
    this.version = opened.version;
    this.#check = check;
    this.#publish = publish;
  }

  /** Checks the text as it now is, once the running check has ended. */
  refresh(): void {
    const generation = ++this.#generation;
    const isStale = (): boolean => generation !== this.#generation;
    this.#latest = Promise.all([this.#latest, setTimeout(PAUSE_MILLISECONDS)]).then(async () => {
      if (isStale()) return undefined;
      const checked = await this.#check(this.source);
      // A check that never waits has kept the editor's newer changes from being read.
      await setTimeout();
      if (isStale()) return undefined;
      this.#publish(checked, this.version);
      return checked;
    });
  }

  /** The check of the text as it now is, or nothing if that changes before the check ends. */
  async checked(): Promise<Checked | undefined> {
    const { source } = this;
    for (;;) {
      const latest = this.#latest;
      const checked = await latest;
      if (this.source !== source) return undefined;
      if (latest === this.#latest) return checked;
    }
  }

  close(): void {
    this.#generation++;
  }
}
