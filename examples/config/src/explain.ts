import type { Diagnostic } from "@x/diag";
import type { PathMap } from "@x/source/yaml";
import { closest, didYouMean } from "@x/suggest";
import type { z } from "zod";
import { codes } from "./codes.js";
import { knownKeys } from "./known-keys.js";
import { describePath, describeType, describeValue, helpWithQuotes, list } from "./wording.js";

type Issue = z.core.$ZodIssue;

/** One of Zod's issues as diagnostics, each on the key or the value at fault. */
export function explain(issue: Issue, map: PathMap, schema: z.ZodType): Diagnostic[] {
  const { path, input } = issue;
  if (issue.code === "unrecognized_keys") {
    const known = knownKeys(schema, path);
    const unused = known.filter((key) => !map.find([...path, key]));
    return issue.keys.map((key) =>
      codes.create("CFG002", map.find([...path, key], { part: "key", nearest: true }), {
        args: { key },
        help: didYouMean(key, unused) ?? `the keys here are ${list(known)}`,
      }),
    );
  }

  const place = map.find(path);
  if (!place) return explainMissing(path, map, schema);
  const subject = describePath(path);
  if (issue.code === "invalid_type") {
    const label = { ...place, message: `found ${describeValue(input)}` };
    const args = { subject, expected: describeType(issue.expected) };
    return [codes.create("CFG004", label, { args, help: helpWithQuotes(issue.expected, input) })];
  }
  if (issue.code === "invalid_value") {
    const values = issue.values.map(String);
    const args = { subject, rule: `must be one of ${list(values)}` };
    const help = typeof input === "string" ? didYouMean(input, values) : undefined;
    return [codes.create("CFG005", place, { args, help })];
  }
  return [codes.create("CFG005", place, { args: { subject, rule: issue.message } })];
}

function explainMissing(path: Issue["path"], map: PathMap, schema: z.ZodType): Diagnostic[] {
  const parent = path.slice(0, -1);
  const key = String(path.at(-1));
  const known = knownKeys(schema, parent);
  const unused = known.filter((each) => !map.find([...parent, each]));
  // A misspelt key is one mistake, and is reported where it was written.
  const isMisspelt = Object.keys(valueAt(map.value, parent) ?? {}).some(
    (written) => !known.includes(written) && closest(written, unused) === key,
  );
  if (isMisspelt) return [];

  const owner = map.find(parent, { part: "key", nearest: true });
  const place = parent.length > 0 ? owner : { file: owner.file };
  return [codes.create("CFG003", place, { args: { subject: describePath(parent), key } })];
}

function valueAt(root: unknown, path: Issue["path"]): unknown {
  return path.reduce<unknown>((value, key) => Reflect.get(Object(value), key), root);
}
