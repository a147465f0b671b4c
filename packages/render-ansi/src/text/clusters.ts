// Two characters of these blocks never join, so most text needs no segmenter.
const SOLITARY =
  /[\0-\u02ff\u0370-\u0482\u2190-\u2bff\u3000-\u3029\u3041-\u3096\u309b-\u9fff\uac00-\ud7a3]{2}/y;

// Far more than any script needs. It keeps a flood of combining marks from being one cluster.
const LONGEST_CLUSTER = 256;

// Where a flag starts depends on all the flags before it.
const LOOK_BACK = 4096;

let segmenter: Intl.Segmenter | undefined;

function isSureBoundary(text: string, offset: number): boolean {
  SOLITARY.lastIndex = offset - 1;
  return offset <= 0 || offset >= text.length || SOLITARY.test(text);
}

function segmentAt(text: string, index: number): Intl.SegmentData {
  // Callers pass an index inside the text, where there is always a segment.
  return (segmenter ??= new Intl.Segmenter()).segment(text).containing(index) as Intl.SegmentData;
}

/** The end of the grapheme cluster that starts at `start`. */
export function clusterEnd(text: string, start: number): number {
  if (isSureBoundary(text, start + 1)) return start + 1;
  return start + segmentAt(text.slice(start, start + LONGEST_CLUSTER), 0).segment.length;
}

/** The start of the grapheme cluster that holds `offset`. */
export function clusterStart(text: string, offset: number): number {
  if (isSureBoundary(text, offset)) return offset;
  const from = Math.max(0, offset - LOOK_BACK);
  const start = from + segmentAt(text.slice(from, offset + 2), offset - from).index;
  return Math.max(start, offset - LONGEST_CLUSTER);
}
