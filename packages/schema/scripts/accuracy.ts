// Usage: npm run accuracy -- FOLDER [--seed N] [--show] [--yaml]
// Each folder in FOLDER has a schema.json, and files that fit it in valid/. This makes mistakes in
// those files, and counts how often the result is exactly one finding in the right place.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { applyFixes, type Diagnostic } from "@x/diag";
import { Source } from "@x/source";
import { parseJsonMap, type PathMap } from "@x/source/json";
import { readSource } from "@x/source/node";
import { parseYamlMap } from "@x/source/yaml";
import { Ajv, type ValidateFunction } from "ajv";
import draft04 from "ajv-draft-04";
import formats from "ajv-formats";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import better from "better-ajv-errors";
import { stringify } from "yaml";
import { validate } from "../src/index.js";
import { parseConfig } from "../src/internal-parse.js";
import { mistakesIn, seededRandom, type Seeded } from "./seed-mistakes.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    show: { type: "boolean" },
    yaml: { type: "boolean" },
    seed: { type: "string", default: "1" },
  },
});
const [folder] = positionals;
if (folder === undefined) throw new Error("give a folder of schemas");

/** So that one long file does not outweigh the other schemas. */
const MOST_PER_SCHEMA = 600;
const DRAFTS = { "draft-04": draft04.default, "2019-09": Ajv2019, "2020-12": Ajv2020 };
const parse: (source: Source) => PathMap = flags.yaml ? parseYamlMap : parseJsonMap;
const print = (data: unknown): string =>
  flags.yaml ? stringify(data) : JSON.stringify(data, null, 2);

const tables = { schemas: {}, kinds: {}, other: {} } as Record<
  "schemas" | "kinds" | "other",
  Record<string, Record<string, number>>
>;

function count(
  table: keyof typeof tables,
  row: string,
  cells: Record<string, number | boolean>,
): void {
  const sums = (tables[table][row] ??= {});
  for (const [column, amount] of Object.entries(cells))
    sums[column] = (sums[column] ?? 0) + Number(amount);
}

function show(what: string, diagnostics: readonly Diagnostic[]): void {
  if (flags.show) console.log(`${what}: ${diagnostics.map(({ message }) => message).join("; ")}`);
}

/** Gives nothing for a schema that refers to another file. */
function compile(file: string): ValidateFunction | undefined {
  const schema = JSON.parse(readFileSync(file, "utf8")) as { $schema?: string };
  const Draft = Object.entries(DRAFTS).find(([name]) => schema.$schema?.includes(name))?.[1] ?? Ajv;
  const ajv = new Draft({
    allErrors: true,
    strict: false,
    validateSchema: false,
    unicodeRegExp: false,
    logger: false,
  });
  try {
    return formats.default(ajv).compile(schema);
  } catch (error) {
    console.error(`${file} is left out: ${String(error)}`);
    return undefined;
  }
}

/** The files that the validator accepts, as JSON would hold them. */
async function readValid(
  name: string,
  directory: string,
  schema: ValidateFunction,
): Promise<unknown[]> {
  const documents: unknown[] = [];
  for (const file of existsSync(directory) ? readdirSync(directory).sort() : []) {
    const [map] = (await parseConfig(await readSource(join(directory, file)))).maps;
    const result = map && validate(map, schema);
    if (!result || result.diagnostics.length > 0) {
      show(`${name}/${file} is not valid, and is left out`, result?.diagnostics ?? []);
      continue;
    }
    const warnings = result.warnings.filter(({ code }) => code === "unknown-key");
    count("other", "valid files with no warning of a key", { of: 1, count: warnings.length === 0 });
    if (warnings.length > 0) show(`${name}/${file} has warnings`, warnings);
    documents.push(JSON.parse(JSON.stringify(map.value)));
  }
  return documents;
}

/** How many findings better-ajv-errors gives. It throws on some keys, and then gives none. */
function countOfPeer({ schema, errors }: ValidateFunction, data: unknown): number {
  try {
    return better(schema, data, errors ?? [], { format: "js" }).length;
  } catch {
    return 0;
  }
}

function measure(
  name: string,
  { kind, data, path, parts }: Seeded,
  schema: ValidateFunction,
): void {
  const source = new Source(name, print(data));
  const map = parse(source);
  const { diagnostics, warnings } = validate(map, schema);
  const isInPlace = ({ labels = [] }: Diagnostic): boolean =>
    parts.some((part) => map.find(path, { part })?.span.start === labels[0]?.span?.start);
  if (diagnostics.length === 0) {
    if (kind !== "misspelt key") return;
    count("other", "misspelt keys that pass, with a warning", {
      of: 1,
      count: warnings.some(isInPlace),
    });
    return;
  }

  const errors = schema.errors ?? [];
  const isRight = diagnostics.length === 1 && diagnostics.every(isInPlace);
  const cells = {
    mistakes: 1,
    ours: isRight,
    Ajv: errors.length === 1,
    "better-ajv-errors": countOfPeer(schema, data) === 1,
  };
  count("schemas", name, cells);
  count("kinds", kind, cells);
  count("kinds", "all", cells);
  if (!isRight) show(`${name}, ${kind} at ${path.join(".")}`, diagnostics);

  const fixed = applyFixes(diagnostics, source, { unsafe: true }).files[0]?.text;
  if (diagnostics.some(({ code }) => code === "misplaced-key"))
    count("other", "misplaced keys with a fix", { of: 1, count: fixed !== undefined });
  if (fixed === undefined) return;
  const left = validate(parse(new Source(name, fixed)), schema).diagnostics;
  count("other", "fixes that make the file valid", { of: 1, count: left.length === 0 });
  if (left.length > 0) show(`${name}, ${kind} at ${path.join(".")}, after its fix`, left);
}

for (const name of readdirSync(folder).sort()) {
  const file = join(folder, name, "schema.json");
  if (!existsSync(file)) continue;
  const schema = compile(file);
  if (!schema) continue;
  const random = seededRandom(Number(flags.seed) * 7919);
  const documents = await readValid(name, join(folder, name, "valid"), schema);
  const all = documents.flatMap((document) => [...mistakesIn(document, random)]);
  const sample = all.filter(() => random(all.length) < MOST_PER_SCHEMA);
  for (const seeded of sample) measure(name, seeded, schema);
}
for (const table of Object.values(tables)) console.table(table);
