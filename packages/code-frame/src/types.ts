/** What to mark. Lines and columns count from 1, columns in UTF-16 units. The end is not included. */
export interface SourceLocation {
  start: { line: number; column?: number | undefined };
  end?: { line: number; column?: number | undefined } | undefined;
}

/** The options of `@babel/code-frame` 7. */
export interface BabelCodeFrameOptions {
  /** Colours the frame, and its code as JavaScript, where standard output takes colour. */
  highlightCode?: boolean | undefined;
  /** Colours them anywhere. */
  forceColor?: boolean | undefined;
  /** The lines shown before the first marked line. Default: 2. */
  linesAbove?: number | undefined;
  /** The lines shown after the last. Default: 3. */
  linesBelow?: number | undefined;
  /** Stands beside the last carets, or above the frame if the location has no column. */
  message?: string | undefined;
  /** The number of the text's first line, where it is part of a longer file. Default: 1. */
  startLine?: number | undefined;
}
