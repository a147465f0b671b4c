import { expect, it } from "vitest";
import { countIn } from "../src/endings/counts.js";
import { createReportReader, parseReport, ReportError } from "../src/index.js";

function open() {
  const seen: string[] = [];
  const reader = createReportReader((entry) =>
    seen.push(entry.kind === "log" ? entry.text : `! ${entry.diagnostic.message}`),
  );
  return { seen, reader };
}

it("keeps two streams apart, and gives a finding when it is flushed", () => {
  const { seen, reader } = open();
  reader.push("a.c:1:1: err");
  reader.push("\x1b[1msome news\x1b[0m\n", "stderr");
  reader.push("or: bad\n");
  expect(seen).toEqual(["some news"]);
  reader.flush();
  expect(seen).toEqual(["some news", "! bad"]);
});

it("throws at the end of a report that is cut off", () => {
  const { reader } = open();
  reader.push('[{"filePath":"a.js",\n');
  expect(() => reader.end()).toThrow(ReportError);
});

it("takes other JSON for a log, unless it is all that there is", () => {
  expect(parseReport('{"level":30}\na.c:1:1: error: bad\n')).toHaveLength(1);
  expect(() => parseReport('{"level":30}\n{"level":40}\n')).toThrow("this JSON is not");
});

it("does not take a wrapper's exit code for more of a message", () => {
  const log = "a.c:1:1: error: bad\n ELIFECYCLE  Command failed with exit code 1.\n";
  expect(parseReport(log).map(({ message }) => message)).toEqual(["bad"]);
});

it.each([
  ["✖ 3 problems (2 errors, 1 warning)", 3, true],
  ["Found 2 errors in the same file, starting at: src/a.ts:2", 2, true],
  ["1 file inspected, 4 offenses detected", 4, false],
  ["newlint: 7 violations in 2 files (0.3s)", 7, false],
  ["Found 5 errors (3 fixed, 2 remaining).", 0, false],
  ["Checked 12 files in 40ms", 0, false],
])("knows %j for a closing count", (line, findings, isBare) => {
  expect(countIn(line)).toEqual({ findings, isBare });
});

it.each([
  "1 failed, 2 errors in 0.3s",
  "===== 1 error in 0.12s =====",
  "Stopped after 20 errors",
  "Found 1 error in 1 file (errors prevented further checking)",
  "2 errors, and the licence server went away",
  "Worker lost: 2 errors",
  "1 fatal error",
  "gone in 3 seconds",
])("does not take %j for one", (line) => {
  expect(countIn(line)).toBeUndefined();
});
