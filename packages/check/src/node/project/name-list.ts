/** No file's name has it. */
const SEPARATOR = "\0";

/**
 * Many names in one string. They are all that a run keeps of its clean files, and in a list each
 * would take several times its length.
 */
export class NameList implements Iterable<string> {
  readonly length: number;
  readonly #joined: string;

  constructor(names: readonly string[]) {
    this.length = names.length;
    this.#joined = names.join(SEPARATOR);
  }

  *[Symbol.iterator](): Generator<string> {
    for (let left = this.length, start = 0; left > 0; left--) {
      const end = left === 1 ? this.#joined.length : this.#joined.indexOf(SEPARATOR, start);
      yield this.#joined.slice(start, end);
      start = end + 1;
    }
  }
}
