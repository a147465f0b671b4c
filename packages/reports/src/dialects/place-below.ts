import { parseStack } from "@x/diag/internal";
import { fromFileUri } from "@x/source";
import { hasGutter, isCaretRow } from "../places/drawing.js";
import { blockOf } from "../text/block.js";
import { ARROW } from "../text/body.js";
import { isBoxOpening } from "../text/box-frame.js";
import { ownCall, shownStack } from "../text/exceptions.js";
import { numbersOf, parseHeader, type Header } from "../text/header.js";
import { looksLikePath, mayBePath } from "../text/names.js";
import { isBlank, takeWhile, type Scene } from "../text/scene.js";
import { splitTags } from "../text/tags.js";
import { JAVASCRIPT_FILE, V8 } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

const LEAD =
  /^(?:(?:error|warning|Error|Warning)(?:\[[^\]\s]{1,200}\])?|[A-Z]{1,5}\d{1,5} \[(?:ERROR|WARN(?:ING)?)\]): /;
const CALL = /^ {2,12}at \S/;
const BARE_PLACE = /^ +at (?<file>[^\s(].{0,4096}?):(?<line>\d{1,9})(?::(?<column>\d{1,9}))?:?$/;
const LONGEST_MESSAGE = 24;

function placeOf(rows: readonly string[], scene: Scene): Omit<Header, "message"> | undefined {
  const groups = rows.length === 1 ? BARE_PLACE.exec(rows[0] ?? "")?.groups : undefined;
  if (groups?.file !== undefined)
    return { file: fromFileUri(groups.file) ?? groups.file, ...numbersOf(groups) };
  const calls = parseStack(rows.map((row) => `    ${row.trim()}`).join("\n"), undefined);
  const { file, range } = ownCall(calls, ({ location }) => location?.file, scene)?.location ?? {};
  return file === undefined ? undefined : { file, ...range?.start, isBreakdown: true };
}

export const placeBelow: TextDialect = {
  name: "place-below",
  shape: "`error: message` over `at file:line:column`",
  writers: "Deno, Bun, Nix",
  begins: LEAD,
  *read(first, scene) {
    const isBody = (row: string): boolean =>
      !CALL.test(row) &&
      !LEAD.test(row) &&
      !ARROW.test(row) &&
      !isBoxOpening(row) &&
      !parseHeader(row, () => false);
    const body = yield* takeWhile(scene, isBody, LONGEST_MESSAGE);
    const calls = yield* takeWhile(scene, (row) => CALL.test(row));
    const place = placeOf(calls, scene);
    const { file = "" } = place ?? {};
    if (!place || !mayBePath(file) || !(looksLikePath(file) || scene.exists(file))) return false;
    // Programs log errors that they have caught in just this way, but with a capital and a stack.
    if (/^(?:Error|Warning)/.test(first) && (place.isBreakdown || !scene.exists(file)))
      return false;
    // Past a blank line, the place may be that of something else.
    if (body.slice(0, -1).some(isBlank)) return false;

    const frame = yield* takeWhile(scene, (row) => hasGutter(row) || row === "");
    const caretAt = body.findIndex((row) => isCaretRow(row) || /^\s*~+$/.test(row));
    const prose = caretAt > 0 ? body.toSpliced(caretAt - 1, 2) : body;
    const quote = caretAt > 0 ? [`${place.line ?? ""} | ${body[caretAt - 1] ?? ""}`] : [];
    const header = {
      ...place,
      ...splitTags({ message: first }),
      tool: JAVASCRIPT_FILE.test(file) ? V8 : undefined,
      isBreakdown: place.isBreakdown ?? first.includes("Uncaught"),
    };
    const rows = [...prose, ...quote, ...frame].filter((row) => !isBlank(row));
    const stack = shownStack(parseStack(calls.join("\n"), undefined), scene);
    scene.report(blockOf(header, rows), [], { stack });
    return true;
  },
};
