import { WriteStream } from "node:tty";

/** What a stream may know about the terminal behind it. `process.stdout` is one. */
export interface Terminal {
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
  getColorDepth?(environment?: object): number;
}

/**
 * The colour and width that suit a stream. As in Node's `util.styleText`, `FORCE_COLOR` decides if
 * it has a value; otherwise a terminal gets colour unless `TERM` is `dumb` or `NO_COLOR` has a value.
 */
export function detectOptions(stream: Terminal | NodeJS.WritableStream): {
  color: boolean;
  width: number;
} {
  const terminal = stream as Terminal;
  const environment = { ...process.env };
  // Node takes an empty NO_COLOR or FORCE_COLOR as set, against those conventions' own rules.
  if (environment.FORCE_COLOR === "") delete environment.FORCE_COLOR;
  if (environment.NO_COLOR === "") delete environment.NO_COLOR;
  const isForced = environment.FORCE_COLOR !== undefined;
  const ownDepth = isForced ? undefined : terminal.getColorDepth?.(environment);
  const depth = (): number => ownDepth ?? WriteStream.prototype.getColorDepth(environment);
  const color = (isForced || terminal.isTTY === true) && depth() > 2;
  // A terminal that was never given a size reports 0 columns.
  return { color, width: (terminal.isTTY && terminal.columns) || 140 };
}
