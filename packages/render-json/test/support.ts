import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Diagnostic } from "@x/diag";
import { Source } from "@x/source";
import Ajv from "ajv";
import AjvDraft4 from "ajv-draft-04";
import addFormats from "ajv-formats";
import fc from "fast-check";
import schema from "../schema/diagnostics.schema.json";

/** A label on the nth occurrence of some text. */
export function on(source: Source, text: string, message?: string, nth = 0) {
  let start = -1;
  for (let i = 0; i <= nth; i++) start = source.text.indexOf(text, start + 1);
  if (start < 0) throw new Error(`${text} is not in ${source.name}`);
  return source.label({ start, end: start + text.length }, message);
}

/** An edit that replaces the first occurrence of some text. */
export const replace = (source: Source, old: string, text: string) => ({
  ...on(source, old),
  text,
});

export const error = (fields: Partial<Diagnostic> = {}): Diagnostic => ({
  severity: "error",
  message: "bad",
  ...fields,
});

export const sample = (name: string) =>
  readFileSync(new URL(`samples/${name}`, import.meta.url), "utf8");

export const app = new Source("src/app.js", '\uFEFFlet total;\r\n\t"é漢😀" + totl;\r\n');
export const lib = new Source("src/my lib.js", "export function add(a, b) {}\n");

/** Every field of the model, with places that have nothing left to fill in. */
export const everything: Diagnostic[] = [
  {
    severity: "error",
    code: "E0001",
    message: "cannot find `totl`",
    labels: [
      {
        ...on(app, "totl", "not found"),
        range: { start: { line: 2, column: 11 }, end: { line: 2, column: 15 } },
        primary: true,
        excerpt: { line: 2, text: '\t"é漢😀" + totl;' },
      },
      { file: lib.name, range: { start: { line: 1 } }, message: "imported from here" },
    ],
    notes: [
      { kind: "help", message: "did you mean `total`?" },
      { kind: "note", message: "names come from this module", labels: [{ file: lib.name }] },
    ],
    fixes: [
      {
        message: "use `total`",
        applicability: "safe",
        edits: [
          {
            ...replace(app, "totl", "total"),
            range: { start: { line: 2, column: 11 }, end: { line: 2, column: 15 } },
            oldText: "totl",
          },
        ],
      },
      {
        message: "declare it",
        applicability: "unsafe",
        edits: [
          {
            file: "globals.js",
            range: { start: { line: 1, column: 1 }, end: { line: 1, column: 1 }, unit: "utf-8" },
            text: "var totl;\n",
          },
        ],
      },
    ],
    cause: { severity: "fatal", message: "the scope could not be loaded" },
    url: "https://example.com/E0001",
    tool: "checker",
    phase: "resolve",
    tags: ["unnecessary", "deprecated"],
    context: "in route /users",
    expected: "number",
    actual: "undefined",
    expression: "totl",
    variables: [{ name: "total", type: "number", value: "0" }],
    stack: [{ name: "main", location: { file: "main.js", span: { start: 0, end: 4 } } }, {}],
    data: { list: [1, "two", true, null] },
    explanation: "A name must be declared before it is used.",
  },
  { severity: "hint", message: "no place, and no code" },
];

const ajv = new Ajv({ strictRequired: false }).addSchema(schema, "native");
const draft4 = new AjvDraft4({ strict: false, unicodeRegExp: false });
addFormats(draft4);
draft4.addSchema(
  createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"),
  "sarif",
);

/** What Ajv finds wrong with a value, or "". */
export function schemaErrors(name: "native" | "native#/definitions/line" | "sarif", value) {
  const validator = name === "sarif" ? draft4 : ajv;
  return validator.validate(name, value) ? "" : validator.errorsText();
}

const pieces = [
  "a",
  "bc",
  " ",
  "\t",
  "é",
  "漢",
  "😀",
  "\n",
  "\r\n",
  "\r",
  "{",
  "}",
  "[",
  "](",
  "\\",
];
export const anyText = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 });

/** A source, and a span of it whose ends split neither a character nor a line break. */
export const anyPlace = fc
  .tuple(fc.constantFrom("", "\uFEFF"), anyText, fc.nat(), fc.nat())
  .map(([bom, text, a, b]) => {
    const source = new Source("a.txt", bom + text);
    const [start, end] = [a, b]
      .map((n) => source.offsetAt(source.positionAt(n % (source.text.length + 1))))
      .sort((x, y) => x - y);
    return { source, span: { start, end } };
  });

/** Diagnostics of every shape, with numbers and names as wrong as their types allow. */
export function anyDiagnostics(number = fc.oneof(fc.integer({ min: -2, max: 40 }), fc.double())) {
  const some = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 3 });
  const text = fc.oneof(anyText, fc.constantFrom("__proto__", "\ud800", "##[error]x", "\x1b\x9b"));
  const file = fc.oneof(fc.constantFrom(app.name, lib.name, "C:\\a b", "https://a.test/[ x"), text);
  const span = fc.record({ start: number, end: number });
  const unit = fc.constantFrom("utf-8", "utf-16", "utf-32");
  const whole = fc.record({ line: number, column: number });
  const position = fc.record({ line: number, column: number }, { requiredKeys: ["line"] });
  const range = fc.record({ start: position, end: position, unit }, { requiredKeys: ["start"] });
  const excerpt = fc.record({ line: number, text });
  const labels = some(
    fc.record({ file, span, range, message: text, excerpt }, { requiredKeys: ["file"] }),
  );
  const edit = fc.oneof(
    fc.record({ file, span, text }),
    fc.record({ file, range: fc.record({ start: whole, end: whole, unit }), text }),
  );
  const applicability = fc.constantFrom("safe", "unsafe", "display");
  const { diagnostic } = fc.letrec((tie) => ({
    diagnostic: fc.record(
      {
        severity: fc.constantFrom("fatal", "error", "warning", "info", "hint"),
        message: text,
        code: text,
        labels,
        notes: some(fc.record({ kind: fc.constantFrom("note", "help"), message: text, labels })),
        fixes: some(fc.record({ message: text, applicability, edits: some(edit) })),
        cause: fc.option(tie("diagnostic"), { nil: undefined, maxDepth: 2 }),
        url: text.map((path) => `https://example.com/${path}#a#b`),
        tags: some(fc.constantFrom("unnecessary", "deprecated")),
        data: fc.jsonValue({ maxDepth: 2 }),
      },
      { requiredKeys: ["severity", "message"] },
    ),
  }));
  return some(diagnostic as fc.Arbitrary<Diagnostic>);
}
