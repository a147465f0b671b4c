import { JOINING, kindOf } from "./characters.js";

/** A letter with accents of its own, or a lone emoji. The segmenter takes fifty times as long. */
const SIMPLE_CLUSTER = /[ -~\u{1f300}-\u{1faff}][\u0300-\u036f\ufe0f]{0,9}/uy;

// Far more than any script needs. It keeps a flood of combining marks from being one cluster.
const LONGEST_CLUSTER = 256;

// Where a flag starts depends on all the flags before it.
const LOOK_BACK = 4096;

let segmenter: Intl.Segmenter | undefined;

function isSolitary(text: string, offset: number): boolean {
  return offset >= text.length || kindOf(text.charCodeAt(offset)) !== JOINING;
}

function isSureBoundary(text: string, offset: number): boolean {
  if (offset <= 0 || offset >= text.length) return true;
  return isSolitary(text, offset - 1) && isSolitary(text, offset);
}

function segmentAt(text: string, index: number): Intl.SegmentData {
  // Callers pass an index inside the text, where there is always a segment.
  return (segmenter ??= new Intl.Segmenter()).segment(text).containing(index) as Intl.SegmentData;
}

/** The end of the grapheme cluster that starts at `start`. */
export function clusterEnd(text: string, start: number): number {
  if (isSureBoundary(text, start + 1)) return start + 1;
  SIMPLE_CLUSTER.lastIndex = start;
  const simpleEnd = SIMPLE_CLUSTER.test(text) ? SIMPLE_CLUSTER.lastIndex : start;
  if (simpleEnd > start && isSolitary(text, simpleEnd)) return simpleEnd;
  return start + segmentAt(text.slice(start, start + LONGEST_CLUSTER), 0).segment.length;
}

/** The start of the grapheme cluster that holds `offset`. */
export function clusterStart(text: string, offset: number): number {
  if (isSureBoundary(text, offset)) return offset;
  const from = Math.max(0, offset - LOOK_BACK);
  const start = from + segmentAt(text.slice(from, offset + 2), offset - from).index;
  return Math.max(start, offset - LONGEST_CLUSTER);
}
