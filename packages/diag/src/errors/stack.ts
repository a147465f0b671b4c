import { fromFileUri } from "@x/source";
import type { Location } from "@x/span";
import type { StackFrame } from "../model/diagnostic.js";

const MAX_FRAMES = 100;
const MAX_EVALS = 16;
const PATH_START = /^(?:[/\\]|[a-z]:[\\/]|[a-z][\w+.-]*:\/\/|node:|eval at )/i;

/** Reads the frames of an error's `stack`, as V8, Firefox or Safari writes it. */
export function parseStack(
  stack: string,
  message: unknown,
  max: number = MAX_FRAMES,
): StackFrame[] {
  // V8 starts with the message, whose lines may look like frames.
  const isV8 = /(?:^|\n) {2,8}at /.test(stack);
  const header = typeof message === "string" && message ? stack.indexOf(message) : -1;
  const hasHeader = header >= 0 && (isV8 || /^\w+: $/.test(stack.slice(0, header)));
  const body = hasHeader ? stack.slice(header + String(message).length) : stack;
  const frames = hasHeader ? readSyntaxErrorHeading(stack.slice(0, header)) : [];
  for (const row of body.split("\n")) {
    const frame = isV8 ? parseV8Frame(row.trim()) : parseAtSignFrame(row.trim());
    if (frame && frames.push(frame) === max) break;
  }
  return frames;
}

/** A file that does not parse is in no frame. Node names its line above the message instead. */
function readSyntaxErrorHeading(heading: string): StackFrame[] {
  const isOne = heading.endsWith("\nSyntaxError: ") && PATH_START.test(heading);
  const location = isOne && parsePlace(heading.slice(0, heading.indexOf("\n")));
  return location ? [{ location }] : [];
}

/** `at name (place)`, `at place` or `at name`. */
function parseV8Frame(row: string): StackFrame | undefined {
  if (!row.startsWith("at ")) return undefined;
  const call = row.replace(/^at (?:async )?/, "");
  const open = call.endsWith(")") ? findOpening(call) : -1;
  if (open < 0) {
    const location = parsePlace(call);
    return location ? { location } : { name: call };
  }
  return toFrame(call.slice(0, open).trimEnd(), withoutEval(call.slice(open + 1, -1)));
}

/** Where the place starts in `name (place)`. Both may hold parentheses of their own. */
function findOpening(call: string): number {
  for (const { index } of call.matchAll(/ \(/g)) {
    if (PATH_START.test(call.slice(index + 2, index + 40))) return index + 1;
  }
  // A relative path is taken to have its parentheses in pairs.
  const first = call.indexOf(" (");
  if (call.indexOf(")") === call.length - 1) return first < 0 ? -1 : first + 1;
  for (let index = call.length - 1, depth = 0; index > 0; index--) {
    if (call[index] === ")") depth++;
    else if (call[index] === "(" && --depth === 0) return index;
  }
  return -1;
}

/** Evaluated code is in no file, so `eval at f (place), <anonymous>:1:5` gives the call's place. */
function withoutEval(place: string): string {
  let inner = place;
  for (let depth = 0; inner.startsWith("eval at "); depth++) {
    const call = inner.slice(0, inner.lastIndexOf(")") + 1);
    const open = findOpening(call);
    if (open < 0 || depth === MAX_EVALS) return "";
    inner = call.slice(open + 1, -1);
  }
  return inner;
}

/** `name@place`, or in Safari a bare place. */
function parseAtSignFrame(row: string): StackFrame | undefined {
  const at = PATH_START.test(row) ? -1 : row.indexOf("@");
  if (at < 0 && !PATH_START.test(row)) return undefined;
  const name = row.slice(0, Math.max(at, 0)).replace(/^[\w ]+\*/, "");
  // Firefox gives evaluated code as `file line 2 > eval:1:5`.
  const place = row.slice(at + 1).replace(/ line (\d{1,9}) > .*/, ":$1");
  const frame = toFrame(name, place);
  return frame.location || place === "[native code]" ? frame : undefined;
}

function toFrame(name: string, place: string): StackFrame {
  const location = parsePlace(place);
  return { ...(name && { name }), ...(location && { location }) };
}

function parsePlace(place: string): Location | undefined {
  const match = /:(\d{1,9})(?::(\d{1,9}))?$/.exec(place);
  if (!match) return undefined;
  const [, line, column] = match;
  const start = column ? { line: Number(line), column: Number(column) } : { line: Number(line) };
  const name = place.slice(0, match.index);
  return { file: name.startsWith("file:") ? (fromFileUri(name) ?? name) : name, range: { start } };
}
