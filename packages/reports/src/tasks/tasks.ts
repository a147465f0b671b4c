// The stage before the dialects: it splits a monorepo's log by task.
import type { Context, Line, LineReader } from "../core/context.js";
import type { FoldersIn } from "./folders.js";
import { prefixOf, type Prefix } from "./prefixes.js";
import { Task } from "./task.js";
import { Workspace } from "./workspace.js";

/** What helps to find a task's folder. */
export interface TaskOptions {
  /** Without it, a package is found only in a folder of its own name. */
  readonly foldersIn?: FoldersIn | undefined;
  /** The program and the arguments that printed the log. */
  readonly command?: readonly string[] | undefined;
}

/** Makes the reader for one task's lines on one stream. */
type Open = (task: Task) => LineReader;

/** concurrently may run turbo, which may run pnpm. */
const MOST_PREFIXES = 3;

/** The tasks of one run. */
export class Tasks {
  readonly #whole: Task;

  constructor(context: Context, { foldersIn, command }: TaskOptions = {}) {
    this.#whole = new Task(context, new Workspace(context, foldersIn));
    if (command?.length) this.#whole.start(command);
  }

  /** Takes the lines of one stream, and hands each to the reader of its task, less its prefix. */
  split(open: Open): LineReader {
    return new Splitter(this.#whole, open, MOST_PREFIXES);
  }
}

class Splitter implements LineReader {
  readonly #task: Task;
  readonly #open: Open;
  readonly #prefixesLeft: number;
  readonly #own: LineReader;
  readonly #children = new Map<Task, Splitter>();

  constructor(task: Task, open: Open, prefixesLeft: number) {
    this.#task = task;
    this.#open = open;
    this.#prefixesLeft = prefixesLeft;
    this.#own = open(task);
    task.readers.push(this.#own);
  }

  read(line: Line): void {
    const task = this.#task;
    task.active = this.#own;
    // A report may quote the output of tasks, as JUnit's does.
    if (this.#own.isInDocument) {
      this.#own.read(line);
      return;
    }
    const prefix = this.#prefixOf(line.text);
    const child = prefix && task.child(prefix);
    if (prefix?.isCommand) child?.start(prefix.rest);
    if (child && !prefix.isCommand) {
      this.#splitterOf(child).read({ ...line, text: prefix.rest });
      return;
    }
    task.follow(line.text);
    this.#own.read(line);
  }

  flush(): void {
    for (const child of this.#children.values()) child.flush();
    (this.#task.active = this.#own).flush();
  }

  /** A report that is broken in one task does not cost the findings of the others. */
  end(): void {
    const faults: unknown[] = [];
    this.#task.active = this.#own;
    for (const reader of [...this.#children.values(), this.#own]) {
      try {
        reader.end();
      } catch (fault) {
        faults.push(fault);
      }
    }
    if (faults.length > 0) throw faults[0];
  }

  #prefixOf(text: string): Prefix | undefined {
    const prefix = this.#prefixesLeft > 0 ? prefixOf(text, this.#task) : undefined;
    const { pattern } = this.#task.context;
    // The user's own pattern may have been written with the prefix in it.
    const isInPattern = prefix && pattern?.test(text) && !pattern.test(prefix.rest);
    return isInPattern ? undefined : prefix;
  }

  #splitterOf(child: Task): Splitter {
    let splitter = this.#children.get(child);
    if (!splitter) {
      splitter = new Splitter(child, this.#open, this.#prefixesLeft - 1);
      this.#children.set(child, splitter);
    }
    return splitter;
  }
}
