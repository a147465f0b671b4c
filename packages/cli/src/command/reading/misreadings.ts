// What earlier releases stored where a later reader sees more. Their baselines must still match.
import type { OldFinding } from "@x/check/internal-node";

/** concurrently's `[0] ` before a name, and the start of mypy's range after it. */
const AROUND_A_NAME = /^\[[^\]]{1,100}\] (?=\S)|:\d{1,9}:\d{1,9}$/g;
/** The row that opens a frame of box characters, which was kept as a part of the message. */
const BOX_PLACE = /^ *[┌╭][─▸]{1,3}\[? ?(.{1,1024}?):(\d{1,9}):(\d{1,9}) ?\]?$/m;
/** ` at file:1:2:` over a frame, which was kept there too. */
const PLACE_AFTER = / at (\S{1,1024}?):(\d{1,9}):(\d{1,9}):\n/;
/** `message at file:1:2:`, all of which was taken for a name. */
const MESSAGE_AT_FILE = /^(.{1,4096}) at (\S{1,4096})$/;

/** An entry of a baseline, with the file that today's readers would give it. */
export function withTodaysPlace(finding: OldFinding): OldFinding {
  const { file, message } = finding;
  const [, words, named] = message === "" ? (MESSAGE_AT_FILE.exec(file) ?? []) : [];
  if (words !== undefined && named !== undefined)
    return { ...finding, file: named, message: words };
  const place = file === "" ? (BOX_PLACE.exec(message) ?? PLACE_AFTER.exec(message)) : null;
  if (!place) return { ...finding, file: file.replace(AROUND_A_NAME, "") };
  const [, name = "", line, column] = place;
  return {
    ...finding,
    file: name.replace(/^\.\//, ""),
    message: message.slice(0, place.index).trimEnd(),
    occurrence: { line: Number(line), column: Number(column), text: undefined, isExact: false },
  };
}
