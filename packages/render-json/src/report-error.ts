/** A report that cannot be read. The message names the cause and the place. */
export class ReportError extends Error {
  override readonly name = "ReportError";
  /** The bad field, such as `diagnostics[2].labels[0].span.end`. */
  readonly path: string | undefined;
  /** The line of the report, where it is known. */
  readonly line: number | undefined;

  constructor(
    reason: string,
    place: { readonly path?: string | undefined; readonly line?: number | undefined } = {},
  ) {
    const { path, line } = place;
    super(`${line === undefined ? "" : `line ${line}: `}${path ? `${path}: ` : ""}${reason}`);
    this.path = path;
    this.line = line;
  }
}
