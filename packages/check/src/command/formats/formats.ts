import type { Diagnostic } from "@x/diag";
import { highlight } from "@x/render-ansi/highlight";
import { renderHtml } from "@x/render-html";
import {
  formatGitLab,
  formatJson,
  formatJsonLines,
  formatLsp,
  formatRdjson,
  formatSarif,
} from "@x/render-json";
import type { Lookup } from "@x/source";
import type { Tool } from "../io/tool.js";
import { formatMarkdown } from "./markdown.js";
import type { FormatName } from "./names.js";

/** What a format may need besides the findings. */
export interface FormatOptions {
  readonly tool: Tool;
  readonly root: string;
  readonly details: boolean;
  readonly max?: number | undefined;
  readonly context: number | undefined;
  readonly width: number | undefined;
  readonly fixes: "diff" | "compact" | undefined;
}

/** How a format is written. */
interface DataFormat {
  readonly write: (
    diagnostics: readonly Diagnostic[],
    lookup: Lookup,
    options: FormatOptions,
  ) => string;
  /** Whether it applies `--max` itself, so that it can count what it leaves out. */
  readonly takesMax?: boolean;
  /** Whether each finding can be written as it comes. */
  readonly isLive?: boolean;
  /** Whether its readers take paths from the top of the repository. */
  readonly isFromBase?: boolean;
  /** Whether it draws lines around each label without being asked. */
  readonly hasContext?: boolean;
}

/** With its source lines, a report can be drawn elsewhere, and serve as a baseline after edits. */
const NATIVE = { excerpts: true };

export const DATA_FORMATS: Readonly<Record<FormatName, DataFormat>> = {
  json: { write: (all, lookup) => formatJson(all, lookup, NATIVE) },
  jsonl: { write: (all, lookup) => formatJsonLines(all, lookup, NATIVE), isLive: true },
  sarif: {
    write: (all, lookup, { root, details, tool }) =>
      formatSarif(all, lookup, { root, details, tool }),
    isFromBase: true,
  },
  lsp: { write: (all, lookup, { root }) => formatLsp(all, lookup, { root }) },
  gitlab: {
    write: (all, lookup, { root }) => formatGitLab(all, lookup, { root }),
    isFromBase: true,
  },
  rdjson: { write: (all, lookup, { root }) => formatRdjson(all, lookup, { root }) },
  markdown: { write: formatMarkdown, takesMax: true, isFromBase: true },
  html: {
    write: (all, lookup, { context = 2, width = 120, fixes = "compact" }) =>
      renderHtml(all, lookup, { page: true, highlight, context, width, fixes }),
    hasContext: true,
  },
};
