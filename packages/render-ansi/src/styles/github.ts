import { isError, type Diagnostic } from "@x/diag";
import { toPrintable } from "@x/source";
import { causesOf } from "../content/details.js";
import { outlineOf, type Item } from "../content/outline.js";
import { formatSpot, type Spot } from "../content/spots.js";
import type { Settings } from "../options.js";
import { defuse } from "../text/safe.js";

function escape(text: string, reserved: RegExp): string {
  return defuse(toPrintable(text.replace(reserved, encodeURIComponent)));
}

function placeProperties({ file, start, end }: Spot): [string, string | number | undefined][] {
  const endLine = start && end && end.line >= start.line ? end.line : undefined;
  // The runner takes columns only within one line.
  const isOneLine = endLine === undefined || endLine === start?.line;
  const column = isOneLine ? start?.column : undefined;
  const endColumn = column && endLine && (end?.column ?? 0) >= column ? end?.column : undefined;
  return [
    ["file", file],
    ["line", start?.line],
    ["endLine", endLine],
    ["col", column],
    ["endColumn", endColumn],
  ];
}

function lineOf({ title, text, spot }: Item): string {
  return [spot && formatSpot(spot), title, text].filter(Boolean).join(": ");
}

/** One workflow command, which GitHub Actions turns into an annotation. */
export function github(diagnostic: Diagnostic, settings: Settings): string {
  const { severity, code, labels } = diagnostic;
  const items = outlineOf(diagnostic, settings);
  const anchor = labels?.length ? items.shift() : undefined;
  const { causes, leftOut } = causesOf(diagnostic, settings);
  const body = [
    diagnostic.message,
    ...(anchor?.text ? [anchor.text] : []),
    ...items.map(lineOf),
    ...causes.flatMap((cause) => [
      `caused by: ${cause.message}`,
      ...outlineOf(cause, settings).map(lineOf),
    ]),
    ...leftOut,
  ];
  const properties = [...(anchor?.spot ? placeProperties(anchor.spot) : []), ["title", code]]
    .filter(([, value]) => value !== undefined)
    .map(([name = "", value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`)
    .join(",");
  const command = isError(diagnostic) ? "error" : severity === "warning" ? severity : "notice";
  return `::${command}${properties && ` ${properties}`}::${escape(body.join("\n"), /[%\r\n]/g)}`;
}
