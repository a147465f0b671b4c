import { countBySeverity, limitDiagnostics, type Diagnostic } from "@x/diag";
import { toFileUri, type Sources } from "@x/source";
import type { FileLink, RenderOptions } from "../options.js";
import { renderSummary } from "../render-summary.js";
import { asIterable, rendererFor } from "../render.js";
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
 */
export async function print(
  diagnostics: Diagnostic | Iterable<Diagnostic>,
  sources?: Sources,
  options: PrintOptions = {},
): Promise<void> {
  const { stream = process.stderr, links, theme } = options;
  const detected = detectOptions(stream);
  const { color = detected.color, width = detected.width } = options;
  const { draw, separator } = rendererFor(sources, {
    ...options,
    color,
    width,
    links: links === true ? linkFromCwd : links,
  });
  const all = [...asIterable(diagnostics)];
  const { diagnostics: shown, omitted } = limitDiagnostics(all, options.max);

  let chunk = "";
  let gap = "";
  for (const diagnostic of shown) {
    chunk += `${gap}${draw(diagnostic)}\n`;
    gap = separator.slice(1);
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!(await write(stream, chunk))) return;
    chunk = "";
  }
  if (all.length > 0 && (options.summary ?? omitted > 0)) {
    chunk += `${gap}${renderSummary(countBySeverity(all), { color, theme, omitted })}\n`;
  }
  if (chunk) await write(stream, chunk);
}
