import { Source } from "@x/source";
import { expect, test } from "vitest";
import { fingerprints, formatJson, parseJson } from "../src/index.js";
import { app, error, everything, lib, on } from "./support.js";

/** The fingerprints of a finding on each `bad` of a text. */
function of(text: string, fields = {}, name = "a.js", options = {}) {
  const source = new Source(name, text);
  const all = [...text.matchAll(/bad/g)].map((_, nth) =>
    error({ labels: [on(source, "bad", undefined, nth)], ...fields }),
  );
  return fingerprints(all, source, options);
}

test("they survive moved lines, indentation, a BOM and CRLF", () => {
  const [f, g] = of("f(bad)\ng(bad)\n");
  expect(of("\uFEFF\r\n\r\n  g( bad )\r\nother\r\n\tf(bad)")).toEqual([g, f]);
});

test("a new finding above does not take the identity of an old one", () => {
  expect(of("g(bad)\nf(bad)")[1]).toBe(of("f(bad)")[0]);
});

test("equal findings are distinct, and numbered from the top whatever their order", () => {
  expect(new Set(of("bad bad\nbad bad\n")).size).toBe(4);
  const source = new Source("a.js", "bad\nbad");
  const reversed = [1, 0].map((nth) => error({ labels: [on(source, "bad", undefined, nth)] }));
  expect(fingerprints(reversed, source)).toEqual(of(source.text).reverse());
  expect(new Set(fingerprints([error(), error()])).size).toBe(2);
});

test("the file, the code and the message count", () => {
  const all = [
    of("bad"),
    of("bad", {}, "b.js"),
    of("bad", { code: "A" }),
    of("bad", { message: "m" }),
  ];
  expect(new Set(all.flat()).size).toBe(4);
});

test("the severity, the checkout's folder and a line number in the message do not", () => {
  expect(of("bad", { severity: "hint" }, "/ci/7/a.js", { root: "/ci/7" })).toEqual(of("bad"));
  expect(of("bad", { message: "first on line 3, a.js:3:1" })).toEqual(
    of("bad", { message: "first on line 14, a.js:14:2" }),
  );
});

test.each([
  ["/ci/7", "/ci/7/b.js"],
  ["/ci/7/", "/ci/7/b.js"],
  ["file:///ci/7", "/ci/7/b.js"],
  ["D:\\w", "D:\\w\\b.js"],
  ["D:\\w", "D:/w/b.js"],
])("nor does the root %s in a message that names %s", (root, path) => {
  expect(of("bad", { message: `no ${path}` }, "a.js", { root })).toEqual(
    of("bad", { message: "no b.js" }),
  );
});

test("on a very long line, only the text from the finding on counts", () => {
  const tail = `bad${";".repeat(500)}`;
  expect(of(`a=1;${tail}`)).toEqual(of(`b=22;${tail}c`));
});

test("a saved report with excerpts gives the same ones without its sources", () => {
  const saved = parseJson(formatJson(everything, [app, lib], { excerpts: true }));
  expect(fingerprints(saved.diagnostics)).toEqual(fingerprints(everything, [app, lib]));
});

// A change here would reopen every alert that users have dismissed.
test("they stay the same from release to release", () => {
  expect(of("f(bad)", { code: "E1" })).toMatchInlineSnapshot(`
    [
      "ac840369e8ddedc0b707f9957add0c08:1",
    ]
  `);
});
