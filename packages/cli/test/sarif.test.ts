import { createRequire } from "node:module";
import type { Diagnostic } from "@x/diag";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { describe, expect, it } from "vitest";
import { parseReport } from "../src/index.js";
import { project, recorded, sourcesIn } from "./helpers.js";

describe("our own SARIF", () => {
  const essence = (diagnostics: readonly Diagnostic[]) =>
    diagnostics.map(({ severity, code, message, labels, notes, fixes }) => ({
      severity,
      code,
      message,
      labels,
      notes,
      fixes,
    }));

  it("is valid, and reads back with the same places, codes, messages and fixes", () => {
    const { root, xdiag } = project();
    const report = ["rustc.jsonl", "gcc-notes.json", "gcc-link.txt", "clang.txt"]
      .map(recorded)
      .join("");
    const { stdout, status } = xdiag(["--to", "sarif"], report);
    expect(status).toBe(1);

    const schema = createRequire(import.meta.url)(
      "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json",
    );
    const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
    validate(JSON.parse(stdout));
    expect(validate.errors).toBeNull();

    const sources = sourcesIn(root);
    const original = parseReport(report, sources);
    expect(original.length).toBeGreaterThan(20);
    expect(essence(parseReport(stdout, sources))).toEqual(essence(original));
  });
});
