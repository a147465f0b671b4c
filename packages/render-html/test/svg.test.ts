import { render } from "@x/render-ansi";
import { highlight } from "@x/render-ansi/highlight";
import fc from "fast-check";
import { DomUtils } from "htmlparser2";
import { expect, it } from "vitest";
import { renderSvg } from "../src/index.js";
import { PALETTES } from "../src/palette.js";
import { documentOf, marked } from "./support.js";

function pictureOf(text, options) {
  const { diagnostic, source } = marked(text);
  return documentOf(renderSvg(diagnostic, source, options));
}

/** The first cell of each word and its cells, by its text. A cell is 8.4 wide, after a margin of 18. */
function cellsByWord(picture) {
  const inCells = (pixels) => Number((pixels / 8.4).toFixed(1));
  return Object.fromEntries(
    picture.all("g [x]").map((word) => {
      const { x, textLength } = word.attribs;
      return [DomUtils.textContent(word), [inCells(x - 18), inCells(textLength)]];
    }),
  );
}

it("has the rows that `render` gives, each below the one before", () => {
  const part = fc.string({ unit: fc.constantFrom(..."ab <&\t漢😀שم\n") });
  const property = fc.property(part, part, part, (before, inside, after) => {
    const { diagnostic, source } = marked(`${before}«${inside}»${after}`);
    const rows = [];
    for (const text of documentOf(renderSvg(diagnostic, source)).all("g > text")) {
      const row = (text.attribs.y - 32) / 19;
      rows[row] = (rows[row] ?? "") + DomUtils.textContent(text);
    }
    expect(rows.join("\n")).toBe(render(diagnostic, source));
  });
  fc.assert(property);
});

it("places each word by its cells", () => {
  const picture = pictureOf("let  漢e\u0301 = «xy»");
  expect(cellsByWord(picture)).toMatchObject({
    let: [4, 3],
    漢: [9, 2],
    "e\u0301": [11, 1],
    xy: [15, 2],
    "^^": [15, 2],
  });
  expect(picture.texts("[x]").filter((word) => word.trim() === "")).toEqual([]);
});

it("gives a right-to-left phrase an element of its own, stretched and not spaced out", () => {
  const picture = pictureOf('"مرحبا بك" + «x»', { highlight });
  expect(picture.texts("text[lengthAdjust=spacingAndGlyphs]")).toEqual(["مرحبا بك"]);
  expect(cellsByWord(picture)).toMatchObject({ "مرحبا بك": [5, 8], x: [17, 1], "^": [17, 1] });
  expect(picture.texts(`[fill="${PALETTES.dark.string}"]`).join("")).toBe('"مرحبا بك"');
});

it("is as large as its longest row and its rows, with a margin", () => {
  // Five rows, of which the longest has 20 cells.
  const [svg] = pictureOf("«a»bcdefghijklmnop").all("svg");
  expect(svg.attribs).toMatchObject({ width: "204", height: "131", viewBox: "0 0 204 131" });
});

it.each([
  [undefined, PALETTES.dark],
  ["dark", PALETTES.dark],
  ["light", PALETTES.light],
])("paints the scheme %s", (scheme, palette) => {
  const picture = pictureOf("let «a»", { scheme, highlight });
  expect(picture.all("rect")[0].attribs.fill).toBe(palette.background);
  expect(picture.all("g")[0].attribs.fill).toBe(palette.text);
  expect(picture.all("g")[0].attribs["font-family"]).toMatch(/monospace$/);
  expect(picture.texts(`[fill="${palette.error}"][font-weight=bold]`)).toEqual(["error", "^"]);
  expect(picture.all(`[fill="${palette.keyword}"]`).map(({ attribs }) => attribs)).toEqual([
    { fill: palette.keyword },
  ]);
  expect(picture.texts("tspan[fill]")).not.toContain("a.js:1:5");
});

it("describes itself in sentences", () => {
  expect(pictureOf("«a»").texts("desc")).toEqual([
    "Error: bad.\nIn a.js, line 1, column 1, at `a`.",
  ]);
});

it("links only when it is asked to", () => {
  const { diagnostic, source } = marked("«a»", "bad", "/a.js");
  const linksOf = (options) => documentOf(renderSvg(diagnostic, source, options)).texts("a");
  expect(linksOf()).toEqual([]);
  expect(linksOf({ links: true })).toEqual(["/a.js:1:1"]);
});
