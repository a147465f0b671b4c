import { blockOf, type Block } from "../text/block.js";
import { COLON_PLACE, parsePlaced } from "../text/header.js";
import { isBlank, take, takeWhile, type Reading, type Scene } from "../text/scene.js";
import type { TextDialect } from "./dialect.js";

// The gutter is in reverse video, so without its colour only a number and a blank remain.
const QUOTE = /^ {0,12}(\d{1,9}|\.\.\.)(?: |$)/;
const SQUIGGLES = /^[ ~]*$/;
const RELATED = /^ {2}(\S.{0,4096}?):(\d{1,9}):(\d{1,9})(?: - (.*))?$/;

/** Reads a frame, whose squiggles tell where the place ends. */
function* readFrame(block: Block, scene: Scene): Reading<void> {
  for (let quote, isFirst = true; (quote = yield* take(scene, QUOTE)); isFirst = false) {
    const line = Number(quote[1]);
    if (isFirst && line !== block.header.line) {
      scene.giveBack();
      return;
    }
    const squiggles = quote[1] === "..." ? undefined : yield* take(scene, SQUIGGLES);
    if (!squiggles) continue;
    const column = Math.max(squiggles[0].trimEnd().length - quote[0].length, 0) + 1;
    block.header = { ...block.header, end: { line, column } };
    // Without its squiggles, the line only shows whether the file has changed.
    block.rows.push(`${line} | ${quote.input.slice(quote[0].length)}`);
  }
}

function* readProse(block: Block, scene: Scene): Reading<void> {
  const isProse = (line: string): boolean =>
    /^ +\S/.test(line) && !RELATED.test(line) && !QUOTE.test(line);
  block.rows.push(...(yield* takeWhile(scene, isProse)));
  yield* takeWhile(scene, isBlank);
}

export const tscPretty: TextDialect = {
  name: "tsc",
  shape: "`file:line:column - error TS1: message` over a frame",
  writers: "`tsc --pretty`",
  begins: /:\d{1,9} - \w{1,10} TS\d/,
  *read(first, scene) {
    const header = parsePlaced(first, COLON_PLACE, (file) => scene.exists(file));
    if (!header) return false;
    const main = blockOf(header);
    yield* readProse(main, scene);
    yield* readFrame(main, scene);
    yield* takeWhile(scene, isBlank);

    const notes: Block[] = [];
    for (let related; (related = yield* take(scene, RELATED));) {
      const [, file, line, column, message = ""] = related;
      const note = blockOf({
        file,
        line: Number(line),
        column: Number(column),
        level: "note",
        message,
      });
      yield* readFrame(note, scene);
      yield* readProse(note, scene);
      notes.push(note);
    }
    scene.report(main, notes);
    return true;
  },
};
