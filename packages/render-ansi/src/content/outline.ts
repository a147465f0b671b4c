import type { Diagnostic } from "@x/diag";
import type { Located } from "@x/diag/internal";
import type { RenderContext } from "./context.js";
import { factsOf, readingOf } from "./details.js";
import { describeEdits, locateEdits } from "./edits.js";
import { locateLabels } from "./labels.js";
import { labelsLeftOut } from "./words.js";

/** One thing to say, not yet safe to print. An item without a title is a label. */
export interface Item {
  readonly title?: string | undefined;
  readonly text: string;
  readonly place?: Located | undefined;
}

/**
 * Everything in a diagnostic but its header and its causes, as a flat list, for the styles that
 * draw no frames. If it has labels, the first item is its anchor.
 */
export function outlineOf(
  diagnostic: Diagnostic,
  context: RenderContext,
  describePlace?: (place: Located) => string,
): Item[] {
  const labelItems = (labels: Diagnostic["labels"]): Item[] => [
    ...locateLabels(labels, context).map(({ place, message }) => ({ place, text: message ?? "" })),
    ...labelsLeftOut(labels, context).map((text) => ({ title: "note", text })),
  ];
  const notes = (diagnostic.notes ?? []).flatMap(({ kind, message, labels }) => {
    const items = labelItems(labels);
    const [anchor] = items;
    return [
      { title: kind, text: message, place: anchor?.place },
      ...items.slice(anchor?.text ? 0 : 1),
    ];
  });
  const fixes = (diagnostic.fixes ?? []).map((fix) => {
    const edits = describeEdits(locateEdits(fix, diagnostic, context), context, describePlace);
    return { title: "fix", text: [fix.message, ...edits].join("\n") };
  });
  return [
    ...labelItems(diagnostic.labels),
    ...factsOf(diagnostic, context).map(([title, text]) => ({ title, text })),
    ...notes,
    ...fixes,
    ...readingOf(diagnostic, context).map(([title, text]) => ({ title, text })),
  ];
}
