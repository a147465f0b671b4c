import type { Diagnostic, Fix } from "@x/diag";
import { editSource, resolvePlace } from "@x/source";
import { commentFormOf, type AnyDefinition } from "../../checker/definition.js";
import { partsOf } from "../../checker/parts.js";
import { isSyntaxError } from "../../checker/syntax.js";
import type { Checked } from "./workspace.js";

/**
 * The fix that writes a comment above a finding's line. It is tried first, since in a string that
 * spans lines, say, the same text would be no comment.
 */
export async function ignoreLine(
  diagnostic: Diagnostic,
  { inspection, recheck }: Checked,
  definition: AnyDefinition,
): Promise<Fix | undefined> {
  const { source } = inspection;
  const { code, labels: [anchor] = [] } = diagnostic;
  const form = commentFormOf(definition, source);
  const isSilenceable =
    code !== undefined && definition.catalogue.get(code) && !isSyntaxError(diagnostic);
  if (!form || !anchor || !isSilenceable) return undefined;

  const { line } = resolvePlace(anchor, source).range.start;
  const { start } = source.lineSpan(line);
  const comment = `${form[0]} ${definition.name}-ignore ${code} ${form[1]}`.trimEnd();
  const lineBreak = /\r\n?|\n/.exec(source.text)?.[0] ?? "\n";
  // In a quotation of Markdown, the comment needs the quotation's marks too.
  const isEmbedded = partsOf(definition, source).some(({ host }) => host);
  const margin = (isEmbedded ? /^[ \t>]*/ : /^[ \t]*/).exec(source.lineText(line))?.[0] ?? "";
  const edit = source.editAt({ start, end: start }, margin + comment + lineBreak);

  const after = await recheck(editSource(source, [{ ...edit.span, text: edit.text }]));
  const isSilenced = after.diagnostics.length < inspection.diagnostics.length;
  if (!isSilenced || after.unparsed > inspection.unparsed) return undefined;
  return { message: `ignore \`${code}\` on this line`, applicability: "unsafe", edits: [edit] };
}
