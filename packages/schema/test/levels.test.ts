import { expect, test } from "vitest";
import { ajv, check } from "./check.js";

test("a level with two mistakes is not removed because a map of names would take its keys", () => {
  const job = {
    properties: { "runs-on": { type: "string" }, shell: { enum: ["bash", "python"] } },
    required: ["runs-on"],
    additionalProperties: false,
  };
  const schema = ajv({ properties: { jobs: { additionalProperties: job } } });
  const { diagnostics } = check("jobs:\n  a:\n    runs-no: x\n    shell: bsah\n", schema);
  expect(diagnostics.map(({ code }) => code)).toEqual(["unknown-key", "wrong-value"]);
});
