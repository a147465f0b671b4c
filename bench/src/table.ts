import type { Clock } from "./measure.js";

/** What a figure is held to. */
export interface Bar {
  /** What we aim for. A miss is shown, and fails nothing. */
  readonly goal?: number | undefined;
  /** What holds with a margin, also on a busy machine. It decides the exit code. */
  readonly floor: number;
}

/** One measured row. Its last two cells are its goal and its floor. */
export interface Row {
  readonly cells: readonly string[];
  readonly reachesGoal: boolean;
  readonly holdsFloor: boolean;
}

/** A row of `cells`, closed with its bar. `meets` tells whether the figure is as good as a number. */
export function judged(
  cells: readonly string[],
  { goal, floor }: Bar,
  meets: (wanted: number) => boolean,
  format: (wanted: number) => string,
): Row {
  return {
    cells: [...cells, goal === undefined ? "none" : format(goal), format(floor)],
    reachesGoal: goal === undefined || meets(goal),
    holdsFloor: meets(floor),
  };
}

export interface Table {
  readonly title: string;
  /** Without the goal and the floor, which every table ends with. */
  readonly columns: readonly string[];
}

/** What a file in suites/ exports: rows by name, and the table that they belong to. */
export interface Suite {
  readonly table: Table;
  /** Each runs in a process of its own. Rows that must share one are given together. */
  readonly rows: Readonly<Record<string, (clock: Clock) => Row | readonly Row[]>>;
}

export function formatNumber(value: number, digits = 3): string {
  return value.toLocaleString("en", { maximumSignificantDigits: digits });
}

export function formatRatio(ratio: number): string {
  return `${formatNumber(ratio, 2)}x`;
}

export function formatTime(ms: number): string {
  if (ms < 1) return `${formatNumber(ms * 1000)} µs`;
  return ms < 1000 ? `${formatNumber(ms)} ms` : `${formatNumber(ms / 1000)} s`;
}

export function formatBytes(bytes: number): string {
  return bytes < 1e6 ? `${formatNumber(bytes / 1e3)} kB` : `${formatNumber(bytes / 1e6)} MB`;
}

/** Markdown, padded as Prettier would pad it. */
export function formatTable({ title, columns: own }: Table, rows: readonly Row[]): string {
  const columns = [...own, "Goal", "Floor"];
  const body = rows.map(({ cells, reachesGoal, holdsFloor }) =>
    cells
      .with(-2, `${cells.at(-2)}${reachesGoal ? "" : ": missed"}`)
      .with(-1, `${cells.at(-1)}${holdsFloor ? "" : ": **broken**"}`),
  );
  const widths = columns.map((_, at) =>
    Math.max(...[columns, ...body].map((cells) => cells[at]?.length ?? 0)),
  );
  const lines = [columns, widths.map((width) => "-".repeat(width)), ...body].map(
    (cells) => `| ${widths.map((width, at) => (cells[at] ?? "").padEnd(width)).join(" | ")} |`,
  );
  return [`### ${title}`, "", ...lines].join("\n");
}
