import type { CodeInfo } from "./code.js";

/**
 * A Markdown reference with a table of the codes and a section for each. A section's heading is its
 * bare code, so `#e0001` is a stable link. Explanations and help are taken to be Markdown already.
 */
export function formatCatalogue(
  catalogue: { list(): readonly CodeInfo[] },
  options: { readonly title?: string | undefined } = {},
): string {
  const codes = catalogue.list();
  const table = ["| Code | Title | Severity | Phase |", "| --- | --- | --- | --- |"];
  for (const { code, title, severity, phase = "" } of codes) {
    const cells = [`[${code}](#${toAnchor(code)})`, title, severity, phase];
    table.push(`| ${cells.map(toCell).join(" | ")} |`);
  }
  const heading = `# ${options.title ?? "Diagnostic codes"}`;
  return `${[heading, table.join("\n"), ...codes.flatMap(toSection)].join("\n\n")}\n`;
}

function toSection(info: CodeInfo): string[] {
  const { code, title, severity, phase, category, explanation, help, url } = info;
  const facts = [severity, phase && `phase: ${phase}`, category && `category: ${category}`];
  return [
    `## ${code}`,
    `**${title}** (${facts.filter(Boolean).join("; ")})`,
    explanation,
    help && `Help: ${help}`,
    url && `See <${url}>.`,
  ].filter((paragraph): paragraph is string => Boolean(paragraph));
}

function toCell(text: string): string {
  return text.replaceAll("|", "\\|").replace(/\r\n?|\n/g, " ");
}

/** The anchor that GitHub gives a heading. */
function toAnchor(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}
