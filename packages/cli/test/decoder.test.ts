import { readdirSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Decoder } from "../src/command/io/decoder.js";
import { recorded, REPORTS } from "./helpers.js";

const ENCODINGS = [
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(`\uFEFF${text}`),
  (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  (text: string) => Buffer.from(text, "utf16le"),
];

it("decodes a report the same however it is encoded and cut into chunks", () => {
  const reports = fc.constantFrom(...readdirSync(REPORTS).map(recorded));
  const sizes = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1 });
  fc.assert(
    fc.property(reports, fc.constantFrom(...ENCODINGS), sizes, (report, encode, sizes) => {
      const bytes = encode(report);
      const decoder = new Decoder("report");
      let text = "";
      for (let at = 0, turn = 0; at < bytes.length; turn++) {
        text += decoder.decode(bytes.subarray(at, (at += sizes[turn % sizes.length])));
      }
      expect((text + decoder.decode()).replace(/^\uFEFF/, "")).toBe(report);
    }),
  );
});
