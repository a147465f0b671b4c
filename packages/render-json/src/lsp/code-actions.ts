import { chooseFix } from "@x/diag/internal";
import type { Sources } from "@x/source";
import type { LspRange } from "@x/span";
import { offeredFixes } from "../edits.js";
import { storable, type Diagnostics } from "../storable.js";
import { toLspDiagnostic } from "./diagnostics.js";
import type { LspCodeAction, LspCodeActionOptions } from "./types.js";
import { ClientView } from "./client-view.js";

/**
 * One quick fix for each fix that can be applied as it stands. A diagnostic's first safe fix is the
 * preferred one, which editors may apply without asking.
 */
export function toLspCodeActions(
  diagnostics: Diagnostics,
  sources?: Sources,
  options: LspCodeActionOptions = {},
): LspCodeAction[] {
  const client = new ClientView(sources, options);
  const { at } = options;
  // Asked for first, so that the edits spell the URI as the client did.
  const wanted = at && client.uriOf(at.textDocument.uri);
  const actions: LspCodeAction[] = [];

  for (const diagnostic of storable(diagnostics)) {
    if (!diagnostic.fixes) continue;
    const anchor = diagnostic.labels?.[0] ?? client.defaultAnchor;
    if (at && client.uriOf(anchor.file) !== wanted) continue;
    if (at && !touches(client.rangeOf(anchor), at.range)) continue;

    const offered = offeredFixes(diagnostic.fixes, client.lookup, client.unit);
    const preferred = chooseFix({ ...diagnostic, fixes: offered.map(({ fix }) => fix) }, {});
    const mended = toLspDiagnostic(diagnostic, client);
    for (const offer of offered) {
      const changes = new Map<string, { range: LspRange; newText: string }[]>();
      for (const { file, range, text } of offer.edits) {
        const uri = client.uriOf(file);
        const edits = changes.get(uri) ?? [];
        changes.set(uri, edits);
        edits.push({ range: client.toClient(range, file), newText: text });
      }
      actions.push({
        title: offer.fix.message || diagnostic.message,
        kind: "quickfix",
        diagnostics: [mended],
        isPreferred: offer.fix === preferred,
        edit: { changes: Object.fromEntries(changes) },
      });
    }
  }
  return actions;
}

/** Edges count: a cursor just after a misspelt name is still at it. */
function touches(a: LspRange, b: LspRange): boolean {
  const startsBy = ({ start }: LspRange, { end }: LspRange): boolean =>
    (start.line - end.line || start.character - end.character) <= 0;
  return startsBy(a, b) && startsBy(b, a);
}
