import type { Context, Entry, Finding, LineReader } from "../core/context.js";
import { Names } from "./names.js";
import type { Clues, Prefix } from "./prefixes.js";
import { foldersOf, Whereabouts, type Section } from "./whereabouts.js";
import type { Workspace } from "./workspace.js";

/** A log with endless new prefixes cannot fill memory: past this many, they stay on their lines. */
const MOST_TASKS = 10_000;

/** The lines behind one prefix, or those behind none. A tool's two streams share it. */
export class Task implements Clues {
  /** The given context, with names taken from the task's folder. */
  readonly context: Context;
  readonly workspace: Workspace;
  /** The reader of each stream. */
  readonly readers: LineReader[] = [];
  /** The reader that is being given a line, or being flushed. */
  active: LineReader | undefined;
  readonly #base: Context;
  readonly #prefix: string | undefined;
  readonly #names: Names;
  readonly #whereabouts: Whereabouts;
  readonly #children = new Map<string, Task>();
  #hasLabelledChild = false;
  /** The reader on whose stream the headings come. */
  #leader: LineReader | undefined;
  /** The folders of all headings that last came at once. Another stream may be at any of them. */
  #recentFolders: string[] | undefined;
  #isSameTurn = false;

  constructor(base: Context, workspace: Workspace, prefix?: string, folders?: readonly string[]) {
    this.workspace = workspace;
    this.#base = base;
    this.#prefix = prefix;
    this.#names = new Names(base, workspace);
    this.#whereabouts = new Whereabouts(workspace, folders);
    this.context = { ...base, nameOf: (file) => this.#names.resolve(file, this.#folders) };
  }

  /** Its prefix, or else what the last heading called it. */
  get name(): string | undefined {
    return this.#prefix ?? this.#whereabouts.section.name;
  }

  get hasLabels(): boolean {
    return this.#whereabouts.addsLabels || this.#hasLabelledChild;
  }

  isKnown(name: string): boolean {
    return this.#children.has(name) || this.#whereabouts.announced.has(name);
  }

  /** The task behind a further prefix. */
  child({ name, owner }: Prefix): Task | undefined {
    const known = this.#children.get(name);
    if (known ?? this.#children.size >= MOST_TASKS) return known;
    const isLabel = owner.package === undefined && owner.folder === undefined;
    this.#hasLabelledChild ||= isLabel;
    const folders = isLabel ? this.#labelledFolders : foldersOf(owner, this.workspace);
    const own = isLabel ? `[${name}]` : name;
    const prefix = this.#prefix === undefined ? own : `${this.#prefix} ${own}`;
    const child = new Task(this.#base, this.workspace, prefix, folders);
    this.#children.set(name, child);
    return child;
  }

  /** Takes note of the command whose output follows. */
  start(command: string | readonly string[]): void {
    this.#whereabouts.section = this.#whereabouts.start(command);
  }

  /** Takes note of a line, before the active reader gets it. */
  follow(line: string): void {
    const section = this.#whereabouts.sectionAfter(line);
    if (section) this.#enter(section);
  }

  /** Adds to an entry of its readers what only the task knows. */
  mark<E extends Entry>(entry: E): E {
    const { name } = this;
    const named = name === undefined ? entry : { ...entry, task: name };
    const facts = named.kind === "diagnostic" ? this.#factsOf(named) : undefined;
    return facts ? { ...named, ...facts } : named;
  }

  #factsOf({ diagnostic }: Finding): Partial<Finding> | undefined {
    const doubt = this.#names.doubtAbout(diagnostic);
    const printedName = this.#names.spellingOf(diagnostic.labels?.[0]?.file ?? "");
    if ((doubt ?? printedName ?? this.#prefix) === undefined) return undefined;
    const origin = this.#prefix === undefined ? undefined : `from ${this.#prefix}`;
    const added = [origin, doubt].flatMap((message) =>
      message ? { kind: "note" as const, message } : [],
    );
    const notes = [...(diagnostic.notes ?? []), ...added];
    return {
      diagnostic: added.length > 0 ? { ...diagnostic, notes } : diagnostic,
      ...(doubt !== undefined && { isAmbiguous: true }),
      ...(printedName !== undefined && { printedName }),
    };
  }

  #enter(section: Section): void {
    // A finding that still waits for its notes belongs to the section before.
    const leader = this.active;
    for (const reader of this.readers) (this.active = reader).flush();
    this.active = this.#leader = leader;
    this.#whereabouts.section = section;
    const earlier = this.#isSameTurn ? (this.#recentFolders ?? []) : [];
    this.#recentFolders = [...new Set([...earlier, ...section.folders])];
    if (this.#isSameTurn) return;
    this.#isSameTurn = true;
    void Promise.resolve().then(() => (this.#isSameTurn = false));
  }

  get #folders(): readonly string[] {
    const otherStream = this.active === this.#leader ? undefined : this.#recentFolders;
    return otherStream ?? this.#whereabouts.section.folders;
  }

  /** A label says nothing of a folder, so only the runner's command can narrow them down. */
  get #labelledFolders(): readonly string[] {
    const { addsLabels, section } = this.#whereabouts;
    return addsLabels ? section.folders : [...section.folders, ...this.workspace.everywhere];
  }
}
