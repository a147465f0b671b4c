// The first line of a finding, in the shapes that many tools share.
import type { Severity } from "@x/diag";
import type { PartialPosition, Range } from "@x/span";
import { LEVEL } from "../core/levels.js";
import { looksLikePath, mayBePath } from "./names.js";
import { splitLevel, splitTags, type Tagged } from "./tags.js";
import type { Tool } from "./tools.js";

/** What the first line of a finding says, in its tool's own numbers. */
export interface Header extends Tagged {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly end?: PartialPosition | undefined;
  /** The severity that its words suggest, where it states none. */
  readonly likely?: Severity | undefined;
  /** Whether it is a crash, a failed test or a failed step of a build. */
  readonly isBreakdown?: boolean | undefined;
  /** The operand ranges that clang adds on request. */
  readonly ranges?: readonly Range[] | undefined;
  /** Only where the shape of the line gives the tool away. */
  readonly tool?: Tool | undefined;
  /** Whether it is a step of a template's instantiation, which leads to an error. */
  readonly isStep?: boolean;
  /** How its frame was drawn, for when nothing tells its tool. */
  readonly drawer?: Tool | undefined;
  /** What followed the place, as it was written. It may tell the tool. */
  readonly rest?: string | undefined;
  /** Whether a user's pattern took the line apart, so that nothing more is to be read into it. */
  readonly isVerbatim?: boolean;
  /** What a task runner put before the line: turbo's `web:build`, or pnpm's `apps/web build`. */
  readonly task?: string | undefined;
}

type Exists = (file: string) => boolean;

/** A place and a severity are looked for this far into a line, which keeps the work bounded. */
export const HEAD_LENGTH = 4096;

/** A pattern for a line or a column. */
export const N = String.raw`\d{1,9}`;
const RANGES = String.raw`(?::(?<ranges>(?:\{${N}:${N}-${N}:${N}\}){1,64}))?`;
const END = String.raw`(?:-(?:(?<endLine>${N})[:.])?(?<endColumn>${N})|:(?<lastLine>${N}):(?<lastColumn>${N}))`;

/** `:1`, `:1:2`, `:1.2`, `:1:2-3`, `:1:2-3:4` and `:1:2:3:4`, with whatever closes them. */
export const COLON_PLACE: RegExp = /* @__PURE__ */ new RegExp(
  String.raw`:(?<line>${N})(?:[:.](?<column>${N})${END}?)?${RANGES}(?<closer>:(?!\d)|(?= ))`,
);

const LEVEL_PREFIX = /* @__PURE__ */ new RegExp(
  String.raw`^(?:\[(${LEVEL})\] +|(error|warning|[ew]): )`,
  "i",
);

const LEVEL_AFTER_PROGRAM = /: (error|warning)$/i;

/** The numbers in the groups `line`, `column`, `endLine` and `endColumn` of a match. */
export function numbersOf(
  groups: Readonly<Partial<Record<string, string>>> = {},
): Pick<Header, "line" | "column" | "end"> {
  const number = (text: string | undefined): number | undefined =>
    text !== undefined && /^\d{1,9}$/.test(text) ? Number(text) : undefined;
  const line = number(groups.line);
  const endLine = number(groups.endLine ?? groups.lastLine);
  const endColumn = number(groups.endColumn ?? groups.lastColumn);
  const hasEnd = line !== undefined && (endLine ?? endColumn) !== undefined;
  const end = hasEnd ? { line: endLine ?? line, column: endColumn } : undefined;
  return { line, column: number(groups.column), end };
}

/**
 * Takes apart `file PLACE severity: message`, where `place` matches what follows the file. `exists`
 * settles whether an odd name is a file.
 */
export function parsePlaced(text: string, place: RegExp, exists: Exists): Header | undefined {
  const match = place.exec(text.slice(0, HEAD_LENGTH));
  if (!match) return undefined;
  const lead = text.slice(0, match.index).trimStart();
  const rest = text.slice(match.index + match[0].length);
  const body = rest.replace(/^ - /, "").trim();

  const prefix = LEVEL_PREFIX.exec(lead);
  const { file, task } = withoutTask(lead.slice(prefix?.[0].length), exists);
  const prefixLevel = (
    prefix?.[1] ??
    prefix?.[2] ??
    LEVEL_AFTER_PROGRAM.exec(task ?? "")?.[1]
  )?.toLowerCase();
  const parts = splitLevel(body) ?? splitTags({ level: prefixLevel, message: body });
  const { line, column, end: stated } = numbersOf(match.groups);
  // In the GNU standard's `1.2-5`, the end is the last column.
  const includesEnd = stated?.column !== undefined && /^:\d+\./.test(match[0]);
  const end = includesEnd ? { line: stated.line, column: (stated.column ?? 0) + 1 } : stated;
  const ranges = match.groups?.ranges?.slice(1, -1).split("}{").map(parseRange);
  // Spreading these would double the time of a large report.
  const { level, code, message } = parts;
  const header = { level, code, message, line, column, end, file, task, rest, ranges };

  if (!mayBePath(file)) return undefined;
  if (file.includes(" ") && !exists(file)) {
    const moved = message === "" ? placeAfterMessage(header) : undefined;
    if (moved ?? isSentence(file)) return moved;
  }
  const isClosed = match.groups?.closer !== "" || rest.startsWith(" - ");
  if (level !== undefined && (isClosed || code !== undefined)) return header;
  // With no severity to go by, stack traces, logs and grep's output look much the same.
  if (message === "" || !(looksLikePath(file) || exists(file))) return undefined;
  if (task !== undefined && !exists(file)) return undefined;
  const isPlain = lead.length === match.index && match[0].endsWith(":") && rest.startsWith(" ");
  const hasMore = (column ?? code ?? level) !== undefined;
  return isPlain || hasMore ? header : undefined;
}

