import type { Source } from "@x/source";
import { bomLength } from "./reading.js";

const POSITION = / (?:in|after) JSON at position (\d+)(?: \(line \d+ column \d+\))?$/;
const QUOTED = /^(Unexpected token '(.+?)'), [^]* is not valid JSON$/su;
const FIREFOX = /^JSON\.parse: (.*) at line (\d+) column (\d+) of the JSON data$/;
const AT_THE_END = "Unexpected end of JSON input";

/** The offset and the bare message for an error of `JSON.parse`, if it is one about this text. */
export function findJsonFault(
  message: string,
  source: Source,
): readonly [offset: number, message: string] | undefined {
  const [, reason, line, column] = FIREFOX.exec(message) ?? [];
  if (reason) return [source.offsetAt({ line: Number(line), column: Number(column) }), reason];
  if (!POSITION.test(message) && !/JSON(?: input)?$/.test(message)) return undefined;

  // The caller may have dropped a byte order mark, which `JSON.parse` refuses.
  const skipped = [0, bomLength(source)].find((at) => complaint(source.text.slice(at)) === message);
  if (skipped === undefined) return undefined;
  const text = source.text.slice(skipped);
  const position = POSITION.exec(message);
  if (position) {
    const bare = message.replace(POSITION, message.includes(" after JSON at") ? " after JSON" : "");
    return [skipped + Number(position[1]), bare];
  }
  if (message === AT_THE_END) return [source.text.length, message];
  return [skipped + longestViableStart(text), QUOTED.exec(message)?.[1] ?? message];
}

function complaint(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** For the messages that name no position: bisects for the first character that is at fault. */
function longestViableStart(text: string): number {
  let viable = 0;
  for (let broken = text.length; broken - viable > 1;) {
    const length = (viable + broken) >>> 1;
    const said = complaint(text.slice(0, length)) ?? AT_THE_END;
    const onlyEndsEarly = said === AT_THE_END || Number(POSITION.exec(said)?.[1]) >= length;
    if (onlyEndsEarly) viable = length;
    else broken = length;
  }
  return viable;
}
