import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { stripVTControlCharacters } from "node:util";
import { codeFrameColumns } from "@babel/code-frame";
import { codeFrame, render } from "@x/render-ansi";
import { highlight } from "@x/render-ansi/highlight";
import { Source } from "@x/source";
import type TypeScript from "typescript-5.9";
import { linesOf, pickWords, texts, type Word } from "../inputs.js";
import { consume, type Clock } from "../measure.js";
import { race, speedTable } from "../race.js";
import type { Row, Suite } from "../table.js";

/** Each row of carets or tildes must sit exactly under its word. */
function checkUnderlines(frames: string, words: readonly Word[]): void {
  const rows = stripVTControlCharacters(frames).split("\n");
  const underlined = rows.flatMap((row, at) => {
    const marks = /^([ |]*)[~^]+/.exec(row);
    return marks ? [rows[at - 1]?.slice(marks[1]?.length, marks[0].length)] : [];
  });
  const wanted = words.map((word) => word.text);
  assert.deepEqual(underlined, wanted);
}

/** Our index stops at the label, so the labels are spread over the file and averaged. */
function oneFrame(
  job: string,
  text: string,
  target: number | undefined,
  clock: Clock,
  color = false,
): Row {
  const words = pickWords(text, 10);
  const source = new Source("input.js", text);
  const ranges = words.map((word) => source.rangeOf(word));
  const message = "not found in this scope";
  const drawAll = (draw: (range: (typeof ranges)[number]) => string) => () =>
    ranges.map((range) => {
      const frame = draw(range);
      consume(frame);
      return frame;
    });

  return race(
    {
      job,
      target,
      repeats: words.length,
      ours: drawAll((range) =>
        // A new source each time, so that nothing is remembered from the frame before.
        color
          ? codeFrame(new Source("input.js", text), range, {
              context: 2,
              message,
              color,
              highlight,
            })
          : codeFrame(text, range, { context: 2, message }),
      ),
      peers: {
        "@babel/code-frame": drawAll((range) =>
          codeFrameColumns(text, range, {
            linesAbove: 2,
            linesBelow: 2,
            message,
            forceColor: color,
          }),
        ),
      },
      check(frames) {
        checkUnderlines(frames.join("\n"), words);
        for (const frame of frames) {
          assert.equal(frame.includes("\x1b["), color);
          assert.ok((stripVTControlCharacters(frame).match(/^[> ]*\d+ \|/gm)?.length ?? 0) >= 3);
        }
      },
    },
    clock,
  );
}

function colouredFrames(job: string, text: string, target: number | undefined, clock: Clock): Row {
  const ts = createRequire(import.meta.url)("typescript-5.9") as typeof TypeScript;
  const findings = pickWords(text, 1000).map((word) => ({
    word,
    message: `Cannot find name '${word.text}'.`,
  }));
  const host: TypeScript.FormatDiagnosticsHost = {
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (name) => name,
    getNewLine: () => "\n",
  };

  function ours(): string {
    const source = new Source("input.js", text);
    const diagnostics = findings.map(({ word, message }) => ({
      severity: "error" as const,
      code: "TS2304",
      message,
      labels: [source.label(word)],
    }));
    return render(diagnostics, source, { color: true });
  }

  function typescript(): string {
    // Its formatter reads only these fields, so it need not pay for parsing.
    const file = { fileName: "input.js", text } as TypeScript.SourceFile;
    const diagnostics = findings.map(({ word, message }) => ({
      category: ts.DiagnosticCategory.Error,
      code: 2304,
      messageText: message,
      file,
      start: word.start,
      length: word.end - word.start,
    }));
    return ts.formatDiagnosticsWithColorAndContext(diagnostics, host);
  }

  function check(frames: string): void {
    assert.ok(frames.includes("\x1b["), "no colour");
    const words = findings.map(({ word }) => word);
    checkUnderlines(frames, words);
  }

  return race({ job, target, ours, peers: { TypeScript: typescript }, check }, clock);
}

export default {
  table: speedTable,
  rows: {
    "one-small": (clock) =>
      oneFrame("One frame from raw text, 50 lines", linesOf(texts.lodash(), 2650, 50), 1.5, clock),
    "one-large": (clock) =>
      oneFrame("One frame from raw text, 17,000 lines", texts.lodash(), 6, clock),
    "one-minified": (clock) =>
      oneFrame("One frame from raw text, minified bundle", texts.minified(), undefined, clock),
    "highlight-small": (clock) =>
      oneFrame(
        "One frame with `highlight`, 50 lines",
        linesOf(texts.lodash(), 2650, 50),
        3,
        clock,
        true,
      ),
    "highlight-large": (clock) =>
      oneFrame("One frame with `highlight`, 17,000 lines", texts.lodash(), 20, clock, true),
    "coloured-large": (clock) =>
      colouredFrames("1,000 coloured frames, 17,000 lines", texts.lodash(), 1.5, clock),
    "coloured-huge": (clock) =>
      colouredFrames("1,000 coloured frames, 200,000 lines", texts.typescript(), 4, clock),
  },
} satisfies Suite;
