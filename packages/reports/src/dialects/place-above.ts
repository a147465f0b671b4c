import { hasGutter } from "../places/drawing.js";
import { blockOf, type Block } from "../text/block.js";
import { numbersOf, parseHeader, type Header } from "../text/header.js";
import { isLibrary, looksLikePath, mayBePath } from "../text/names.js";
import { NEXT_LINE, isBlank, take, takeWhile, type Reading, type Scene } from "../text/scene.js";
import { splitLevel, splitTags } from "../text/tags.js";
import { RUST_PANIC } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

const PLACE = String.raw`(?<file>\S.{0,1024}?):(?<line>\d{1,9})(?::(?<column>\d{1,9})(?:-\d{1,9})?)?`;
const BARE = /* @__PURE__ */ new RegExp(
  `^(?:(?:Warning|ERROR): )?${PLACE}(?::| (?<context>(?:in|at) [^:]{1,200}):)?$`,
);
const PANIC = /* @__PURE__ */ new RegExp(
  String.raw`^thread '(?<thread>[^']{1,200})' (?:\(\d+\) )?panicked at ${PLACE}:$`,
);
/** `CMake Error at file:3 (command):` */
const ANNOUNCED = /* @__PURE__ */ new RegExp(
  String.raw`^\w{1,20} (?:Deprecation )?(?<level>Error|Warning)(?: \(dev\))? at ${PLACE}(?: \((?<command>\w{1,100})\))?:$`,
);
const CALLS = /^Call Stack \(most recent call first\):$/;
const LONGEST_FRAME = 20;
const LONGEST_PANIC = 100;

type Groups = Partial<Record<string, string>>;

const placeOf = (groups: Groups): Omit<Header, "message"> => ({
  file: groups.file,
  ...numbersOf(groups),
});

/** Indented paragraphs, and the blank lines after them. */
function* readIndented(scene: Scene): Reading<string> {
  const rows = yield* takeWhile(scene, (row) => row === "" || row.startsWith("  "));
  return rows
    .map((row) => row.slice(2))
    .join("\n")
    .trim();
}

function* readAnnounced(groups: Groups, scene: Scene): Reading<Block[]> {
  const message = yield* readIndented(scene);
  const calls = (yield* take(scene, CALLS)) ? yield* readIndented(scene) : "";
  const main = blockOf({ ...placeOf(groups), level: groups.level, message });
  if (message === "") return [];
  return calls === "" ? [main] : [main, blockOf({ message: `called from ${calls}` })];
}

function* readPanic(groups: Groups, scene: Scene): Reading<Block[]> {
  const isMessage = (row: string): boolean =>
    !isBlank(row) && !/^(?:note: run with|stack backtrace:)/.test(row);
  const rows = yield* takeWhile(scene, isMessage, LONGEST_PANIC);
  const advice = (yield* take(scene, /^note: (run with .*)/))?.[1];
  const message = `thread '${groups.thread ?? ""}' panicked: ${rows.join("\n")}`;
  const main = blockOf({
    ...placeOf(groups),
    level: "error",
    message,
    tool: RUST_PANIC,
    isBreakdown: true,
  });
  return advice === undefined ? [main] : [main, blockOf({ message: advice })];
}

/** A stack or a list of matches has bare places too, so the message must have a severity or a code. */
function* readBare(groups: Groups, scene: Scene): Reading<Block[]> {
  const { file = "", context } = groups;
  if (!mayBePath(file) || isLibrary(file) || !(looksLikePath(file) || scene.exists(file)))
    return [];
  const start = scene.position;
  const isDrawing = (row: string): boolean => row === "" || hasGutter(row);
  const frame = (yield* takeWhile(scene, isDrawing, LONGEST_FRAME)).filter(hasGutter);
  if (frame.length === 0) scene.giveBack(start);

  const line = (yield NEXT_LINE) ?? "";
  const parts = splitLevel(line.trim()) ?? splitTags({ message: line.trim() });
  const isTagged = parts.level !== undefined || (parts.code !== undefined && /^\s/.test(line));
  if (!isTagged || parseHeader(line, () => false)?.line !== undefined) return [];
  const more = yield* takeWhile(scene, (row) => /^\s+\S/.test(row) && !hasGutter(row));
  const main = blockOf({ ...placeOf(groups), ...parts }, [...more, ...frame]);
  return context === undefined ? [main] : [main, blockOf({ message: context })];
}

export const placeAbove: TextDialect = {
  name: "place-above",
  shape: "`file:line:column` on a line of its own, over the message",
  writers: "gfortran, CMake, svelte-check, pydocstyle, Rust's panics",
  begins: /^\S.*:\d{1,9}(?:-\d{1,9})?(?::|(?: [^:]{1,210}:))?$/,
  *read(first, scene) {
    const shapes = [
      [PANIC, readPanic],
      [ANNOUNCED, readAnnounced],
      [BARE, readBare],
    ] as const;
    for (const [pattern, read] of shapes) {
      const groups = pattern.exec(first)?.groups;
      if (!groups) continue;
      const [main, ...notes] = yield* read(groups, scene);
      if (main) scene.report(main, notes);
      return main !== undefined;
    }
    return false;
  },
};
