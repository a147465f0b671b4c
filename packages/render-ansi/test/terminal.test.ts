import { Source } from "@x/source";
import xterm from "@xterm/headless";
import { describe, expect, it } from "vitest";
import { codeFrame, render } from "../src/index.js";
import { error, on } from "./support/marked.js";

const [RED, YELLOW, BLUE, MAGENTA, CYAN] = [1, 3, 4, 5, 6];

/** Plays output into a terminal emulator, and gives what is on its screen. */
async function play(output) {
  const terminal = new xterm.Terminal({
    cols: 60,
    rows: 20,
    convertEol: true,
    allowProposedApi: true,
  });
  await new Promise((resolve) => terminal.write(output, resolve));
  const lineAt = (row) => terminal.buffer.active.getLine(row);
  return {
    text: Array.from({ length: 20 }, (_, row) => lineAt(row).translateToString(true))
      .join("\n")
      .trimEnd(),
    find(row, character) {
      const column = Array.from({ length: 60 }, (_, x) =>
        lineAt(row).getCell(x).getChars(),
      ).indexOf(character);
      const cell = lineAt(row).getCell(column);
      return { column, color: cell.getFgColor(), bold: cell.isBold() !== 0 };
    },
  };
}

const source = new Source("/src/a b.js", "let\t漢字e\u0301 = \x1b[2J(q, z);");
const labels = [on(source, "z", "primary"), on(source, "q", "secondary")];

describe("in a terminal", () => {
  it("carets land under their characters, in their colours", async () => {
    const screen = await play(render(error(labels), source, { color: true, links: true }));
    expect(screen.text).toBe(render(error(labels), source));
    expect(screen.find(0, "e")).toEqual({ column: 0, color: RED, bold: true });
    expect(screen.find(0, "b")).toEqual({ column: 7, color: -1, bold: true });
    expect(screen.find(3, "|").color).toBe(BLUE);
    expect(screen.find(3, "z").color).toBe(-1);
    expect(screen.find(4, "^")).toEqual({
      column: screen.find(3, "z").column,
      color: RED,
      bold: true,
    });
    expect(screen.find(4, "-")).toEqual({
      column: screen.find(3, "q").column,
      color: BLUE,
      bold: true,
    });
  });

  it.each([
    ["warning", YELLOW],
    ["hint", CYAN],
  ])("a %s has its own colour", async (severity, color) => {
    const screen = await play(render(error(labels, { severity }), source, { color: true }));
    expect(screen.find(0, "n").color).toBe(color);
    expect(screen.find(4, "^").color).toBe(color);
  });

  it("a theme and a highlighter colour their cells", async () => {
    const screen = await play(
      render(error(labels), source, {
        color: true,
        theme: { colors: { error: { color: "#ff8000" }, gutter: {} } },
        highlight: () => [{ start: 0, end: 3, kind: "keyword" }],
      }),
    );
    expect(screen.find(4, "^")).toMatchObject({ color: 0xff8000, bold: false });
    expect(screen.find(3, "|").color).toBe(-1);
    expect(screen.find(3, "t").color).toBe(MAGENTA);
    expect(screen.find(3, "漢").color).toBe(-1);
  });
});

describe("links", () => {
  const targets = (diagnostic, links) =>
    Array.from(
      render(diagnostic, source, { links }).matchAll(/\x1b\]8;;([^\x1b]+)/g),
      ([, url]) => url,
    );

  it("go on the code and the file, encoded", () => {
    const diagnostic = error(labels, { code: "E1", url: "https://example.com/é\x1b\\" });
    expect(targets(diagnostic, true)).toEqual([
      "https://example.com/%C3%A9%1B\\",
      "file:///src/a%20b.js",
    ]);
    expect(targets(diagnostic, false)).toEqual([]);
  });

  it("take the caller's URL for a file, and only a web address for a code", () => {
    const diagnostic = error(labels, { code: "E1", url: "ssh://example.com" });
    expect(targets(diagnostic, (file, { line }) => `editor://${file}:${line}`)).toEqual([
      "editor:///src/a%20b.js:1",
    ]);
  });
});

describe("a highlighter", () => {
  it("is asked only about what is shown", () => {
    const text = `first\n${"x".repeat(9000)}\nlast`;
    const asked = [];
    const highlight = (_, span) => (asked.push(span), []);
    codeFrame(text, { start: 5000, end: 5001 }, { color: true, context: 0, width: 44, highlight });
    codeFrame(text, { start: 0, end: 1 }, { highlight });
    expect(asked).toEqual([{ start: 4990, end: 5024 }]);
  });

  it("may fail without losing the frame", () => {
    const highlight = () => JSON.parse("{");
    const span = { start: 0, end: 1 };
    expect(codeFrame("a", span, { color: true, highlight })).toBe(
      codeFrame("a", span, { color: true }),
    );
  });
});
