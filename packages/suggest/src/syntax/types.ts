/** A half-open run of UTF-16 offsets. The same shape as a span of `@x/span`. */
export interface TextSpan {
  readonly start: number;
  readonly end: number;
}

/** One kind of string literal. */
export interface StringSyntax {
  readonly open: string;
  /** The same as `open` by default. */
  readonly close?: string | undefined;
  /** Hides the next character. A backslash by default, and `""` for none. */
  readonly escape?: string | undefined;
  /** Whether it may hold a line end that is not escaped. */
  readonly multiline?: boolean | undefined;
  /** Starts code inside the string and ends in an opening bracket, such as `${`. */
  readonly interpolation?: string | undefined;
}

/** One kind of comment. */
export interface CommentSyntax {
  readonly open: string;
  /** Without it, the comment runs to the end of the line. */
  readonly close?: string | undefined;
  /** Whether such comments nest, as in Rust and Haskell. */
  readonly nested?: boolean | undefined;
}

/** As much of a language as the hints need. The defaults suit the C family and JavaScript. */
export interface SyntaxOptions {
  /** Pairs of single characters: `["()", "[]", "{}"]` by default. */
  readonly brackets?: readonly string[] | undefined;
  /** By default single and double quotes on one line, and JavaScript's template literals. */
  readonly strings?: readonly StringSyntax[] | undefined;
  /** By default C's line and block comments. */
  readonly comments?: readonly CommentSyntax[] | undefined;
  /** The character that ends each statement, such as `;`. Without it none is missed. */
  readonly terminator?: string | undefined;
  /** Literals that only the language's own lexer can find, such as regular expressions. */
  readonly skip?: Iterable<TextSpan> | undefined;
  /** The most hints to give, 100 by default. */
  readonly limit?: number | undefined;
}

/** A likely syntax mistake. */
export interface SyntaxHint {
  readonly kind:
    | "unclosed-bracket"
    | "stray-bracket"
    | "mismatched-bracket"
    | "unclosed-string"
    | "unclosed-comment"
    | "missing-terminator";
  readonly message: string;
  /** The offending bracket, quote or comment mark, or the empty place of a missing terminator. */
  readonly span: TextSpan;
  /** The bracket that a mismatched one should have closed. */
  readonly opener?: TextSpan;
  /** The closer or terminator that is wanted. A stray bracket has none. */
  readonly expected?: string;
}
