// An error inside a system header or a library is of no use there. It is shown at the user's own
// line that led to it, and the library's place becomes its second label.
import type { Diagnostic, Label, Note } from "@x/diag";
import type { Lookup } from "@x/source";
import { compact } from "../core/compact.js";
import { isInstalled } from "./names.js";

/** The notes that say how the compiler came to a place, unlike those about other candidates. */
const LEADS_HERE = /required (?:from|by)|requested here|in (?:expansion|instantiation)|inlined/i;

/** Whether a label is on a line of the user's own. */
export function isOwnLine({ file, range }: Label, lookup: Lookup): boolean {
  const isAbsolute = /^(?:[a-z]:)?[\\/]/i.test(file);
  const isKnown = !isAbsolute || lookup(file) !== undefined;
  return range !== undefined && isKnown && !isInstalled(file) && !file.startsWith("<");
}

/** The diagnostic, anchored in the user's files. `included` is the `#include` that led to its file. */
export function withOwnAnchor(
  diagnostic: Diagnostic,
  lookup: Lookup,
  included?: Label,
): Diagnostic {
  const { labels = [], notes = [] } = diagnostic;
  const [anchor] = labels;
  if (!anchor || !isInstalled(anchor.file)) return diagnostic;
  const isOwn = (label: Label | undefined): boolean =>
    label !== undefined && isOwnLine(label, lookup);
  const ownNotes = notes.filter((note) => isOwn(note.labels?.[0]));
  const lead = ownNotes.find(({ message }) => LEADS_HERE.test(message));
  const beside = lead ? undefined : labels.find(isOwn);
  const note = lead ?? (beside ? undefined : ownNotes[0]);
  const own = beside ?? (note && labelOfNote(note)) ?? included;
  if (!own) return diagnostic;

  const others = labels.filter((label) => label !== beside).map(asSecondary);
  return compact({
    ...diagnostic,
    labels: [
      compact({ ...own, primary: undefined }),
      ...others,
      ...(note?.labels?.slice(1) ?? []).map(asSecondary),
    ],
    notes: notes.filter((each) => each !== note),
  });
}

function labelOfNote({ message, labels }: Note): Label | undefined {
  const [label] = labels ?? [];
  return label && { ...label, message: [message, label.message].filter(Boolean).join(": ") };
}

function asSecondary(label: Label): Label {
  return compact({ ...label, primary: undefined });
}
