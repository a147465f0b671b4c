import { render, renderLog, renderSummary, type Style } from "@x/render-ansi";
import { highlight } from "@x/render-ansi/highlight";
import { detectOptions } from "@x/render-ansi/node";
import { fileLinks } from "./file-links.js";
import { namingFor } from "./from-base.js";
import { tellOmitted, type Writer, type WriterSetup } from "./writer.js";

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
  let last: "blank" | "log" | "diagnostic" = "blank";

  return {
    isLive: true,
    showsLogs: !options.onlyDiagnostics,

    async write(entry) {
      if (entry.kind === "log") {
        const line = renderLog(entry.text);
        const gap = isForPeople && last === "diagnostic" && line !== "" ? "\n" : "";
        last = line === "" ? "blank" : "log";
        await output.write(`${gap}${line}\n`);
      } else if (++count <= max) {
        // The line before a diagnostic often introduces it, as gcc's "In function" does.
        const gap = isForPeople && last === "diagnostic" ? "\n" : "";
        last = "diagnostic";
        await output.write(`${gap}${render(rename(entry.diagnostic), lookup, look)}\n`);
      }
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
