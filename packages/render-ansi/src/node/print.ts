import { countBySeverity, limitDiagnostics, type Diagnostic } from "@x/diag";
import { toFileUri, type Sources } from "@x/source";
import type { FileLink } from "../content/context.js";
import { drawerFor, toDiagnostics } from "../draw.js";
import type { RenderOptions } from "../options.js";
import { LinkPainter } from "../paint/painter.js";
import { renderSummary } from "../render-summary.js";
import { styleNamed } from "../styles/styles.js";
import { detectOptions } from "./detect-options.js";

/** Where and how `print` writes. `color` and `width` follow the stream unless they are given. */
export interface PrintOptions extends RenderOptions {
  /** Default: `process.stderr`. */
  readonly stream?: NodeJS.WritableStream | undefined;
  /** The most diagnostics to show. The most severe are kept. Default: all. */
  readonly max?: number | undefined;
  /** Whether to close with the counts. Default: only if `max` left some out. */
  readonly summary?: boolean | undefined;
}

const linkFromCwd: FileLink = (file) =>
  file.startsWith("file:/") ? file : toFileUri(file, { root: process.cwd() });

/** The options, with the colour and the width that suit a stream where they are not given. */
export function optionsFor(stream: NodeJS.WritableStream, options: RenderOptions): RenderOptions {
  const detected = detectOptions(stream);
  const { color = detected.color, width = detected.width, links } = options;
  return { ...options, color, width, links: links === true ? linkFromCwd : links };
}

/** Resolves when the stream has taken the text, with `false` if its reader has gone. */
function write(stream: NodeJS.WritableStream, text: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    stream.write(text, (error: NodeJS.ErrnoException | null | undefined) => {
      // The stream emits the same error next, which would end the process if nothing listened.
      if (error) stream.once("error", () => undefined);
      if (!error || error.code === "EPIPE") resolve(!error);
      else reject(error);
    });
  });
}

// Large enough to keep writes few, and small enough to keep memory flat.
const CHUNK_LENGTH = 16_384;

/**
 * Writes diagnostics to a stream as it draws them, so that no whole report is held as one string.
 * A closed pipe ends it quietly.
 *
 * @example
 * await print(collector.all(), source, { summary: true });
 */
export async function print(
  diagnostics: Diagnostic | Iterable<Diagnostic>,
  sources?: Sources,
  options: PrintOptions = {},
): Promise<void> {
  const { stream = process.stderr } = options;
  const drawing = optionsFor(stream, options);
  const painter = new LinkPainter(drawing);
  const draw = drawerFor(painter, sources, drawing);
  const all = [...toDiagnostics(diagnostics)];
  const { diagnostics: shown, omitted } = limitDiagnostics(all, options.max);

  for (const diagnostic of shown) {
    draw(diagnostic);
    if (painter.text.length < CHUNK_LENGTH) continue;
    if (!(await write(stream, painter.take()))) return;
  }
  if (all.length > 0 && (options.summary ?? omitted > 0)) {
    if (shown.length > 0 && styleNamed(options.style).isSpaced) painter.row();
    painter.row();
    painter.text += renderSummary(countBySeverity(all), { ...drawing, omitted });
  }
  if (painter.rowCount > 0) await write(stream, `${painter.text}\n`);
}
