import { isError, type Diagnostic } from "@x/diag";
import type { Located } from "@x/diag/internal";
import { toPrintable } from "@x/source";
import { causesOf } from "../content/details.js";
import { outlineOf, type Item } from "../content/outline.js";
import { formatPlace } from "../content/labels.js";
import type { Sink } from "../look/sink.js";
import type { RenderContext } from "../content/context.js";
import { defuse } from "../text/safe.js";

function escape(text: string, reserved: RegExp): string {
  return defuse(toPrintable(text.replace(reserved, encodeURIComponent)));
}

function placeProperties({
  file,
  start,
  end,
  lastLine,
}: Located): [string, string | number | undefined][] {
  const endLine = start && end && end.line >= start.line ? lastLine : undefined;
  // The runner takes columns only within one line.
  const isOneLine = endLine === undefined || endLine === start?.line;
  const column = isOneLine ? start?.column : undefined;
  // An end that lies after its line's break has no column on that line.
  const givenEnd = end?.line === endLine ? end?.column : undefined;
  const endColumn = column && givenEnd && givenEnd >= column ? givenEnd : undefined;
  return [
    ["file", file],
    ["line", start?.line],
    ["endLine", endLine],
    ["col", column],
    ["endColumn", endColumn],
  ];
}

function lineOf({ title, text, place }: Item): string {
  return [place && formatPlace(place), title, text].filter(Boolean).join(": ");
}

/** One workflow command, which GitHub Actions turns into an annotation. */
export function github(sink: Sink, diagnostic: Diagnostic, context: RenderContext): void {
  const { code, labels } = diagnostic;
  const items = outlineOf(diagnostic, context);
  const anchor = labels?.length ? items.shift() : undefined;
  const { causes, leftOut } = causesOf(diagnostic, context);
  const body = [
    diagnostic.message,
    ...(anchor?.text ? [anchor.text] : []),
    ...items.map(lineOf),
    ...causes.flatMap((cause) => [
      `caused by: ${cause.message}`,
      ...outlineOf(cause, context).map(lineOf),
    ]),
    ...leftOut,
  ];
  const properties = [...(anchor?.place ? placeProperties(anchor.place) : []), ["title", code]]
    .filter(([, value]) => value !== undefined)
    .map(([name = "", value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`)
    .join(",");
  const command = commandOf(diagnostic) + (properties && ` ${properties}`);
  sink.row();
  sink.put(`::${command}::${escape(body.join("\n"), /[%\r\n]/g)}`);
}

function commandOf(diagnostic: Diagnostic): string {
  if (isError(diagnostic)) return "error";
  return diagnostic.severity === "warning" ? "warning" : "notice";
}
