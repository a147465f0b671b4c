import { resolveFix, type Fix } from "@x/diag";
import type { Source } from "@x/source";
import type { Edit } from "@x/span";
import type { Evidence } from "@x/reports/internal";
import type { Workspace } from "../workspace.js";

/** What one report shows about a file. */
interface Findings {
  differs: boolean;
  isWhole: boolean;
  /** The lines that it quotes exactly, and that are still the same. */
  readonly lines: Set<number>;
}

/** Decides whether files are still what one report's tool saw. */
export class Freshness {
  readonly #files = new Map<string, Findings>();
  readonly #workspace: Workspace;
  readonly #savedAt: bigint | undefined;

  constructor(workspace: Workspace, savedAt: bigint | undefined) {
    this.#workspace = workspace;
    this.#savedAt = savedAt;
  }

  /** Takes note of a hash or a quote. */
  add({ file, matches, proves, line }: Evidence): void {
    let findings = this.#files.get(file);
    if (!findings)
      this.#files.set(file, (findings = { differs: false, isWhole: false, lines: new Set() }));
    if (!matches) findings.differs = true;
    else if (proves === "file") findings.isWhole = true;
    else if (proves === "line" && line !== undefined) findings.lines.add(line);
  }

  /** Why a fix must not touch one of its files, if there is a reason. */
  objection(fix: Fix, name: string): string | undefined {
    const findings = this.#files.get(name);
    if (findings?.differs) return "it has changed since the report";
    const file = this.#workspace.open(name);
    const isNewer =
      typeof file === "object" && this.#savedAt !== undefined && file.stats.mtimeNs > this.#savedAt;
    if (!isNewer || findings?.isWhole) return undefined;

    // Quoted lines vouch for a fix only if having applied it would have changed one of them.
    const resolved = resolveFix(fix, this.#workspace.lookup);
    const part = resolved.ok
      ? resolved.files.find(({ source }) => source.name === name)
      : undefined;
    const isVouchedFor = part?.edits.some((edit) => {
      const line = part.source.lineAt(edit.start);
      return findings?.lines.has(line) && changesLine(part.source, line, edit);
    });
    return isVouchedFor ? undefined : "it is newer than the report, so it may have changed since";
  }
}

function changesLine(source: Source, line: number, { start, end, text }: Edit): boolean {
  const rest = source.text.slice(end, source.lineSpan(source.lineAt(end)).end);
  const [after] = (text + rest).split(/[\r\n]/, 1);
  return after !== source.text.slice(start, source.lineSpan(line).end);
}
