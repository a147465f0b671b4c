import type { Diagnostic, Fix, Label, Note } from "@x/diag";
import type { Lookup } from "@x/source";
import type { Span } from "@x/span";
import { render } from "../../src/index.js";
import type { RustcDiagnostic, RustcSpan } from "./run.js";

export interface Comparison {
  readonly group: "one label" | "several labels" | "multi-line labels";
  readonly ours: string;
  /** Ours with `fixes: "compact"`. */
  readonly compact: string;
  /** rustc shows the fix as a label, so its frame has more than the spans. */
  readonly hasInlineFix: boolean;
  readonly theirs: string;
}

function labelOf(span: RustcSpan, lookup: Lookup): Label & { span: Span } {
  const offset = (byte: number): number => lookup(span.file_name)?.fromByteOffset(byte) ?? 0;
  return {
    file: span.file_name,
    span: { start: offset(span.byte_start), end: offset(span.byte_end) },
    message: span.label ?? undefined,
    primary: span.is_primary,
  };
}

function labelsOf({ spans }: RustcDiagnostic, lookup: Lookup): Label[] {
  const [anchor] = spans
    .filter((span) => span.is_primary)
    .sort((a, b) => a.byte_start - b.byte_start);
  const ordered = anchor ? [anchor, ...spans.filter((span) => span !== anchor)] : spans;
  return ordered.map((span) => labelOf(span, lookup));
}

function toDiagnostic(rustc: RustcDiagnostic, lookup: Lookup): Diagnostic {
  const notes: Note[] = [];
  const fixes: Fix[] = [];
  for (const child of rustc.children) {
    const { level, message, spans } = child;
    if (spans.some((span) => span.suggested_replacement !== null)) {
      const edits = spans.map((span) => {
        const { file, span: offsets } = labelOf(span, lookup);
        return { file, span: offsets, text: span.suggested_replacement ?? "" };
      });
      // The JSON does not tell the parts of one fix from alternatives, but parts never share a start.
      const areAlternatives = new Set(edits.map(({ span }) => span.start)).size === 1;
      for (const group of areAlternatives ? edits.map((edit) => [edit]) : [edits]) {
        fixes.push({ message, applicability: "unsafe", edits: group });
      }
    } else {
      notes.push({
        kind: level === "help" ? level : "note",
        message: level === "warning" ? `warning: ${message}` : message,
        labels: labelsOf(child, lookup),
      });
    }
  }
  return {
    severity: rustc.level === "warning" ? "warning" : "error",
    // rustc keeps a lint's name out of its header.
    code: /^E\d+$/.exec(rustc.code?.code ?? "")?.[0],
    message: rustc.message,
    labels: labelsOf(rustc, lookup),
    notes,
    fixes,
  };
}

/** The header and the frames under it, without the notes and fixes that follow. */
export function mainFrame(text: string): string {
  return text.split(/\n +\|\n(?: += |note|help|warning)/, 1)[0] ?? "";
}

/**
 * Our text beside rustc's, or nothing where the main frame holds what the spans do not tell or what
 * we draw otherwise on purpose: a macro expansion, a tab or a trimmed line.
 */
export function compare(rustc: RustcDiagnostic, lookup: Lookup): Comparison | undefined {
  const { spans } = rustc;
  const theirs = rustc.rendered?.trimEnd() ?? "";
  const frame = mainFrame(theirs);
  const lines = Array.from(frame.matchAll(/^ *(\d+) \|(.*)$/gm));
  const isUnfit = (span: RustcSpan): boolean => {
    const source = lookup(span.file_name);
    const hasTab = lines.some(([, line]) => source?.lineText(Number(line)).includes("\t"));
    return !source || span.expansion !== null || hasTab;
  };
  const isTrimmed = lines.some(([, line, drawn = ""]) =>
    spans.every((span) => !drawn.endsWith(lookup(span.file_name)?.lineText(Number(line)) ?? "")),
  );
  if (spans.some(isUnfit) || isTrimmed) return undefined;
  const isMultiLine = spans.some((span) => span.line_start !== span.line_end);
  return {
    group: isMultiLine ? "multi-line labels" : spans.length > 1 ? "several labels" : "one label",
    ours: render(toDiagnostic(rustc, lookup), lookup),
    compact: render(toDiagnostic(rustc, lookup), lookup, { fixes: "compact" }),
    hasInlineFix: /^ +\|.*[ _|]help: /m.test(frame),
    theirs,
  };
}
