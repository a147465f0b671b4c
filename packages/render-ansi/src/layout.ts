import type { Diagnostic } from "@x/diag";
import type { Sources } from "@x/source";
import type { Part, Sink } from "./look/sink.js";
import type { Role } from "./look/theme.js";
import type { RenderOptions } from "./options.js";
import { drawerFor, toDiagnostics } from "./draw.js";

/** A run of a row that looks alike. Joined, a row's texts are the line without colour. */
export interface Piece {
  /** Safe to show: it has no escapes, no controls and no tabs. */
  readonly text: string;
  /** Absent for plain text. */
  readonly role?: Role;
  /** With the option `links`, the URL of a code or a place. Check its scheme before you use it. */
  readonly link?: string;
  /** In a frame's rows, `gutter` is the left edge and `code` is text from the file. */
  readonly part?: "gutter" | "code";
}

class PieceSink implements Sink {
  readonly rows: Piece[][] = [];

  get rowCount(): number {
    return this.rows.length;
  }

  row(): void {
    this.rows.push([]);
  }

  put(text: string, role?: Role, part?: Part, link?: string): void {
    if (text === "") return;
    const piece: { -readonly [Key in keyof Piece]: Piece[Key] } = { text };
    if (role) piece.role = role;
    if (link) piece.link = link;
    if (part) piece.part = part;
    this.rows.at(-1)?.push(piece);
  }
}

/**
 * What `render` draws, as one array of pieces for each row, for a back end other than a terminal.
 * It takes the same options. Pieces have their roles whether or not `color` is set.
 *
 * @example
 * const lines = layOut(diagnostics, source).map((row) => row.map((piece) => piece.text).join(""));
 */
export function layOut(
  diagnostics: Diagnostic | Iterable<Diagnostic>,
  sources?: Sources,
  options: RenderOptions = {},
): Piece[][] {
  const sink = new PieceSink();
  const draw = drawerFor(sink, sources, { ...options, color: true });
  for (const diagnostic of toDiagnostics(diagnostics)) draw(diagnostic);
  return sink.rows;
}
