import { JAVASCRIPT } from "../places/conventions.js";
import { hasGutter } from "../places/drawing.js";
import { blockOf } from "../text/block.js";
import { numbersOf, type Header } from "../text/header.js";
import { looksLikePath } from "../text/names.js";
import { isBlank, take, takeWhile } from "../text/scene.js";
import { TSC, type Tool } from "../text/tools.js";
import { parseBabelError } from "./bundler.js";
import type { TextDialect } from "./dialect.js";

const WEBPACK: Tool = { name: "webpack", counts: JAVASCRIPT, isFromZero: true };
const HEADING = /^(ERROR|WARNING) in (.{0,4096})/;
const OWN_PLACE =
  / (?<line>\d{1,9}):(?<column>\d{1,9})(?:-(?:(?<endLine>\d{1,9}):)?(?<endColumn>\d{1,9}))?$/;
/** The two plugins for TypeScript give its places, which count from 1. */
const TSC_PLACE = /[:(](?<line>\d{1,9})[:,](?<column>\d{1,9})\)?$/;
/** How it searched for a module, and who imported it. */
const DETAIL = /^(?:resolve '| @ | {4}at )/;

function placeOf(text: string): Partial<Header> {
  const own = OWN_PLACE.exec(text);
  const match = own ?? TSC_PLACE.exec(text);
  const [file = ""] = text.slice(0, match?.index).split(" (./", 1);
  if (!match && !looksLikePath(file)) return {};
  return { file, ...numbersOf(match?.groups), tool: match && !own ? TSC : WEBPACK };
}

export const webpack: TextDialect = {
  name: "webpack",
  shape: "`ERROR in file line:column` over the message",
  writers: "webpack, Rspack",
  begins: /^(?:ERROR|WARNING) in /,
  *read(first, scene) {
    const [, level, subject = ""] = HEADING.exec(first) ?? [];
    const body = yield* takeWhile(scene, (line) => !isBlank(line) && !HEADING.test(line));
    yield* take(scene, /^$/);
    const detailAt = body.findIndex((line) => DETAIL.test(line));
    const lines = detailAt < 0 ? body : body.slice(0, detailAt);

    const loaderAt = lines.findIndex((line) => line.startsWith("[tsl] "));
    const loaderPlace = lines[loaderAt]?.replace(/^\[tsl\] \w+ in /, "");
    const babel = lines.map(parseBabelError).find(Boolean);
    const place = placeOf(loaderPlace ?? subject);
    const prose = lines.slice(loaderAt + 1).filter((line) => !hasGutter(line));
    if (place.file === undefined) prose.unshift(subject);
    const [, code, message = ""] = /^(?:(TS\d+): )?([^]*)/.exec(prose.join("\n").trim()) ?? [];
    scene.report(blockOf(babel ? { ...babel, level } : { ...place, level, code, message }));
    return true;
  },
};
