import type { Clock } from "./measure.js";

/** One measured row, and whether it meets its target. */
export interface Row {
  readonly cells: readonly string[];
  readonly holds: boolean;
}

export interface Table {
  readonly title: string;
  readonly columns: readonly string[];
}

/** What a file in suites/ exports: rows by name, and the table that they belong to. */
export interface Suite {
  readonly table: Table;
  readonly rows: Readonly<Record<string, (clock: Clock) => Row>>;
}

export function formatNumber(value: number, digits = 3): string {
  return value.toLocaleString("en", { maximumSignificantDigits: digits });
}

export function formatTime(ms: number): string {
  if (ms < 1) return `${formatNumber(ms * 1000)} µs`;
  return ms < 1000 ? `${formatNumber(ms)} ms` : `${formatNumber(ms / 1000)} s`;
}

export function formatBytes(bytes: number): string {
  return bytes < 1e6 ? `${formatNumber(bytes / 1e3)} kB` : `${formatNumber(bytes / 1e6)} MB`;
}

/** Markdown, padded as Prettier would pad it. The last column is the target. */
export function formatTable({ title, columns }: Table, rows: readonly Row[]): string {
  const body = rows.map(({ cells, holds }) =>
    holds ? cells : cells.with(-1, `${cells.at(-1)}: **missed**`),
  );
  const widths = columns.map((_, at) =>
    Math.max(...[columns, ...body].map((cells) => cells[at]?.length ?? 0)),
  );
  const lines = [columns, widths.map((width) => "-".repeat(width)), ...body].map(
    (cells) => `| ${widths.map((width, at) => (cells[at] ?? "").padEnd(width)).join(" | ")} |`,
  );
  return [`### ${title}`, "", ...lines].join("\n");
}
