import { codeFrame } from "@x/render-ansi";

// The joined emoji is two cells wide only where the runtime can segment graphemes.
const text = "名前 👩‍💻 here";
const frame = codeFrame(text, { start: text.indexOf("here"), end: text.length });

export const actual = frame.slice(frame.lastIndexOf("|"));
export const expected = "|         ^^^^";
