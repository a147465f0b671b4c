import { UTF_16 } from "../places/conventions.js";
import { blockOf } from "../text/block.js";
import { numbersOf } from "../text/header.js";
import { isBlank, take, takeWhile } from "../text/scene.js";
import type { Tool } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

const SASS: Tool = { name: "sass", counts: UTF_16 };
const MESSAGE =
  /^(?:Error|(?:DEPRECATION |Deprecation )?(WARNING|Warning)(?: \[([\w-]{1,60})\])?): /;
const CALL =
  /^ {2,8}(?<file>\S.{0,1024}?) (?<line>\d{1,9}):(?<column>\d{1,9}) {2,}(?:root stylesheet|@\w+|[\w-]+\(\))$/;
const DRAWING = /^ {0,12}(?:(\d{1,9}) +)?[│|╷╵,'](?: (.*)|$)/;
const LONGEST_BODY = 40;

export const sass: TextDialect = {
  name: "sass",
  shape: "`Error: message` over a frame and `file line:column`",
  writers: "Sass",
  begins: MESSAGE,
  *read(first, scene) {
    const [prefix = "", warning, code] = MESSAGE.exec(first) ?? [];
    const isBody = (line: string): boolean => !CALL.test(line) && !MESSAGE.test(line);
    const body = yield* takeWhile(scene, isBody, LONGEST_BODY);
    const place = (yield* take(scene, CALL))?.groups;
    if (!place) return false;
    yield* takeWhile(scene, (line) => CALL.test(line) || isBlank(line));

    const prose = body.filter((line) => !DRAWING.test(line));
    const message = [first.slice(prefix.length), ...prose].join("\n").trimEnd();
    const at = body.findIndex((line) => DRAWING.exec(line)?.[1] === place.line);
    const [quote, carets = ""] = [at, at + 1].map((index) => DRAWING.exec(body[index] ?? "")?.[2]);
    // A label of several lines has a margin, which cannot be told from the code.
    const rows = quote !== undefined && /^ *\^+$/.test(carets) ? [quote, carets] : [];
    const header = {
      file: place.file,
      ...numbersOf(place),
      level: warning ?? "error",
      code,
      message,
    };
    scene.report(blockOf({ ...header, tool: SASS }, rows));
    return true;
  },
};
