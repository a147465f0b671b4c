import type { Diagnostic } from "@x/diag";
import type { Settings } from "../options.js";
import { factsOf, readingOf } from "./details.js";
import { describeEdits, editSpots } from "./edits.js";
import { labelSpots, type Spot } from "./spots.js";
import { labelsLeftOut } from "./words.js";

/** One thing to say, not yet safe to print. An item without a title is a label. */
export interface Item {
  readonly title?: string | undefined;
  readonly text: string;
  readonly spot?: Spot | undefined;
}

/**
 * Everything in a diagnostic but its header and its causes, as a flat list, for the styles that
 * draw no frames. If it has labels, the first item is its anchor.
 */
export function outlineOf(
  diagnostic: Diagnostic,
  settings: Settings,
  describePlace?: (spot: Spot) => string,
): Item[] {
  const labelItems = (labels: Diagnostic["labels"]): Item[] => [
    ...labelSpots(labels, settings).map(({ spot, message }) => ({ spot, text: message ?? "" })),
    ...labelsLeftOut(labels, settings).map((text) => ({ title: "note", text })),
  ];
  const notes = (diagnostic.notes ?? []).flatMap(({ kind, message, labels }) => {
    const items = labelItems(labels);
    const [anchor] = items;
    return [
      { title: kind, text: message, spot: anchor?.spot },
      ...items.slice(anchor?.text ? 0 : 1),
    ];
  });
  const fixes = (diagnostic.fixes ?? []).map((fix) => {
    const edits = describeEdits(editSpots(fix, diagnostic, settings), settings, describePlace);
    return { title: "fix", text: [fix.message, ...edits].join("\n") };
  });
  return [
    ...labelItems(diagnostic.labels),
    ...factsOf(diagnostic, settings).map(([title, text]) => ({ title, text })),
    ...notes,
    ...fixes,
    ...readingOf(diagnostic, settings).map(([title, text]) => ({ title, text })),
  ];
}
