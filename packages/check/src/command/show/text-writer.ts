import { render, renderLog, renderSummary, type Style } from "@x/render-ansi";
import { highlight } from "@x/render-ansi/highlight";
import { detectOptions } from "@x/render-ansi/node";
import { stripEscapes } from "@x/source/internal";
import { fileLinks } from "./file-links.js";
import { namingFor } from "./from-base.js";
import { touchesSecret } from "./secret-files.js";
import {
  tellOmitted,
  type ShownFinding,
  type ShownLog,
  type Writer,
  type WriterSetup,
} from "./writer.js";

/** Writes one of the styles of text, with the log's other lines in their places. */
export function textWriter(style: Style, { options, project, output, tool }: WriterSetup): Writer {
  const detected = detectOptions(output.stream);
  const { rename, lookup } = namingFor(project, style === "github");
  const { unicode, context, fixes, max = Infinity } = options;
  const color = options.color ?? detected.color;
  const look = {
    style,
    color,
    unicode,
    context,
    fixes,
    highlight,
    links: options.links && fileLinks(project.root),
    width: options.width ?? detected.width,
  };
  // The other two are read by programs, a line at a time.
  const isForPeople = style !== "short" && style !== "github";
  let count = 0;
  let last: "blank" | "log" | "open" | "diagnostic" = "blank";

  const logOf = ({ text, continues, isOpen }: ShownLog): string => {
    const line = renderLog(text, { color });
    const isBlank = stripEscapes(line) === "";
    if (continues && isBlank && last !== "open") return "";
    const needsBreak =
      last === "open" ? !continues : isForPeople && last === "diagnostic" && !isBlank;
    const written = `${needsBreak ? "\n" : ""}${line}${isOpen ? "" : "\n"}`;
    last = isOpen ? "open" : isBlank && !continues ? "blank" : "log";
    return written;
  };

  const findingOf = (entry: ShownFinding): string => {
    // The line before a diagnostic often introduces it, as gcc's "In function" does.
    const gap = last === "open" || (isForPeople && last === "diagnostic") ? "\n" : "";
    last = "diagnostic";
    const mayWiden = isForPeople && context === undefined;
    const hasContext = mayWiden && !!entry.context && !touchesSecret(entry.diagnostic);
    const ownLook = hasContext ? { ...look, context: entry.context } : look;
    const diagnostic = rename(entry.diagnostic);
    const drawn = render(diagnostic, lookup, ownLook);
    const rest = entry.restOf?.(drawn, hasContext);
    if (!rest) return `${gap}${drawn}\n`;

    if (style === "short") {
      // Programs rely on one line for each finding.
      const words = [...rest.words, ...rest.lines].map((line) => renderLog(line).trim());
      return `${gap}${[drawn, ...words].join(" ")}\n`;
    }

    const isNoted = rest.words.length > 0;
    const note = { kind: "note", message: rest.words.join(" ") } as const;
    const notes = [...(diagnostic.notes ?? []), note];
    const whole = isNoted ? render({ ...diagnostic, notes }, lookup, ownLook) : drawn;
    return `${gap}${[whole, ...rest.lines.map((line) => renderLog(line))].join("\n")}\n`;
  };

  return {
    isLive: true,
    showsLogs: !options.onlyDiagnostics,
    showsColors: color && !options.onlyDiagnostics,

    async write(entry) {
      if (entry.kind === "log") await output.write(logOf(entry));
      else if (++count <= max) await output.write(findingOf(entry));
    },

    async end(counts, closing = []) {
      const omitted = Math.max(count - max, 0);
      if (!isForPeople) {
        tellOmitted(omitted, tool);
        return;
      }
      const summary = [
        renderSummary(counts, { omitted, color }),
        ...closing.map((line) => renderLog(line)),
      ]
        .filter(Boolean)
        .join("\n");
      if (summary !== "") await output.write(`${last === "blank" ? "" : "\n"}${summary}\n`);
    },
  };
}
