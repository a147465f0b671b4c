import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface RustcSpan {
  readonly file_name: string;
  readonly byte_start: number;
  readonly byte_end: number;
  readonly line_start: number;
  readonly line_end: number;
  readonly column_start: number;
  readonly is_primary: boolean;
  readonly label: string | null;
  readonly suggested_replacement: string | null;
  readonly expansion: object | null;
}

export interface RustcDiagnostic {
  readonly level: string;
  readonly message: string;
  readonly code: { readonly code: string } | null;
  readonly spans: readonly RustcSpan[];
  readonly children: readonly RustcDiagnostic[];
  readonly rendered: string | null;
}

/** Checks a crate and gives the diagnostics that have a place, without fields that nothing reads. */
export function runRustc(folder: string, args: readonly string[]): RustcDiagnostic[] {
  const out = mkdtempSync(join(tmpdir(), "rustc-"));
  const flags = ["--error-format=json", "--crate-type=lib", "--emit=metadata", "--out-dir", out];
  const { stderr, error } = spawnSync("rustc", [...flags, ...args], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  rmSync(out, { recursive: true });
  if (error) throw error;
  const unread = ["$message_type", "explanation", "text", "column_end", "suggestion_applicability"];
  const prune = (key: string, value: unknown): unknown =>
    unread.includes(key) ? undefined : value;
  return stderr
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line) => JSON.parse(line, prune) as RustcDiagnostic)
    .filter(({ spans }) => spans.length > 0);
}
