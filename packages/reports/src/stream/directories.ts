import type { Context } from "../core/context.js";
import { isBelow } from "../tasks/folders.js";
import { ambiguousName } from "../tasks/names.js";

const NOTICE = /^[\w.+-]{1,40}(?:\[\d{1,4}\])?: (Entering|Leaving) directory [`'‘](.{1,4096})['’]$/;
const MAX_DIRECTORIES = 64;

/** Follows make and ninja into the directories where they run a tool, which names files from there. */
export class Directories {
  /** The reader's context, with names looked for in those directories first, the latest first. */
  readonly context: Context;
  readonly #entered: string[] = [];
  /** make and its tools write to different streams, so a finding may come after its "Leaving". */
  readonly #left: string[] = [];

  constructor(context: Context) {
    const nameOf = (file: string): string => {
      if (this.#entered.length + this.#left.length === 0 || /^(?:[\\/<]|[a-z]+:)/i.test(file)) {
        return context.nameOf(file);
      }
      if (
        this.#branches().filter((each) => context.lookup(context.nameOf(`${each}/${file}`)))
          .length > 1
      ) {
        return ambiguousName(file);
      }
      for (const directory of [...this.#entered, undefined, ...this.#left]) {
        const name = context.nameOf(directory === undefined ? file : `${directory}/${file}`);
        if (context.lookup(name)) return name;
      }
      return context.nameOf(file);
    };
    this.context = { ...context, nameOf };
  }

  /** The innermost directories. A parallel make is in several at once. */
  #branches(): string[] {
    const entered = [...new Set(this.#entered)];
    return entered.filter((outer) => !entered.some((inner) => isBelow(inner, outer)));
  }

  /** Takes note of a line that is no diagnostic. */
  follow(line: string): void {
    const [, move, directory] = NOTICE.exec(line) ?? [];
    if (directory === undefined) return;
    const index = this.#entered.indexOf(directory);
    if (move === "Leaving" && index >= 0) this.#entered.splice(index, 1);
    const list = move === "Entering" ? this.#entered : this.#left;
    if (list.unshift(directory) > MAX_DIRECTORIES) list.pop();
  }
}
