/** A test that holds others. */
interface Group {
  readonly indent: number;
  readonly name: string;
}

const DEEPEST = 64;

/** How far one stream of TAP has come: its plan, its count, and the groups that are open. */
export class TapProgress {
  /** Whether a line has shown this to be TAP, so that a bare `not ok` is a test. */
  isTap = false;
  #hasVersion = false;
  #planned: number | undefined;
  #count = 0;
  #groups: Group[] = [];
  /** The indentation of the last failure that no group has yet answered for. */
  #failedAt = -1;
  /** Whether a group has said that it failed, and no test in it has yet. */
  #isFailureOwed = false;
  /** What the first incomplete run lacked. */
  #firstLack: string | undefined;

  /** Begins a run, and so ends the one before it. */
  start(hasVersion: boolean): void {
    this.#firstLack ??= this.#lack();
    this.#isFailureOwed = false;
    this.isTap = this.#hasVersion = hasVersion;
    this.#planned = undefined;
    this.#count = 0;
    this.#groups = [];
  }

  /** Ends the stream. Tells what it lacked, if it was incomplete. */
  finish(): string | undefined {
    return this.#firstLack ?? this.#lack();
  }

  /** Takes a plan, which begins another run if this one has had its own. */
  plan(count: number): void {
    if (this.#planned !== undefined) this.start(false);
    this.#planned = count;
    this.isTap = true;
  }

  /** Takes note of a group, whose tests are indented further than this. */
  open(indent: number, name: string, hasFailed = false): void {
    this.#isFailureOwed ||= hasFailed;
    this.#groups = [...this.#groupsAround(indent).slice(-DEEPEST), { indent, name }];
  }

  /** A test's name, after those of the groups that it is in. */
  nameOf(indent: number, name: string): string {
    return [...this.#groupsAround(indent).map((group) => group.name), name]
      .filter(Boolean)
      .join(" > ");
  }

  /** Counts a test point. Tells whether a test within it has failed. */
  count(indent: number, hasFailed: boolean): boolean {
    // A plan that stood after its tests has ended their run.
    if (indent === 0 && this.#count === this.#planned) this.start(false);
    if (indent === 0) this.#count++;
    const hasFailedPart = this.#failedAt > indent;
    this.#isFailureOwed &&= !hasFailed;
    if (hasFailed) this.#failedAt = indent;
    else if (hasFailedPart) this.#failedAt = -1;
    return hasFailedPart;
  }

  /** Gives up on the run, which has said itself that it is incomplete. */
  abandon(): void {
    this.#planned = undefined;
    this.#hasVersion = false;
  }

  #groupsAround(indent: number): Group[] {
    return this.#groups.filter((group) => group.indent < indent);
  }

  #lack(): string | undefined {
    const [count, planned] = [this.#count, this.#planned];
    if (this.#isFailureOwed) return "a group of tests failed, and none of its tests did";
    if (planned === undefined) {
      return this.#hasVersion ? `the tests stopped after ${count}, with no plan` : undefined;
    }
    // A line such as `1..5` is no sign of TAP by itself.
    const isShort = count < planned && (this.#hasVersion || count > 0);
    return isShort ? `only ${count} of the ${planned} planned tests ran` : undefined;
  }
}
