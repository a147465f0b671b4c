import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { render } from "@x/render-ansi";
import { Source } from "@x/source";
import type TypeScript from "typescript-5.9";
import { pickWords, texts } from "../inputs.js";
import type { Clock } from "../measure.js";
import { race, speedTable } from "../race.js";
import type { Bar, Row, Suite } from "../table.js";
import { checkUnderlines } from "../underlines.js";

function colouredFrames(job: string, text: string, bar: Bar, clock: Clock): Row {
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
      labels: [source.label(word, "not found in this scope")],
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

  return race({ job, bar, ours, peers: { TypeScript: typescript }, check }, clock);
}

const JOB = "1,000 coloured frames with a label's message";

export default {
  table: speedTable,
  rows: {
    large: (clock) =>
      colouredFrames(`${JOB}, 17,000 lines`, texts.lodash(), { goal: 1.2, floor: 0.8 }, clock),
    huge: (clock) =>
      colouredFrames(`${JOB}, 200,000 lines`, texts.typescript(), { goal: 4, floor: 1.8 }, clock),
  },
} satisfies Suite;
