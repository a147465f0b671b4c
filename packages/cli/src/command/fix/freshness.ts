import type { ProjectFiles } from "@x/check/internal-node";
import { resolveFix, type Fix } from "@x/diag";
import type { Source } from "@x/source";
import type { Edit } from "@x/span";
import type { Evidence } from "@x/reports/internal";

/** What one report shows about a file. */
interface Findings {
  differs: boolean;
  isWhole: boolean;
  /** The lines that it quotes, and that are still the same. */
  readonly lines: Set<number>;
  /** Those that it draws, which shows all but their blanks. */
  readonly drawnLines: Set<number>;
}

/** Decides whether files are still what one report's tool saw. */
export class Freshness {
  /** Whether the report has a date. A file that is no newer has had none of its fixes from us. */
  readonly isDated: boolean;
  readonly #files = new Map<string, Findings>();
  readonly #project: ProjectFiles;
  readonly #savedAt: bigint;

  constructor(project: ProjectFiles, savedAt: bigint | undefined) {
    this.#project = project;
    this.isDated = savedAt !== undefined;
    // A tool at the other end of a pipe started when we did.
    this.#savedAt = savedAt ?? BigInt(Math.ceil(performance.timeOrigin)) * 1_000_000n;
  }

  /** Takes note of a hash or a quote. */
  add({ file, matches, proves, line }: Evidence): void {
    let findings = this.#files.get(file);
    if (!findings)
      this.#files.set(
        file,
        (findings = { differs: false, isWhole: false, lines: new Set(), drawnLines: new Set() }),
      );
    if (!matches) findings.differs = true;
    else if (proves === "file") findings.isWhole = true;
    else if (proves === "line" && line !== undefined) findings.lines.add(line);
    else if (line !== undefined) findings.drawnLines.add(line);
  }

  /** Why a fix must not touch one of its files, if there is a reason. */
  objection(fix: Fix, name: string): string | undefined {
    const findings = this.#files.get(name);
    if (findings?.differs) return "it has changed since the report";
    const file = this.#project.open(name);
    const isNewer = typeof file === "object" && file.stats.mtimeNs > this.#savedAt;
    if (!isNewer || this.vouchesFor(fix, name)) return undefined;
    return "it is newer than the report, so it may have changed since";
  }

  /** Whether the report has the text of a file, or its hash, and it is the same. */
  knowsWhole(name: string): boolean {
    return this.#files.get(name)?.isWhole ?? false;
  }

  /** Quoted lines vouch for a fix only if having applied it would have changed one of them. */
  vouchesFor(fix: Fix, name: string, trustsDrawings = false): boolean {
    const findings = this.#files.get(name);
    if (!findings || findings.isWhole) return findings !== undefined;
    const resolved = resolveFix(fix, this.#project.lookup);
    const part = resolved.ok
      ? resolved.files.find(({ source }) => source.name === name)
      : undefined;
    if (!part) return false;
    return part.edits.some((edit) => {
      const line = part.source.lineAt(edit.start);
      const isDrawn = trustsDrawings && findings.drawnLines.has(line) && edit.text.trim() !== "";
      return (isDrawn || findings.lines.has(line)) && changesLine(part.source, line, edit);
    });
  }
}

function changesLine(source: Source, line: number, { start, end, text }: Edit): boolean {
  const rest = source.text.slice(end, source.lineSpan(source.lineAt(end)).end);
  const [after] = (text + rest).split(/[\r\n]/, 1);
  return after !== source.text.slice(start, source.lineSpan(line).end);
}
