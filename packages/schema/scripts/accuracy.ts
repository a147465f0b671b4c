// Usage: pnpm accuracy SCHEMA.json VALID_FILE... [--show]
// Makes every single mistake of five kinds in valid files, and counts how often the result is
// exactly one finding in the right place. Mistakes that the schema allows are not counted.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { Source } from "@x/source";
import { parseJsonMap } from "@x/source/json";
import { Ajv } from "ajv";
import draft04 from "ajv-draft-04";
import { Ajv2020 } from "ajv/dist/2020.js";
import better from "better-ajv-errors";
import { parse } from "yaml";
import { validate } from "../src/index.js";
import { fieldsOf, isMapping, valueAt } from "../src/model/loose.js";

interface Mistake {
  readonly kind: string;
  readonly data: unknown;
  /** Where the finding belongs: at this path's key, or at its value. */
  readonly path: readonly string[];
  readonly part: "key" | "value";
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { show: { type: "boolean" } },
});
const [schemaFile = "", ...files] = positionals;
const schema = JSON.parse(readFileSync(schemaFile, "utf8")) as { $schema?: string };
const drafts = { "draft-04": draft04.default, "2020-12": Ajv2020 };
const Draft = Object.entries(drafts).find(([name]) => schema.$schema?.includes(name))?.[1] ?? Ajv;
const options = {
  allErrors: true,
  strict: false,
  validateSchema: false,
  unicodeRegExp: false,
  logger: false,
} as const;
const compiled = new Draft(options).compile(schema);

let seed = 20261223;
const random = (below: number): number => (seed = (seed * 48271) % 2147483647) % below;

/** A word with two neighbours swapped, or with a letter left out or doubled. */
function misspell(word: string): string {
  const at = 1 + random(Math.max(word.length - 2, 1));
  const [head, letter, next, tail] = [
    word.slice(0, at),
    word.charAt(at),
    word.charAt(at + 1),
    word.slice(at + 2),
  ];
  return head + ([next + letter, next, letter + letter + next][random(3)] ?? "") + tail;
}

function* mistakesIn(root: unknown, path: readonly string[] = []): Generator<Mistake> {
  const parent = valueAt(root, path);
  const rebuilt = (change: (entries: [string, unknown][]) => [string, unknown][]): unknown => {
    const holder = { root: structuredClone(root) };
    const entries = change(Object.entries(fieldsOf(parent)));
    const steps = ["root", ...path];
    const changed = Array.isArray(parent)
      ? entries.map(([, value]) => value)
      : Object.fromEntries(entries);
    Object.assign(fieldsOf(valueAt(holder, steps.slice(0, -1))), { [steps.at(-1) ?? ""]: changed });
    return holder.root;
  };
  if (isMapping(parent)) {
    yield {
      kind: "added key",
      data: rebuilt((all) => [...all, ["zebra", 1]]),
      path: [...path, "zebra"],
      part: "key",
    };
  }
  for (const [key, value] of Object.entries(fieldsOf(parent))) {
    const at = [...path, key];
    const replaced = (entry: [string, unknown]): unknown =>
      rebuilt((all) => all.map((old) => (old[0] === key ? entry : old)));
    const otherType = typeof value === "string" ? [42, true, {}][random(3)] : "zebra";
    yield { kind: "wrong type", data: replaced([key, otherType]), path: at, part: "value" };
    if (typeof value === "string")
      yield {
        kind: "misspelt value",
        data: replaced([key, misspell(value)]),
        path: at,
        part: "value",
      };
    if (isMapping(parent)) {
      const typo = misspell(key);
      yield {
        kind: "misspelt key",
        data: replaced([typo, value]),
        path: [...path, typo],
        part: "key",
      };
      yield {
        kind: "missing key",
        data: rebuilt((all) => all.filter(([name]) => name !== key)),
        path,
        part: "key",
      };
    }
    if (typeof value === "object") yield* mistakesIn(root, at);
  }
}

const totals = {
  mistakes: 0,
  "one, in place": 0,
  ours: 0,
  "Ajv one": 0,
  Ajv: 0,
  "better one": 0,
  better: 0,
};
for (const file of files) {
  const valid: unknown = JSON.parse(JSON.stringify(parse(readFileSync(file, "utf8"))));
  if (!compiled(valid)) throw new Error(`${file} is not valid: ${JSON.stringify(compiled.errors)}`);
  for (const { kind, data, path, part } of mistakesIn(valid)) {
    const map = parseJsonMap(new Source(file, JSON.stringify(data, null, 1)));
    const { diagnostics } = validate(map, compiled);
    if (diagnostics.length === 0) continue;
    const errors = compiled.errors ?? [];
    const reworded = better(schema, data, errors, { format: "js" });
    const start = diagnostics[0]?.labels?.[0]?.span?.start;
    // An empty object in the wrong place lacks its keys, and a new key may be allowed with another value.
    const parts =
      kind === "wrong type" || kind === "added key" ? (["key", "value"] as const) : [part];
    const isRight =
      diagnostics.length === 1 &&
      parts.some((each) => map.find(path, { part: each })?.span.start === start);
    totals.mistakes++;
    totals["one, in place"] += Number(isRight);
    totals.ours += diagnostics.length;
    totals["Ajv one"] += Number(errors.length === 1);
    totals.Ajv += errors.length;
    totals["better one"] += Number(reworded.length === 1);
    totals.better += reworded.length;
    if (values.show && !isRight)
      console.log(
        `${kind} at ${path.join(".")}: ${diagnostics.map(({ message }) => message).join("; ")}`,
      );
  }
}
console.table([totals]);
