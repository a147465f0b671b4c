import type { Seen } from "./dedup.js";
import type { Diagnostic, Severity } from "../model/diagnostic.js";
import { countBySeverity } from "../model/severity.js";

interface Entry {
  readonly diagnostic: Diagnostic;
  readonly severity: Severity;
  readonly key: string | undefined;
  readonly time: number;
}

/** A stack of distinct diagnostics whose counts and dedup keys unwind with it. */
export class Journal {
  readonly entries: Entry[] = [];
  readonly counts = countBySeverity([]);
  /** Counts every push. Unlike a size, a time stays a valid mark when the stack is cut below it. */
  time = 0;
  readonly #seen: Seen;

  constructor(seen: Seen) {
    this.#seen = seen;
  }

  /** Adds a diagnostic, unless `identity` has been seen. */
  push(diagnostic: Diagnostic, identity: Diagnostic = diagnostic): boolean {
    const key = this.#seen.claim(identity);
    if (key === false) return false;
    const { severity } = diagnostic;
    this.entries.push({ diagnostic, severity, key, time: this.time++ });
    this.counts[severity]++;
    return true;
  }

  truncate(size: number): void {
    while (this.entries.length > size) {
      const entry = this.entries.pop();
      if (!entry) return;
      this.counts[entry.severity]--;
      if (entry.key !== undefined) this.#seen.release(entry.key);
    }
  }

  /** What was pushed at or after `time` and is still here. */
  since(time: number): Diagnostic[] {
    const first = this.entries.findLastIndex((entry) => entry.time < time) + 1;
    return this.entries.slice(first).map((entry) => entry.diagnostic);
  }

  /** Forgets what was pushed since `time`, except for fatal diagnostics. */
  rollBack(time: number): void {
    const removed = this.since(time);
    this.truncate(this.entries.length - removed.length);
    for (const diagnostic of removed) if (diagnostic.severity === "fatal") this.push(diagnostic);
  }
}
