import type { Position } from "@x/span";

/** How a `Cursor` counts columns. By default it counts UTF-16 units, as `Source` does. */
export interface CursorOptions {
  /** Puts a tab stop every so many columns. By default a tab is a character like any other. */
  readonly tabWidth?: number | undefined;
  /** How many columns a character takes. */
  readonly characterWidth?: ((codePoint: number) => number) | undefined;
}

/**
 * Tracks the offset, line and column of a lexer. Text may be fed in any pieces, even ones that
 * divide a CRLF or a surrogate pair.
 */
export class Cursor {
  readonly #options: CursorOptions;
  #offset = 0;
  #line = 1;
  #column = 1;
  #lastUnit = 0;
  #columnBeforeLast = 1;

  /** Throws a `RangeError` for a `tabWidth` that is not a positive whole number. */
  constructor(options: CursorOptions = {}) {
    const { tabWidth = 1 } = options;
    if (!Number.isInteger(tabWidth) || tabWidth < 1) {
      throw new RangeError(`tabWidth is ${tabWidth}, but must be a whole number from 1`);
    }
    this.#options = options;
  }

  /** How many UTF-16 units have been fed. */
  get offset(): number {
    return this.#offset;
  }

  /** The line and column of the next character. */
  get position(): Position {
    return { line: this.#line, column: this.#column };
  }

  /** Moves past some text. */
  advance(text: string): this {
    for (let index = 0; index < text.length; index++) this.#step(text.charCodeAt(index));
    return this;
  }

  /** An independent cursor at the same place, to go back to after a look ahead. */
  clone(): Cursor {
    const copy = new Cursor(this.#options);
    copy.#offset = this.#offset;
    copy.#line = this.#line;
    copy.#column = this.#column;
    copy.#lastUnit = this.#lastUnit;
    copy.#columnBeforeLast = this.#columnBeforeLast;
    return copy;
  }

  #step(unit: number): void {
    const { tabWidth, characterWidth } = this.#options;
    const last = this.#lastUnit;
    const column = this.#column;
    if (unit === 10 || unit === 13) {
      if (unit === 13 || last !== 13) this.#line++;
      this.#column = 1;
    } else if (unit === 9 && tabWidth) {
      this.#column += tabWidth - ((column - 1) % tabWidth);
    } else if (unit >> 10 === 0x37 && last >> 10 === 0x36) {
      // The first half was counted as if it stood alone, since the text might have ended there.
      const codePoint = 0x10000 + ((last & 0x3ff) << 10) + (unit & 0x3ff);
      this.#column = this.#columnBeforeLast + (characterWidth?.(codePoint) ?? 2);
    } else if (unit !== 0xfeff || this.#offset > 0) {
      this.#column += characterWidth?.(unit) ?? 1;
    }
    this.#columnBeforeLast = column;
    this.#lastUnit = unit;
    this.#offset++;
  }
}
