// A box for each letter would put Arabic or Hebrew backwards and break its joins. So a phrase gets
// one box, as wide as its cells, inside which the browser orders and shapes it.
import { textWidth } from "@x/render-ansi/internal";
import type { Piece } from "@x/render-ansi/layout";

/** A piece that is either one right-to-left phrase or has none. */
export interface DirectedPiece extends Piece {
  readonly isRightToLeft?: true;
}

const LETTER = String.raw`[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]`;
const WORD = String.raw`(?!\p{M})(?:${LETTER}[\p{M}\u200c\u200d]*)+`;
const HAS_LETTER = /* @__PURE__ */ new RegExp(LETTER, "u");

/** What may stand inside a phrase. In code a comma parts operands, which must keep their order. */
const GAP_IN_CODE = /^ $/;
const GAP_IN_PROSE = /^[ \d,.:;!?-]+$/;

/** The cells at which the underlines in a row begin and end. */
function underlineEdges(row: readonly Piece[] = []): number[] {
  let cell = 0;
  return row.flatMap(({ text, role, part }) => {
    const edges = [cell, (cell += textWidth(text))];
    return role && !part && /^(.)\1*$/.test(text) ? edges : [];
  });
}

/** Where a colour begins or ends inside a word, the whole word takes it. */
function withWholeWords(row: readonly Piece[], words: RegExp): Piece[] {
  const whole: Piece[] = [];
  for (let piece of row) {
    const last = whole.at(-1);
    const seam = last?.text.length ?? 0;
    const joined = last?.part === "code" && piece.part === "code" ? last.text + piece.text : "";
    const cut = [...joined.matchAll(words)].find(
      ({ 0: word, index }) => index < seam && seam < index + word.length,
    );
    if (last && cut) {
      const newSeam = piece.role ? cut.index : cut.index + cut[0].length;
      whole[whole.length - 1] = { ...last, text: joined.slice(0, newSeam) };
      piece = { ...piece, text: joined.slice(newSeam) };
    }
    if (piece.text) whole.push(piece);
  }
  return whole;
}

/**
 * Splits a piece that starts at `cell` into its phrases and what lies between them. A phrase turns
 * its words round, so one that is underlined only in part is taken apart at the underline.
 */
function split(
  piece: Piece,
  cell: number,
  edges: readonly number[],
  words: RegExp,
): DirectedPiece[] {
  const parts: DirectedPiece[] = [];
  const inPhrase = piece.part === "code" ? GAP_IN_CODE : GAP_IN_PROSE;
  let done = 0;
  let lastWordCell = cell;
  for (const { 0: word, index } of piece.text.matchAll(words)) {
    const gap = piece.text.slice(done, index);
    const wordCell = cell + textWidth(gap);
    const end = wordCell + textWidth(word);
    const from = lastWordCell;
    const phrase = parts.at(-1);
    if (phrase && inPhrase.test(gap) && !edges.some((edge) => from < edge && edge < end)) {
      parts[parts.length - 1] = { ...phrase, text: phrase.text + gap + word };
    } else {
      parts.push({ ...piece, text: gap }, { ...piece, text: word, isRightToLeft: true });
    }
    [done, cell, lastWordCell] = [index + word.length, end, wordCell];
  }
  return [...parts, { ...piece, text: piece.text.slice(done) }];
}

/** The rows of a layout, with each right-to-left phrase as a piece of its own. */
export function withPhrases(rows: readonly (readonly Piece[])[]): (readonly DirectedPiece[])[] {
  return rows.map((row, index) => {
    if (!row.some(({ text }) => HAS_LETTER.test(text))) return row;
    const words = new RegExp(WORD, "gu");
    const isSource = row.some(({ part }) => part === "code");
    const edges = isSource ? underlineEdges(rows[index + 1]) : [];
    let cell = 0;
    const pieces = withWholeWords(row, words).flatMap((piece) => {
      const start = cell;
      cell += textWidth(piece.text);
      return split(piece, start, edges, words);
    });
    return pieces.filter(({ text }) => text !== "");
  });
}
