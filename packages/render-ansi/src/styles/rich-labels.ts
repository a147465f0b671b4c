import type { Label } from "@x/diag";
import type { Located } from "@x/diag/internal";
import type { Source } from "@x/source";
import type { RenderContext } from "../content/context.js";
import { locateLabels, type LocatedLabel } from "../content/labels.js";
import { labelsLeftOut } from "../content/words.js";
import { drawFrame } from "../frame/draw-frame.js";
import { frameOf, type FramePlan } from "../frame/frame-lines.js";
import { markOf, type Mark } from "../frame/mark.js";
import type { Role } from "../look/theme.js";
import type { Section } from "./page.js";

/** What stands under one `-->` or `:::`: a frame, or the message of a label that has no text. */
interface Snippet {
  readonly place: Located;
  readonly frame: FramePlan | undefined;
  readonly message: string | undefined;
}

/** The labels of one file. `first` gives the place in its heading. */
interface FileMarks {
  first: LocatedLabel;
  readonly marks: Mark[];
  readonly sources: Source[];
}

function isBefore(a: Located, b: Located): boolean {
  const order =
    (a.start?.line ?? 0) - (b.start?.line ?? 0) || (a.start?.column ?? 0) - (b.start?.column ?? 0);
  return order < 0;
}

function snippetsOf(
  labels: readonly LocatedLabel[],
  role: Role,
  context: RenderContext,
): Snippet[] {
  const [only] = labels;
  if (labels.length === 1 && only?.place.text) {
    // Most diagnostics have one label, which leaves nothing to group.
    const { place, message } = only;
    const { source } = only.place.text;
    const mark = markOf(only.place.text, only.primary ? role : "secondary", message);
    return [{ place, frame: frameOf([mark], [source], context.look), message }];
  }
  const files = new Map<string | LocatedLabel, FileMarks>();
  for (const label of labels) {
    const { place, message, primary } = label;
    // The labels of a file share a frame. One that cannot be drawn stands alone.
    const key = place.text ? place.file : label;
    const file = files.get(key) ?? { first: label, marks: [], sources: [] };
    files.set(key, file);
    if (file.first !== labels[0] && isBefore(place, file.first.place)) file.first = label;
    if (!place.text) continue;
    const { source } = place.text;
    file.marks.push(markOf(place.text, primary ? role : "secondary", message));
    if (!file.sources.includes(source)) file.sources.push(source);
  }
  const snippets: Snippet[] = [];
  for (const { first, marks, sources } of files.values()) {
    const frame = marks.length > 0 ? frameOf(marks, sources, context.look) : undefined;
    snippets.push({ place: first.place, frame, message: first.message });
  }
  return snippets;
}

/**
 * The frames for the labels of a diagnostic or a note. `role` colours the primary ones. `inline` is
 * a fix that is drawn as one more label.
 */
export function labelsSection(
  labels: readonly Label[],
  role: Role,
  context: RenderContext,
  inline?: LocatedLabel,
): Section {
  const located = locateLabels(labels, context);
  const snippets = snippetsOf(inline ? withLabel(located, inline) : located, role, context);
  let lastLine = 0;
  for (const { frame, place } of snippets) {
    lastLine = Math.max(lastLine, frame?.lastLine ?? place.start?.line ?? 0);
  }
  return {
    lastLine,
    draw(page) {
      snippets.forEach(({ place, frame, message }, index) => {
        if (index > 0 && snippets[index - 1]?.frame) page.blank();
        page.place(index === 0 ? "pointer" : "otherFile", place);
        if (frame || message) page.blank();
        if (frame) drawFrame(page.sink, frame, page.gutter, context.look);
        else if (message) page.bullet("note", message);
      });
      for (const text of labelsLeftOut(labels, context)) page.bullet("note", text);
    },
  };
}

/** A label at the place of another takes on its role, and its carets too if that says nothing. */
function withLabel(labels: readonly LocatedLabel[], added: LocatedLabel): LocatedLabel[] {
  const span = added.place.text?.span;
  const twin = labels.find(({ place: { file, text } }) => {
    return (
      file === added.place.file && text?.span.start === span?.start && text?.span.end === span?.end
    );
  });
  if (!twin) return [...labels, added];
  const merged = { ...twin, message: added.message };
  return twin.message ? [...labels, merged] : labels.map((each) => (each === twin ? merged : each));
}
