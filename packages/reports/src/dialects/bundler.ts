import { JAVASCRIPT } from "../places/conventions.js";
import { hasGutter, isCaretRow } from "../places/drawing.js";
import { blockOf } from "../text/block.js";
import { HEAD_LENGTH, numbersOf, type Header } from "../text/header.js";
import { looksLikePath, mayBePath } from "../text/names.js";
import { NEXT_LINE, isBlank, take, takeWhile, type Reading, type Scene } from "../text/scene.js";
import type { Tool } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

const ROLLUP: Tool = { name: "rollup", counts: { unit: "utf-16", breaks: "lf" }, isFromZero: true };
const BABEL: Tool = { name: "babel", counts: JAVASCRIPT, isFromZero: true };

const LEAD = /^(?:\[!\]|\(!\)) (?:\(plugin [^)]{1,200}\) )?(?:\w*Error: )?/;
const PLACED =
  /^(?:\[[\w:/ -]{1,100}\] )?(?<file>[^\s(][^(]{0,1024}?) \((?<line>\d{1,9}):(?<column>\d{1,9})\)(?:: (?<message>.*)|$)/;
const BABEL_ERROR =
  /^SyntaxError: (?<file>(?:[A-Za-z]:)?[^:]{1,1024}): (?<message>.*) \((?<line>\d{1,9}):(?<column>\d{1,9})\):?$/;
const NUMBERED = /^ {0,12}(\d{1,9}):(?: (.*)|$)/;
const FAILURE = /^error\b|\bfailed\b|\b(?:un)?expected\b|\bunterminated\b|\bcould not\b/i;
const TRAILER = /^(?:file: | {2,}at | {2}\[cause\]| {2}\w+: |\}$|https:\/\/rollupjs)/;

/** Babel's syntax error, as its command and its loaders print it. */
export function parseBabelError(line: string): Header | undefined {
  const groups = line.length < HEAD_LENGTH ? BABEL_ERROR.exec(line)?.groups : undefined;
  if (!groups) return undefined;
  const { file, message = "" } = groups;
  return { file, message, level: "error", ...numbersOf(groups), tool: BABEL };
}

/** Rollup's errors and warnings, and Vite's, which lack the sign before them. */
function* readRollupHeader(first: string, scene: Scene): Reading<Header | undefined> {
  const lead = LEAD.exec(first)?.[0] ?? "";
  const text = first.slice(lead.length);
  const level = lead.startsWith("(") ? "warning" : undefined;
  const own = PLACED.exec(text)?.groups;
  const isFile = (file = ""): boolean =>
    mayBePath(file) && (looksLikePath(file) || scene.exists(file));
  if (!lead && !(own?.message && isFile(own.file))) return undefined;

  // The place is repeated on a line of its own, where there is one.
  yield* take(scene, /^https:\/\/rollupjs/);
  const next = (yield NEXT_LINE) ?? "";
  const below = PLACED.exec(next)?.groups ?? { file: next };
  const isRepeated = below.message === undefined && isFile(below.file);
  if (!isRepeated) scene.giveBack();
  const place = own ?? (isRepeated ? below : undefined);
  const stated = level ?? (lead ? "error" : undefined);
  // Vite prints a warning as it does an error, but for the line above.
  const isFailure = FAILURE.test(scene.lastLog) || FAILURE.test(own?.message?.slice(0, 200) ?? "");
  return {
    file: place?.file,
    ...numbersOf(place),
    level: stated,
    likely: isFailure ? "error" : "warning",
    message: own?.message ?? text,
    tool: ROLLUP,
  };
}

export const bundler: TextDialect = {
  name: "bundler",
  shape: "`file (line:column): message`, or `SyntaxError: file: message (line:column)`",
  writers: "Rollup, Vite, Babel",
  begins: /^[[(]![\])] | \(\d{1,9}:\d{1,9}\)/,
  *read(first, scene) {
    const header = parseBabelError(first) ?? (yield* readRollupHeader(first, scene));
    if (!header) return false;
    const isDrawing = (line: string): boolean =>
      hasGutter(line) || NUMBERED.test(line) || isCaretRow(line);
    const rows = yield* takeWhile(
      scene,
      (line) => isBlank(line) || isDrawing(line) || TRAILER.test(line),
    );
    // The line that it is on shows whether the file has changed.
    const quote = rows
      .map((row) => row.replace(NUMBERED, "$1 | $2"))
      .filter(
        (row) =>
          hasGutter(row) && Number(/\d+/.exec(row)?.[0]) === header.line && /^[ >]*\d/.test(row),
      );
    scene.report(blockOf(header, quote));
    return true;
  },
};
