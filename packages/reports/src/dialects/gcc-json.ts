import type { Diagnostic, Fix, Label, Note } from "@x/diag";
import * as v from "valibot";
import { BYTES } from "../places/conventions.js";
import { withOwnAnchor } from "../text/own-anchor.js";
import { labelOfRange } from "../places/tool-range.js";
import { compact } from "../core/compact.js";
import { targetOf, type Context, type Emit } from "../core/context.js";
import { severityOfLevel } from "../core/levels.js";
import { count, isRecord, once, toArray, validate } from "../core/validate.js";
import { toFixes } from "../text/c-family.js";
import type { JsonDialect } from "./dialect.js";

const schema = once(() => {
  const number = v.optional(v.pipe(v.number(), v.safeInteger()));
  const point = v.object({
    file: v.optional(v.string()),
    line: count(),
    column: number,
    "byte-column": number,
  });
  const location = v.object({
    caret: point,
    start: v.optional(point),
    finish: v.optional(point),
    label: v.optional(v.string()),
  });
  const entries = {
    kind: v.string(),
    message: v.string(),
    option: v.optional(v.string()),
    option_url: v.optional(v.string()),
    locations: v.optional(v.array(location), []),
    fixits: v.optional(v.array(v.object({ start: point, next: point, string: v.string() })), []),
  };
  return v.object({
    ...entries,
    "column-origin": v.optional(count(), 1),
    path: v.optional(
      v.array(v.object({ location: v.optional(point), description: v.string() })),
      [],
    ),
    children: v.optional(v.array(v.object(entries)), []),
  });
});

type Item = v.InferOutput<ReturnType<typeof schema>>;
type Part = Item["children"][number];
type Point = Part["locations"][number]["caret"];

export const gccJson: JsonDialect = {
  name: "gcc",
  shape: "gcc's JSON",
  writers: "`gcc -fdiagnostics-format=json`",
  tolerates: "text",
  recognises: (value) =>
    Array.isArray(value) && isRecord(value[0]) && "kind" in value[0] && "message" in value[0],
  open: (context, emit) => ({
    read(value) {
      readGcc(toArray(value), context, emit);
    },
  }),
};

function readGcc(items: readonly unknown[], context: Context, emit: Emit): void {
  const groups: Item[] = [];
  items.forEach((value, index) => {
    const item = validate(schema(), value, `[${index}]`);
    // Some notes come after their parent instead of inside it, and some errors inside a warning.
    for (const part of [item, ...item.children]) {
      const parent = groups.at(-1);
      const defaults = { "column-origin": item["column-origin"], path: [] };
      if (part.kind === "note" && parent) parent.children.push(part);
      else groups.push({ ...defaults, ...part, children: [] });
    }
  });
  for (const item of groups) {
    const diagnostic = withOwnAnchor(toDiagnostic(item, context), context.lookup);
    emit({ kind: "diagnostic", diagnostic });
  }
}

function toDiagnostic(item: Item, context: Context): Diagnostic {
  const origin = item["column-origin"];
  // Before gcc 11 there was only `column`, and it counted bytes.
  const at = (point: Point, past = 0) => ({
    line: point.line,
    column: Math.max((point["byte-column"] ?? point.column ?? -1) + 1 - origin + past, 0),
  });

  const labelsOf = ({ locations }: Part): Label[] => {
    const labels: Label[] = [];
    for (const { caret, start = caret, finish, label: message } of locations) {
      if (caret.file === undefined) continue;
      const target = targetOf(caret.file, context);
      // `finish` is the last byte of the last character, not the one after.
      const range = { start: at(start), end: finish && at(finish, 1) };
      const label = compact({ ...labelOfRange(target, range, BYTES), message });
      // gcc repeats a place in order to label it.
      const last = labels.at(-1);
      if (last && !last.message && isSamePlace(last, label)) labels.pop();
      labels.push(label);
    }
    return labels;
  };

  const fixesOf = ({ fixits }: Part, message: string): Fix[] => {
    const fixIts = fixits.map(({ start, next, string: text }) => ({
      file: start.file ?? "",
      range: { start: at(start), end: at(next) },
      text,
    }));
    return toFixes(fixIts, message, BYTES, context);
  };

  const labels = labelsOf(item);
  // A note with fix-its is the title of their fix, and need not be said twice.
  const remarks = item.children.filter(({ fixits }) => fixits.length === 0);
  // `-fanalyzer` lists the events that lead to its finding.
  for (const { location: caret, description: message } of item.path) {
    remarks.push({ kind: "note", message, locations: caret ? [{ caret }] : [], fixits: [] });
  }
  const notes = remarks.map((child): Note => {
    const own = labelsOf(child);
    const repeatsPlace = own.length === 1 && isSamePlace(own[0], labels[0]);
    return compact({ kind: "note", message: child.message, labels: repeatsPlace ? [] : own });
  });
  return compact({
    severity: severityOfLevel(item.kind === "pedwarn" ? "warning" : item.kind) ?? "error",
    message: item.message,
    code: item.option?.replace(/^-Werror=/, "-W"),
    labels,
    notes,
    fixes: [
      ...fixesOf(item, "apply the compiler's suggestion"),
      ...item.children.flatMap((child) => fixesOf(child, child.message)),
    ],
    url: item.option_url,
    tool: "gcc",
  });
}

function isSamePlace(a: Label | undefined, b: Label | undefined): boolean {
  return a?.file === b?.file && JSON.stringify(a?.range) === JSON.stringify(b?.range);
}
