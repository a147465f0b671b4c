import type { Label } from "@x/diag";
import { labelSpots, type LabelSpot, type Spot } from "../content/spots.js";
import { labelsLeftOut } from "../content/words.js";
import { drawFrame } from "../frame/draw-frame.js";
import { markOf, type Mark, type View } from "../frame/mark.js";
import { planFrame, type Plan } from "../frame/plan.js";
import type { Role } from "../look/theme.js";
import type { Settings } from "../options.js";
import { pushBullet, pushPlace, type Block } from "./rich-page.js";

/** What stands under one `-->` or `:::`: a frame, or the message of a label that has no text. */
interface Section {
  readonly spot: Spot;
  readonly plan: Plan | undefined;
  readonly message: string | undefined;
}

function isBefore(a: Spot, b: Spot): boolean {
  const order =
    (a.start?.line ?? 0) - (b.start?.line ?? 0) || (a.start?.column ?? 0) - (b.start?.column ?? 0);
  return order < 0;
}

function sectionsOf(labels: readonly LabelSpot[], role: Role, settings: Settings): Section[] {
  const frames = new Map<string | LabelSpot, { first: LabelSpot; marks: Mark[]; views: View[] }>();
  for (const label of labels) {
    const { spot, message, primary } = label;
    // The labels of a file share a frame. One that cannot be drawn stands alone.
    const key = spot.text ? spot.file : label;
    const frame = frames.get(key) ?? { first: label, marks: [], views: [] };
    frames.set(key, frame);
    if (frame.first !== labels[0] && isBefore(spot, frame.first.spot)) frame.first = label;
    if (!spot.text) continue;
    const { view, place } = spot.text;
    frame.marks.push(markOf(place, view, primary ? role : "secondary", message));
    if (!frame.views.some(({ source }) => source === view.source)) frame.views.push(view);
  }
  const sections: Section[] = [];
  for (const { first, marks, views } of frames.values()) {
    const plan = marks.length > 0 ? planFrame(marks, views, settings.look) : undefined;
    sections.push({ spot: first.spot, plan, message: first.message });
  }
  return sections;
}

/** The frames for the labels of a diagnostic or a note. `role` colours the primary ones. */
export function labelsBlock(labels: readonly Label[], role: Role, settings: Settings): Block {
  const { look } = settings;
  const sections = sectionsOf(labelSpots(labels, settings), role, settings);
  const lastLineOf = ({ plan, spot }: Section): number => plan?.lastLine ?? spot.start?.line ?? 0;
  return {
    lastLine: sections.reduce((line, section) => Math.max(line, lastLineOf(section)), 0),
    draw(page) {
      const { rows, gutter } = page;
      const { blank } = gutter;
      sections.forEach(({ spot, plan, message }, index) => {
        if (index > 0 && sections[index - 1]?.plan) rows.push(blank);
        pushPlace(page, index === 0 ? "pointer" : "otherFile", spot);
        if (plan || message) rows.push(blank);
        if (plan) drawFrame(rows, plan, gutter, look);
        else if (message) pushBullet(page, "note", message);
      });
      for (const text of labelsLeftOut(labels, settings)) pushBullet(page, "note", text);
    },
  };
}
