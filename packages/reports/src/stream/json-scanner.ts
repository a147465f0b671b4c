/** Objects and arrays may nest this deep. Long macro expansions in rustc's output reach about 260. */
const MAX_DEPTH = 1000;

/** Where a line stops being JSON, and why. */
export interface Fault {
  readonly state: "invalid";
  readonly index: number;
  readonly problem: string;
}

/** How far a line took the scanner. `index` is just past the value. */
type Scan =
  { readonly state: "open" } | { readonly state: "closed"; readonly index: number } | Fault;

type Expecting = "a value" | "a value or `]`" | "a key" | "a key or `}`" | "`:`" | "`,`";

const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const STRING_STOP = /["\\\0-\x1F]/g;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/**
 * Checks one JSON object or array, a line at a time. `JSON.parse` can neither find where a value
 * ends in a stream, nor always say where one is broken.
 */
export class JsonScanner {
  readonly #closers: string[] = [];
  #expecting: Expecting = "a value";
  /** Whether a string may hold control characters as they are. */
  readonly allowsControls: boolean;

  constructor(allowsControls = false) {
    this.allowsControls = allowsControls;
  }

  /** Scans a line from `start`. No token of JSON spans lines. */
  scan(line: string, start: number): Scan {
    let index = start;
    while (index < line.length) {
      const char = line.charAt(index);
      if (char === " " || char === "\t") {
        index++;
        continue;
      }
      const next = this.#take(char, line, index);
      if (typeof next !== "number") return next;
      index = next;
      if (this.#closers.length === 0) return { state: "closed", index };
    }
    return { state: "open" };
  }

  #take(char: string, line: string, index: number): number | Scan {
    const expecting = this.#expecting;
    const closer = this.#closers.at(-1);
    const wantsKey = expecting === "a key" || expecting === "a key or `}`";
    const wantsValue = expecting === "a value" || expecting === "a value or `]`";

    if (char === '"' && (wantsKey || wantsValue)) {
      this.#expecting = wantsKey ? "`:`" : "`,`";
      return skipString(line, index, this.allowsControls);
    }
    if (char === ":" && expecting === "`:`") this.#expecting = "a value";
    else if (char === "," && expecting === "`,`") {
      this.#expecting = closer === "}" ? "a key" : "a value";
    } else if (char === closer && (expecting === "`,`" || expecting.includes(" or "))) {
      this.#closers.pop();
      this.#expecting = "`,`";
    } else if (wantsValue && (char === "{" || char === "[")) {
      if (this.#closers.push(char === "{" ? "}" : "]") > MAX_DEPTH) {
        return invalid(index, `it nests deeper than ${MAX_DEPTH} levels`);
      }
      this.#expecting = char === "{" ? "a key or `}`" : "a value or `]`";
    } else {
      SCALAR.lastIndex = index;
      if (wantsValue && SCALAR.test(line)) {
        this.#expecting = "`,`";
        return SCALAR.lastIndex;
      }
      const wanted = expecting === "`,`" ? `\`,\` or \`${closer ?? ""}\`` : expecting;
      const found = JSON.stringify(line.slice(index, index + 12));
      return invalid(index, `expected ${wanted}, found ${found}`);
    }
    return index + 1;
  }
}

function skipString(line: string, start: number, allowsControls: boolean): number | Scan {
  STRING_STOP.lastIndex = start + 1;
  while (STRING_STOP.test(line)) {
    const index = STRING_STOP.lastIndex - 1;
    if (line[index] === '"') return index + 1;
    if (allowsControls && !/[\\\t]/.test(line.charAt(index))) continue;
    ESCAPE.lastIndex = index;
    if (!ESCAPE.test(line))
      return invalid(index, "a string has a bad escape or a control character");
    STRING_STOP.lastIndex = ESCAPE.lastIndex;
  }
  return invalid(line.length, "a string is cut off");
}

function invalid(index: number, problem: string): Scan {
  return { state: "invalid", index, problem };
}
