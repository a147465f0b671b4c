import { BYTES } from "../places/conventions.js";
import { hasGutter, isCaretRow } from "../places/drawing.js";
import { blockOf, type Block } from "../text/block.js";
import { numbersOf } from "../text/header.js";
import { isBlank, take, takeWhile, type Reading, type Scene } from "../text/scene.js";
import type { Tool } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

/** What it calls characters are bytes. */
const OCAML: Tool = { name: "ocaml", counts: BYTES, isFromZero: true, isLookalike: true };

const PLACE =
  /^File "(?<file>.{1,4096})", lines? (?<line>\d{1,9})(?:-(?<endLine>\d{1,9}))?(?:, characters (?<column>\d{1,9})-(?<endColumn>\d{1,9}))?:$/;
/** `Error:`, `Warning 26 [unused-var]:`, `Error (warning 26 [unused-var]):` and `Alert deprecated:`. */
const LEVEL = /^(Error|Warning|Alert)(?: [^:[]{0,100}(?:\[([\w-]{1,100})\])?\)?)?:(?: |$)/;
/** These go on with a message although they stand at the margin. */
const SEQUEL = /^(?:Hint: |Here is an example of a case that is not matched:$)/;
const LONGEST_FRAME = 40;

/** A place and the frame below it. Only a quote that has a row of marks is the whole line. */
function* readPlace(line: string, scene: Scene): Reading<Block> {
  const groups = PLACE.exec(line)?.groups;
  const header = { file: groups?.file, ...numbersOf(groups), message: "", tool: OCAML };
  const rows = yield* takeWhile(scene, (row) => hasGutter(row) || isCaretRow(row), LONGEST_FRAME);
  return blockOf(header, rows.some(isCaretRow) ? rows.slice(0, 1) : []);
}

function* readMore(scene: Scene): Reading<string[]> {
  const rows: string[] = [];
  for (;;) {
    rows.push(...(yield* takeWhile(scene, (row) => /^\s/.test(row) && !isBlank(row))));
    const sequel = (yield* take(scene, SEQUEL))?.input;
    if (sequel === undefined) return rows.map((row) => row.replace(/^ {1,7}/, ""));
    rows.push(
      sequel,
      ...(sequel.endsWith(":") ? yield* takeWhile(scene, (row) => !PLACE.test(row), 1) : []),
    );
  }
}

export const ocaml: TextDialect = {
  name: "ocaml",
  shape: '`File "f", line 2, characters 3-5:` over the message',
  writers: "OCaml, Dune, Rocq",
  begins: /^File "/,
  *read(first, scene) {
    if (!PLACE.test(first)) return false;
    const main = yield* readPlace(first, scene);
    const lead = yield* take(scene, LEVEL);
    if (!lead) return false;
    const [prefix, word, code] = lead;
    const message = [lead.input.slice(prefix.length), ...(yield* readMore(scene))]
      .join("\n")
      .trim();
    main.header = { ...main.header, level: word === "Error" ? "error" : "warning", code, message };

    // A further place with an indented message belongs to this finding.
    const notes: Block[] = [];
    for (;;) {
      const start = scene.position;
      const place = (yield* take(scene, PLACE))?.input;
      const note = place === undefined ? undefined : yield* readPlace(place, scene);
      const rows = note ? yield* readMore(scene) : [];
      if (!note || rows.length === 0) {
        scene.giveBack(start);
        break;
      }
      notes.push({ ...note, header: { ...note.header, message: rows.join("\n") } });
    }
    scene.report(main, notes);
    return true;
  },
};
