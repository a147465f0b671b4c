import type { Diagnostic, Fix, Label, Note } from "@x/diag";
import * as v from "valibot";
import { GCC_BYTES } from "../places/conventions.js";
import { locate } from "../places/locate.js";
import { compact } from "../report/compact.js";
import { targetOf, type Context, type Emit } from "../report/context.js";
import { count, once, validate } from "../report/validate.js";
import { toFixes } from "./c-family.js";
import { severityOf } from "./header.js";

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
    locations: v.optional(v.array(location), []),
    fixits: v.optional(v.array(v.object({ start: point, next: point, string: v.string() })), []),
  };
  return v.object({
    ...entries,
    option: v.optional(v.string()),
    option_url: v.optional(v.string()),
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

/** Reads one array of `gcc -fdiagnostics-format=json`. */
export function readGcc(items: readonly unknown[], context: Context, emit: Emit): void {
  const groups: Item[] = [];
  items.forEach((value, index) => {
    const item = validate(schema(), value, `[${index}]`);
    const parent = groups.at(-1);
    // Some notes come after their parent instead of inside it.
    if (item.kind === "note" && parent)
      for (const note of [item, ...item.children]) parent.children.push(note);
    else groups.push(item);
  });
  for (const item of groups) emit({ kind: "diagnostic", diagnostic: toDiagnostic(item, context) });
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
      const label = compact({ ...locate(target, range, GCC_BYTES), message });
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
    return toFixes(fixIts, message, GCC_BYTES, context);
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
    severity: severityOf(item.kind === "pedwarn" ? "warning" : item.kind),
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
