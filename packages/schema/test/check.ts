import { applyFixes } from "@x/diag";
import { Source } from "@x/source";
import { parseJsonMap } from "@x/source/json";
import { parseTomlMap } from "@x/source/toml";
import { parseYamlMap } from "@x/source/yaml";
import formats from "ajv-formats";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect } from "vitest";
import { validate } from "../src/index.js";

export const json = parseJsonMap;
export const toml = parseTomlMap;

export const ajv = (schema, options = {}) =>
  formats(new Ajv2020({ allErrors: true, strict: false, ...options })).compile(schema);

export const string = { type: "string" };
export const number = { type: "number" };

/** An object that needs all of its keys, unless `rest` says otherwise. */
export const object = (properties, rest = {}) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  ...rest,
});
/** An object that needs none of its keys, and allows no others. */
export const closed = (properties, rest = {}) =>
  object(properties, { required: [], additionalProperties: false, ...rest });

/**
 * Validates a text. `told` has a line for each finding: its code, the text and message of each label,
 * its message, and its notes and fix. `fixed` is the text with all the fixes.
 */
export function check(text, schema, parse = parseYamlMap) {
  const source = new Source("a", text);
  const { value, diagnostics, warnings } = validate(parse(source), schema);
  const all = [...diagnostics, ...warnings];
  // Every fix is a guess.
  expect(applyFixes(all, source).files).toEqual([]);
  const under = ({ span }) => span && text.slice(span.start, span.end);
  const label = (each) => `‹${under(each) ?? ""}›${each.message ? ` ${each.message}` : ""}`;
  const tell = ({ severity, code, labels, message, notes = [], fixes = [] }) =>
    [
      `${severity === "warning" ? "warning " : ""}${code} ${labels.map(label).join(", ")}: ${message}`,
      ...notes.map((note) => `${note.kind}: ${note.message}`),
      ...fixes.map((fix) => `fix: ${fix.message}`),
    ].join(" | ");
  return {
    value,
    diagnostics,
    warnings,
    fixed: applyFixes(all, source, { unsafe: true }).files[0]?.text,
    said: diagnostics.map(({ labels, message }) => `${labels.map(under).join(" + ")} → ${message}`),
    told: all.map(tell).join("\n"),
  };
}
