import type { Location } from "@x/span";
import type {
  Diagnostic,
  Draft,
  FileEdit,
  Fix,
  Label,
  Note,
  StackFrame,
} from "../model/diagnostic.js";
import { isPrimary } from "../model/label.js";
import { copyChain } from "./copy-chain.js";

/** What becomes of each kind of place. `undefined` takes the place away. */
export interface PlaceRewriter {
  readonly label: (label: Label) => Label | undefined;
  readonly edit: (edit: FileEdit) => FileEdit | undefined;
  readonly call: (location: Location) => Location | undefined;
}

/**
 * A copy of a diagnostic with its places rewritten. This is the one function that knows where a
 * diagnostic has places: in its labels, notes, fixes and stack, and in those of its causes.
 */
export function rewritePlaces(diagnostic: Diagnostic, rewriter: PlaceRewriter): Diagnostic {
  return copyChain(
    diagnostic,
    (link) => link.cause,
    (link) => rewriteOwnPlaces(link, rewriter),
  );
}

/** Every place of a diagnostic and of its causes. */
export function placesOf(diagnostic: Diagnostic): Location[] {
  const places: Location[] = [];
  const keep = <T extends Location>(place: T): T => {
    places.push(place);
    return place;
  };
  rewritePlaces(diagnostic, { label: keep, edit: keep, call: keep });
  return places;
}

function rewriteOwnPlaces(diagnostic: Diagnostic, rewriter: PlaceRewriter): Draft {
  const { labels, notes, fixes, stack } = diagnostic;
  const copy: Draft = { ...diagnostic };
  const newNotes: Note[] = [];
  if (labels) copy.labels = rewriteLabels(labels, rewriter, newNotes);
  for (const note of notes ?? []) newNotes.push(...rewriteNote(note, rewriter));
  if (notes || newNotes.length > 0) copy.notes = newNotes;
  if (fixes) copy.fixes = fixes.flatMap((fix) => rewriteFix(fix, rewriter) ?? []);
  if (stack) copy.stack = stack.map((call) => rewriteCall(call, rewriter));
  return copy;
}

/** The message of a label that loses its place is added to `orphans`. */
function rewriteLabels(
  labels: readonly Label[],
  rewriter: PlaceRewriter,
  orphans: Note[],
): Label[] {
  const kept: Label[] = [];
  for (const [index, label] of labels.entries()) {
    const rewritten = rewriter.label(label);
    if (!rewritten) {
      if (label.message) orphans.push({ kind: "note", message: label.message });
      continue;
    }
    // Moving up to be the first must not turn a fault's background into the fault.
    const primary = isPrimary(rewritten, index);
    const keepsRole = isPrimary(rewritten, kept.length) === primary;
    kept.push(keepsRole ? rewritten : { ...rewritten, primary });
  }
  return kept;
}

function rewriteNote(note: Note, rewriter: PlaceRewriter): Note[] {
  if (!note.labels) return [note];
  const orphans: Note[] = [];
  const labels = rewriteLabels(note.labels, rewriter, orphans);
  return [{ ...note, labels }, ...orphans];
}

/** A fix is whole or nothing, so it goes if one of its edits does. It is not safe with a guard less. */
function rewriteFix(fix: Fix, rewriter: PlaceRewriter): Fix | undefined {
  const edits = fix.edits.map((edit) => rewriter.edit(edit));
  if (!edits.every((edit) => edit !== undefined)) return undefined;
  const losesGuard = (edit: FileEdit, index: number): boolean =>
    edit.oldText === undefined && fix.edits[index]?.oldText !== undefined;
  const needsLook = fix.applicability === "safe" && edits.some(losesGuard);
  return needsLook ? { ...fix, applicability: "unsafe", edits } : { ...fix, edits };
}

function rewriteCall(call: StackFrame, rewriter: PlaceRewriter): StackFrame {
  const { location, ...rest } = call;
  const rewritten = location && rewriter.call(location);
  return rewritten ? { ...rest, location: rewritten } : rest;
}
