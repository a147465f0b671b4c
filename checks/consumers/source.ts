import { decodeSource } from "@x/source";

// "a\né€" in Windows-1252, which runtimes' own decoders disagree about.
const source = decodeSource("a.txt", Uint8Array.of(0x61, 0x0a, 0xe9, 0x80));
const { line, column } = source.positionAt(4, "utf-8");

export const actual = `${source.lineText(line)} ends at ${line}:${column}`;
export const expected = "é€ ends at 2:6";
