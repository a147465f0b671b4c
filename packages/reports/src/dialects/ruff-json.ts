import type { Applicability, Diagnostic, Fix } from "@x/diag";
import type { Position } from "@x/span";
import * as v from "valibot";
import { compact } from "../core/compact.js";
import { targetOf, type Context, type Target } from "../core/context.js";
import { severityOfLevel } from "../core/levels.js";
import { count, isRecord, once, validate } from "../core/validate.js";
import { CODE_POINTS } from "../places/conventions.js";
import { editOfRange, labelOfRange } from "../places/tool-range.js";
import type { JsonDialect } from "./dialect.js";
import { keepBlocksFilled } from "./python-blocks.js";

const schema = once(() => {
  const text = v.nullish(v.string());
  const position = v.object({ row: count(), column: count() });
  const edit = v.object({ content: text, location: position, end_location: position });
  return v.object({
    filename: text,
    code: text,
    severity: text,
    message: v.string(),
    url: text,
    cell: v.nullish(count()),
    location: v.nullish(position),
    end_location: v.nullish(position),
    fix: v.nullish(v.object({ applicability: text, message: text, edits: v.array(edit) })),
  });
});

type Item = v.InferOutput<ReturnType<typeof schema>>;

/** Ruff's words, with the older ones that it had for the same. Any other is only shown. */
const APPLICABILITIES = new Map<string, Applicability>([
  ["safe", "safe"],
  ["automatic", "safe"],
  ["unsafe", "unsafe"],
  ["suggested", "unsafe"],
]);

const at = ({ row, column }: NonNullable<Item["location"]>): Position => ({ line: row, column });

function toFix(fix: NonNullable<Item["fix"]>, target: Target): Fix {
  return {
    message: fix.message ?? "apply the rule's fix",
    applicability: APPLICABILITIES.get(fix.applicability?.toLowerCase() ?? "") ?? "display",
    edits: fix.edits.map(({ content, location, end_location: end }) =>
      editOfRange(target, { start: at(location), end: at(end) }, content ?? "", CODE_POINTS),
    ),
  };
}

function toDiagnostic(item: Item, context: Context): Diagnostic {
  const { filename, location, end_location: end, cell, fix } = item;
  const target = filename ? targetOf(filename, context) : undefined;
  // In a notebook, lines count from the start of a cell, and so are not those of the file.
  const isInCell = typeof cell === "number";
  const range = location && !isInCell && { start: at(location), end: end ? at(end) : undefined };
  return compact({
    severity: severityOfLevel(item.severity ?? undefined) ?? context.severity ?? "error",
    message: item.message,
    code: item.code ?? undefined,
    labels: target && [range ? labelOfRange(target, range, CODE_POINTS) : { file: target.file }],
    context: isInCell ? `in cell ${cell}, line ${location?.row ?? 1}` : undefined,
    fixes: fix && target && !isInCell ? [toFix(fix, target)] : undefined,
    url: item.url ?? undefined,
    tool: "ruff",
  });
}

const isItem = (value: unknown): boolean =>
  isRecord(value) && "filename" in value && "end_location" in value;

export const ruffJson: JsonDialect = {
  name: "ruff-json",
  shape: "Ruff's JSON and JSON Lines",
  writers: "`ruff check --output-format json`",
  tolerates: "nothing",
  recognises: (value) => isItem(Array.isArray(value) ? value[0] : value),
  open(context, emit) {
    const guard = keepBlocksFilled(context.lookup);
    return {
      read(value) {
        const items = Array.isArray(value)
          ? validate(v.array(schema()), value)
          : [validate(schema(), value)];
        for (const item of items) {
          const isSeverityGuessed = !(item.severity ?? context.severity) || undefined;
          const diagnostic = guard(toDiagnostic(item, context));
          emit(compact({ kind: "diagnostic", diagnostic, isSeverityGuessed }));
        }
      },
    };
  },
};
