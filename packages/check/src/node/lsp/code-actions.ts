import type { Diagnostic, Fix } from "@x/diag";
import { toLspCodeActions, type LspCodeAction } from "@x/render-json";
import { resolvePlace, type Source } from "@x/source";
import type { CodeAction, CodeActionParams } from "vscode-languageserver";
import { mend } from "../../checker/mend.js";
import { ignoreLine } from "./ignore-line.js";
import { viewOf } from "./view.js";
import type { Checked, Workspace } from "./workspace.js";

/** Each offer to ignore a line costs a check of the document, and a selection may hold thousands. */
const MAX_IGNORES = 8;

/** The kind of the action that applies every safe fix, which editors can run on saving. */
export function fixAllKind(name: string): string {
  return `source.fixAll.${name}`;
}

/** The quick fixes at a place, then the offers to ignore its line, then "fix all". */
export async function codeActions(
  request: CodeActionParams,
  checked: Checked,
  workspace: Workspace,
): Promise<CodeAction[]> {
  const { definition } = workspace;
  const { only } = request.context;
  const isWanted = (kind: string): boolean =>
    !only?.length || only.some((each) => kind === each || kind.startsWith(`${each}.`));
  const { diagnostics, lookup, options } = viewOf(checked.inspection, workspace);
  const actionsOf = (some: readonly Diagnostic[], at = request): LspCodeAction[] =>
    toLspCodeActions(some, lookup, { ...options, at });
  const { source } = checked.inspection;

  const actions: CodeAction[] = [];
  if (isWanted("quickfix")) {
    actions.push(...actionsOf(diagnostics));
    const here = diagnostics.filter((each) => isAt(request, each, source)).slice(0, MAX_IGNORES);
    const offered = new Set<string>();
    for (const diagnostic of here) {
      const fix = await ignoreLine(diagnostic, checked, definition);
      if (!fix || offered.has(JSON.stringify(fix))) continue;
      offered.add(JSON.stringify(fix));
      actions.push(...actionsOf([{ ...diagnostic, fixes: [fix] }]));
    }
  }

  const kind = fixAllKind(definition.name);
  const fix = isWanted(kind) ? await fixAll(checked, definition.name) : undefined;
  if (fix) {
    const top = { line: 0, character: 0 };
    const carrier: Diagnostic = {
      severity: "hint",
      message: "",
      labels: [{ file: source.name }],
      fixes: [fix],
    };
    const [action] = actionsOf([carrier], { ...request, range: { start: top, end: top } });
    if (action) actions.push({ title: action.title, kind, edit: action.edit });
  }
  return actions;
}

/** By lines, as the comment silences a whole one. */
function isAt(
  { range }: CodeActionParams,
  { labels: [anchor] = [] }: Diagnostic,
  source: Source,
): boolean {
  if (!anchor) return false;
  const { start, end } = resolvePlace(anchor, source).range;
  return start.line - 1 <= range.end.line && range.start.line <= end.line - 1;
}

async function fixAll({ inspection, recheck }: Checked, name: string): Promise<Fix | undefined> {
  // With broken settings, it would apply the fixes of rules that were turned off.
  if (inspection.failures.length > 0) return undefined;
  const { result } = await mend(inspection, { unsafe: false, recheck });
  const [file] = result.files;
  const edits = file?.edits.map((edit) =>
    file.source.editAt({ start: edit.start, end: edit.end }, edit.text),
  );
  return edits && { message: `apply all safe fixes of ${name}`, applicability: "safe", edits };
}