/** Whether what stands before a place has too many words, or quotes, to be a file's name. */
function isSentence(name: string): boolean {
  return /["`<]|(?: [^ \\/]+){4}| (?:at|in) [\\/]/.test(name);
}

/** `error: message at file:1:2`, where all before the place has been taken for the file. */
function placeAfterMessage(header: Header): Header | undefined {
  const { file: lead = "", level } = header;
  const at = lead.lastIndexOf(" at ");
  const file = lead.slice(at + " at ".length);
  if (level === undefined || at < 0 || !looksLikePath(file)) return undefined;
  return { ...header, ...splitTags({ level, message: lead.slice(0, at) }), file };
}

/** Parts a file's name from the prefix of a task runner. pnpm's names the folder that it ran in. */
function withoutTask(name: string, exists: Exists): { file: string; task?: string } {
  // The GNU standard has no blank after the name of a program.
  const [, program, own = ""] = /^([\w-]{2,40}):(\S+)$/.exec(name) ?? [];
  if (program !== undefined && !exists(name) && exists(own)) return { file: own, task: program };
  const [, task, file] = /^(\S+(?: \S+)?): (\S+)$/.exec(name) ?? [];
  if (task === undefined || file === undefined || !looksLikePath(file)) return { file: name };
  const inFolder = `${task.replace(/ .*/, "")}/${file}`;
  return { file: exists(inFolder) ? inFolder : file, task };
}

/** In capitals, or as `info:`, it is far more often a line of a log. */
const PLAIN_LEVEL =
  /^(?:fatal error|internal compiler error|sorry|error|warning|note|help|Command line)\b/;
const ORIGIN = /^((?:[a-z]:[\\/])?[^:]{1,1024}?) ?:(\(\.[^\s)]{1,1024}\):)? /i;
const LINKER = /(?:^|[\\/-])(?:ld|lld|ld64)(?:\.\w+)?$/;

/** `error: message`, `file: error: message`, `program: error: message`, and the linkers' forms. */
export function parseUnnumbered(text: string, exists: Exists): Header | undefined {
  if (PLAIN_LEVEL.test(text)) return splitLevel(text);
  const [prefix, name, section] = ORIGIN.exec(text) ?? [];
  if (prefix === undefined || name === undefined || /^\s/.test(name)) return undefined;
  const rest = text.slice(prefix.length);
  if (section) return { ...(splitLevel(rest) ?? { message: rest }), file: name, isBreakdown: true };

  const isLinker = LINKER.test(name);
  const linkerError = /^(?:cannot find |library .*not found|symbol\(s\) not|\S+:\(\.\S+\): )/;
  if (isLinker && linkerError.test(rest.slice(0, HEAD_LENGTH))) {
    return { level: "error", message: `${name}: ${rest}` };
  }
  const header = PLAIN_LEVEL.test(rest) ? splitLevel(rest) : undefined;
  if (!header) return undefined;
  if (!isLinker && (/\.[a-z]\w*$/i.test(name) || exists(name))) return { ...header, file: name };
  return name.includes(" ") ? undefined : { ...header, message: `${name}: ${header.message}` };
}

/** Reads `1:2-3:4`. */
export function parseRange(text: string): Range {
  const [line = 0, column = 0, endLine = 0, endColumn = 0] = text.split(/[:-]/).map(Number);
  return { start: { line, column }, end: { line: endLine, column: endColumn } };
}

/** `(1)`, `(1-2)`, `(1,2)`, `(1,2-3)` and `(1,2,3,4)`, as MSBuild has them, and `[1, 2]`. */
export const BRACKETED_PLACE: RegExp = /* @__PURE__ */ new RegExp(
  String.raw`(?:\(|:?\[)(?<line>${N})(?:-(?<lastLine>${N})|, ?(?<column>${N})(?:-(?<lastColumn>${N})|, ?(?<endLine>${N}), ?(?<endColumn>${N}))?)?(?:\) ?:|\]:|(?<=:\[[\d,]+)\])`,
);

/** A header in any of the shapes that can stand among the rows of another finding. */
export function parseHeader(text: string, exists: Exists): Header | undefined {
  const head = text.slice(0, HEAD_LENGTH);
  if (!head.includes(":")) return undefined;
  return (
    parsePlaced(text, COLON_PLACE, exists) ??
    parsePlaced(text, BRACKETED_PLACE, exists) ??
    parseUnnumbered(text, exists)
  );
}
