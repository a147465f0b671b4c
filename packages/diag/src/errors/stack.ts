import { fromFileUri } from "@x/source";
import type { StackFrame } from "../model/diagnostic.js";

const MAX_FRAMES = 100;

/** Reads the frames of an error's `stack`, as V8 (`at f (file:1:2)`) or others (`f@file:1:2`) write it. */
export function parseStack(stack: string, message: unknown): StackFrame[] {
  // V8 starts with the message, whose lines may look like frames.
  const isV8 = stack.includes("\n    at ");
  const header = isV8 && typeof message === "string" ? stack.indexOf(message) : -1;
  const body = header < 0 ? stack : stack.slice(header + String(message).length);
  const frames: StackFrame[] = [];
  for (const line of body.split("\n")) {
    const frame = isV8 ? parseV8Frame(line.trim()) : parseAtSignFrame(line.trim());
    if (frame && frames.push(frame) === MAX_FRAMES) break;
  }
  return frames;
}

function parseV8Frame(line: string): StackFrame | undefined {
  if (!line.startsWith("at ")) return undefined;
  const call = line.slice(line.startsWith("at async ") ? 9 : 3);
  const open = call.endsWith(")") ? call.indexOf(" (") : -1;
  if (open >= 0) return toFrame(call.slice(0, open), call.slice(open + 2, -1));
  const frame = toFrame("", call);
  return frame.location ? frame : { name: call };
}

function parseAtSignFrame(line: string): StackFrame | undefined {
  const at = line.indexOf("@");
  const frame = at < 0 ? undefined : toFrame(line.slice(0, at), line.slice(at + 1));
  return frame?.location && frame;
}

function toFrame(name: string, place: string): StackFrame {
  const named = name ? { name } : {};
  // The place of evaluated code is in no file.
  const match = place.startsWith("eval at ") ? null : /:(\d{1,9}):(\d{1,9})$/.exec(place);
  if (!match) return named;
  const start = { line: Number(match[1]), column: Number(match[2]) };
  return { ...named, location: { file: toPath(place.slice(0, match.index)), range: { start } } };
}

function toPath(file: string): string {
  return file.startsWith("file:") ? (fromFileUri(file) ?? file) : file;
}
