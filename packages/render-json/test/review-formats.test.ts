import { Source } from "@x/source";
import { applyEdits } from "@x/span";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fingerprints, formatGitLab, formatRdjson } from "../src/index.js";
import { anyPlace, anyText, app, error, everything, lib, on, replace } from "./support.js";

describe("GitLab", () => {
  test("every item has the required fields, with or without a code and a place", () => {
    const [first, second] = fingerprints(everything, [app, lib]);
    expect(JSON.parse(formatGitLab(everything, [app, lib]))).toEqual([
      {
        description: "cannot find `totl`",
        check_name: "E0001",
        fingerprint: first,
        severity: "major",
        location: { path: "src/app.js", lines: { begin: 2, end: 2 } },
      },
      {
        description: "no place, and no code",
        check_name: "uncoded",
        fingerprint: second,
        severity: "info",
        location: { path: ".", lines: { begin: 1, end: 1 } },
      },
    ]);
  });

  test("paths are relative, and a final line break adds no line", () => {
    const source = new Source("/repo/./a b.js", "a\nb\nc\n");
    const text = formatGitLab(error({ labels: [on(source, "a\nb\n")] }), source, { root: "/repo" });
    expect(JSON.parse(text)[0].location).toEqual({ path: "a b.js", lines: { begin: 1, end: 2 } });
  });
});

describe("rdjson", () => {
  const write = (...args: Parameters<typeof formatRdjson>) =>
    JSON.parse(formatRdjson(...args)).diagnostics[0];
  const range = (line, from, to) => ({ start: { line, column: from }, end: { line, column: to } });

  test("columns count bytes, and whole lines have none", () => {
    expect(write(everything, [app, lib])).toEqual({
      message: expect.stringContaining("help: did you mean `total`?"),
      location: { path: "src/app.js", range: range(2, 16, 20) },
      severity: "ERROR",
      source: { name: "checker" },
      code: { value: "E0001", url: "https://example.com/E0001" },
      // The second fix is in another file, which a suggestion cannot say.
      suggestions: [{ range: range(2, 16, 20), text: "total" }],
      related_locations: [
        { message: "imported from here", location: { path: lib.name, range: range(1) } },
        { message: "names come from this module", location: { path: lib.name } },
      ],
    });
  });

  test("a suggestion, applied to the bytes of git's lines, gives what applyEdits gives", () => {
    fc.assert(
      fc.property(anyPlace, anyText, ({ source, span }, text) => {
        const edits = [{ file: source.name, span, text }];
        const fixes = [{ message: "m", applicability: "safe", edits }];
        const { suggestions, location } = write(
          error({ labels: [source.label(span)], fixes }),
          source,
        );
        if (/\r(?!\n)/.test(source.text)) return void expect(suggestions).toBeUndefined();

        const lines = source.text.split(/(?<=\n)/);
        const [start, end] = [suggestions[0].range.start, suggestions[0].range.end].map(
          ({ line, column }) => Buffer.byteLength(lines.slice(0, line - 1).join("")) + column - 1,
        );
        const bytes = Buffer.from(source.text);
        expect(`${bytes.subarray(0, start)}${suggestions[0].text}${bytes.subarray(end)}`).toBe(
          applyEdits(source.text, [{ ...span, text }]),
        );
        if (end < bytes.length || !source.text.endsWith("\n")) {
          expect(location.range).toEqual(suggestions[0].range);
        }
      }),
    );
  });

  test("a place ends on a line that a diff has, and a message has no half of a pair", () => {
    const source = new Source("a.js", "a\né\r\n");
    const labels = [source.label({ start: 0, end: 5 })];
    const { location, message } = write(error({ labels, message: "\ud800 \\ud800" }), source);
    expect(location.range.end).toEqual({ line: 2, column: 3 });
    expect(message).toBe("\ufffd \\ud800");
  });

  test("a file that is not UTF-8 gets no suggestion", () => {
    const source = new Source("a.js", "é = b", { encoding: "windows-1252" });
    const fixes = [{ message: "m", applicability: "safe", edits: [replace(source, "b", "c")] }];
    expect(write(error({ labels: [on(source, "b")], fixes }), source).suggestions).toBeUndefined();
  });

  test("the edits of one fix become one suggestion", () => {
    const source = new Source("a.js", "x = (漢);");
    const edits = [replace(source, ")", ""), replace(source, "(", "")];
    const fixes = [{ message: "unwrap", applicability: "safe", edits }];
    expect(write(error({ labels: [on(source, "(")], fixes }), source).suggestions).toEqual([
      { range: range(1, 5, 10), text: "漢" },
    ]);
  });
});
