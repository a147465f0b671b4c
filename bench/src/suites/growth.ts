import assert from "node:assert/strict";
import { applyFixes, Collector, type Diagnostic } from "@x/diag";
import { render } from "@x/render-ansi";
import { Source } from "@x/source";
import { applyEdits } from "@x/span";
import { linesOf, pickEdits, pickWords, texts } from "../inputs.js";
import { measureAllocation, timeInterleaved, type Clock } from "../measure.js";
import { formatBytes, formatNumber, formatRatio, formatTime, judged } from "../table.js";
import type { Row, Suite } from "../table.js";

/** "About tenfold" leaves room for a sort and for the processor's caches. Quadratic is 100. */
const GROWTH = { goal: 15, floor: 40 };
const file = "input.js";

/** Makes the input of a size, checks the answer once, and returns the work to measure. */
type Prepare = (size: number) => () => unknown;

const grow = (job: string, size: number, prepare: Prepare) => {
  return (clock: Clock): Row => {
    const [small, large] = [prepare(size), prepare(size * 10)];
    const [smallTime, largeTime] = timeInterleaved([small, large], clock);
    const [smallBytes, largeBytes] = [measureAllocation(small), measureAllocation(large)];
    const [time, memory] = [largeTime / smallTime, largeBytes / smallBytes];
    return judged(
      [
        job,
        `${formatNumber(size)} to ${formatNumber(size * 10)}`,
        `${formatNumber(time, 2)}x, to ${formatTime(largeTime)}`,
        `${formatNumber(memory, 2)}x, to ${formatBytes(largeBytes)}`,
      ],
      GROWTH,
      (most) => Math.max(time, memory) <= most,
      formatRatio,
    );
  };
};

const diagnostics: Prepare = (size) => {
  const text = texts.typescript().slice(0, size * 90);
  const words = pickWords(text, size);
  const run = () => {
    const source = new Source(file, text);
    const collector = new Collector();
    for (const word of words) collector.error(source.label(word, "here"), "unknown name");
    return render(collector.all(), source);
  };
  assert.equal(run().match(/^error: unknown name$/gm)?.length, size);
  return run;
};

/** Renders one diagnostic with so many labels, spread over the text. */
function renderLabels(text: string, count: number): () => string {
  const labels = pickWords(text, count).map(({ start, end }) => ({
    file,
    span: { start, end },
    message: "this one",
  }));
  const run = () =>
    render({ severity: "error", message: "many", labels }, new Source(file, text), {
      limits: { labels: count },
    });
  assert.equal(run().match(/this one/g)?.length, count);
  return run;
}

const labels: Prepare = (size) => renderLabels(texts.lodash(), size);
const labelsOnALine: Prepare = (size) => renderLabels(texts.minified().replaceAll("\n", ""), size);
const lines: Prepare = (size) => renderLabels(linesOf(texts.typescript(), 0, size), 5);

/** Without line ends, the text is one line. */
function lineLength(text: () => string): Prepare {
  return (size) => {
    const line = text().replace(/[\r\n]/g, "");
    return renderLabels(line.repeat(Math.ceil(size / line.length)).slice(0, size), 5);
  };
}

const edits: Prepare = (size) => {
  const text = texts.typescript().slice(0, size * 90);
  const renames = pickEdits(text, size);
  const run = () => applyEdits(text, renames);
  assert.equal(run().length, text.length + size);
  return run;
};

const fixes: Prepare = (size) => {
  const text = texts.typescript().slice(0, size * 90);
  const findings = pickEdits(text, size).map(({ text, ...span }): Diagnostic => ({
    severity: "warning",
    message: "unused",
    fixes: [{ message: "rename it", applicability: "safe", edits: [{ file, span, text }] }],
  }));
  const run = () => applyFixes(findings, new Source(file, text));
  assert.equal(run().applied.length, size);
  return run;
};

export default {
  table: {
    title: "Growth at ten times the input",
    columns: ["What grows", "Size", "Time", "Memory allocated"],
  },
  rows: {
    diagnostics: grow("Diagnostics, collected and rendered", 2000, diagnostics),
    labels: grow("Labels of one diagnostic", 100, labels),
    "labels-on-a-line": grow("Labels on one line", 100, labelsOnALine),
    lines: grow("Lines of the file", 20_000, lines),
    "line-length": grow("Line length, minified code", 500_000, lineLength(texts.minified)),
    "line-length-japanese": grow("Line length, Japanese", 500_000, lineLength(texts.japanese)),
    edits: grow("Edits applied", 10_000, edits),
    fixes: grow("Fixes applied", 2000, fixes),
  },
} satisfies Suite;
