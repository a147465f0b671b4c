import { WriteStream } from "node:tty";

/** What a stream may know about the terminal behind it. `process.stdout` is one. */
export interface Terminal {
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
  getColorDepth?(): number;
}

/**
 * The colour and width that suit a stream. As in Node's `util.styleText`, `FORCE_COLOR` decides if
 * it is set; otherwise a terminal gets colour unless `NO_COLOR` or `TERM=dumb` says not to.
 */
export function detectOptions(stream: Terminal | NodeJS.WritableStream): {
  color: boolean;
  width: number;
} {
  const terminal = stream as Terminal;
  const isForced = process.env.FORCE_COLOR !== undefined;
  const depthFromEnvironment = (): number => WriteStream.prototype.getColorDepth();
  const color = isForced
    ? depthFromEnvironment() > 2
    : terminal.isTTY === true && (terminal.getColorDepth?.() ?? depthFromEnvironment()) > 2;
  // A terminal that was never given a size reports 0 columns.
  return { color, width: (terminal.isTTY && terminal.columns) || 140 };
}
