import assert from "node:assert/strict";
import { stripVTControlCharacters } from "node:util";
import * as babel7 from "@babel/code-frame";
import * as dropIn from "@x/code-frame";
import { codeFrame, render } from "@x/render-ansi";
import { highlight } from "@x/render-ansi/highlight";
import { Source } from "@x/source";
import type { Range } from "@x/span";
import * as babel8 from "babel-code-frame-8";
import { linesOf, pickWords, texts, variantsOf } from "../inputs.js";
import { consume, type Clock } from "../measure.js";
import { race, raceTogether, speedTable, type Race } from "../race.js";
import type { Bar, Row, Suite } from "../table.js";
import { checkUnderlines } from "../underlines.js";

/** Draws a range with two lines around it. It gets raw text, so it remembers nothing between calls. */
type Draw = (text: string, range: Range, color: boolean) => string;

const message = "not found in this scope";
const babelOptions = (forceColor: boolean) => ({
  linesAbove: 2,
  linesBelow: 2,
  message,
  forceColor,
});

const byCodeFrame: Draw = (text, range, color) =>
  color
    ? codeFrame(new Source("input.js", text), range, { context: 2, message, color, highlight })
    : codeFrame(text, range, { context: 2, message });

const byRender: Draw = (text, range) => {
  const source = new Source("input.js", text);
  const labels = [source.label(range, message)];
  return render({ severity: "error", message: "unknown name", labels }, source, { context: 2 });
};

const byDropIn: Draw = (text, range, color) =>
  dropIn.codeFrameColumns(text, range, babelOptions(color));

const byBabel7: Draw = (text, range, color) =>
  babel7.codeFrameColumns(text, range, babelOptions(color));

/** Its columns count from 0. */
const byBabel8: Draw = (text, { start, end }, color) => {
  const place = {
    start: { line: start.line, column: start.column - 1 },
    end: { line: end.line, column: end.column - 1 },
  };
  return babel8.codeFrameColumns(text, place, babelOptions(color));
};

/** Our index stops at the label, so the labels are spread over the file and averaged. */
function oneFrame(job: string, draw: Draw, text: string, bar: Bar, color = false): Race<string[]> {
  const words = pickWords(text, 10);
  const source = new Source("input.js", text);
  const ranges = words.map((word) => source.rangeOf(word));
  const drawAll = (by: Draw) => () =>
    ranges.map((range) => {
      const frame = by(text, range, color);
      consume(frame);
      return frame;
    });

  return {
    job,
    bar,
    repeats: words.length,
    ours: drawAll(draw),
    peers: { "Babel 7": drawAll(byBabel7) },
    others: { "Babel 8": drawAll(byBabel8) },
    check(frames, isOurs) {
      checkUnderlines(frames.join("\n"), words, isOurs);
      for (const frame of frames) {
        assert.equal(frame.includes("\x1b["), color);
        assert.ok((stripVTControlCharacters(frame).match(/^[> ]*\d+ \|/gm)?.length ?? 0) >= 3);
      }
    },
  };
}

const fiftyLines = (): string => linesOf(texts.lodash(), 2650, 50);

/** In one process, as in a real program: no kind of text, and neither function, is warm alone. */
function smallTexts(clock: Clock): Row[] {
  const variants = Object.entries(variantsOf(fiftyLines()));
  const onEach = (name: string, draw: Draw, bar: Bar) =>
    variants.map(([kind, text]) => oneFrame(`${name}, 50 lines with ${kind}`, draw, text, bar));
  const races = [
    ...onEach("`codeFrame`", byCodeFrame, { goal: 1.5, floor: 1.1 }),
    ...onEach("`render` of one diagnostic", byRender, { goal: 1, floor: 0.75 }),
  ];
  return raceTogether(races, clock);
}

const alone =
  (job: string, draw: Draw, text: () => string, bar: Bar, color = false) =>
  (clock: Clock): Row =>
    race(oneFrame(job, draw, text(), bar, color), clock);

export default {
  table: speedTable,
  rows: {
    texts: smallTexts,
    large: alone("`codeFrame`, 17,000 lines", byCodeFrame, texts.lodash, { goal: 6, floor: 3 }),
    minified: alone("`codeFrame`, a minified bundle", byCodeFrame, texts.minified, { floor: 2 }),
    "highlight-small": alone(
      "`codeFrame` with `highlight`, 50 lines",
      byCodeFrame,
      fiftyLines,
      { goal: 3, floor: 2.5 },
      true,
    ),
    "highlight-large": alone(
      "`codeFrame` with `highlight`, 17,000 lines",
      byCodeFrame,
      texts.lodash,
      { goal: 20, floor: 15 },
      true,
    ),
    "drop-in-small": alone("`@x/code-frame`, 50 lines", byDropIn, fiftyLines, {
      goal: 1,
      floor: 0.8,
    }),
    "drop-in-large": alone(
      "`@x/code-frame` in colour, 17,000 lines",
      byDropIn,
      texts.lodash,
      { goal: 20, floor: 15 },
      true,
    ),
  },
} satisfies Suite;
