import type { Severity } from "@x/diag";
import type { Position } from "@x/span";
import type { Tool } from "../places/conventions.js";

/** The first line of a plain-text diagnostic, taken apart. */
export interface Header {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly end?: Position | undefined;
  /** The operand ranges that clang adds on request. */
  readonly ranges?: readonly { start: Position; end: Position }[] | undefined;
  /** As the tool wrote it, in lower case. */
  readonly level?: string | undefined;
  readonly code?: string | undefined;
  readonly message: string;
  /** Only where this line alone gives the tool away. */
  readonly tool?: Tool | undefined;
  /** What a task runner put before the line: turbo's `web:build`, or pnpm's `apps/web build`. */
  readonly task?: string | undefined;
}

const SEVERITIES = new Map<string, Severity>([
  ["fatal error", "fatal"],
  ["fatal", "fatal"],
  ["internal compiler error", "fatal"],
  ["error", "error"],
  ["sorry, unimplemented", "error"],
  ["warning", "warning"],
  ["warn", "warning"],
  ["info", "info"],
  ["information", "info"],
  ["notice", "info"],
  ["note", "info"],
  ["remark", "info"],
  ["message", "info"],
  ["style", "hint"],
  ["hint", "hint"],
  ["help", "hint"],
  ["suggestion", "hint"],
]);

/** The severity for a tool's word. Tools that print none, such as Go's, print only errors. */
export function severityOf(level: string | undefined): Severity {
  return SEVERITIES.get(level ?? "error") ?? "error";
}

/** A header's place and level are looked for this far into a line, which keeps the work bounded. */
const HEAD_LENGTH = 4096;

const N = String.raw`\d{1,9}`;
const POINT = String.raw`(?<line>${N})(?:, ?(?<column>${N})(?:, ?(?<endLine>${N}), ?(?<endColumn>${N}))?)?`;
const RANGES = String.raw`(?::(?<ranges>(?:\{${N}:${N}-${N}:${N}\}){1,64}))?`;
const PLACES = [
  String.raw`:(?<line>${N})(?:[:.](?<column>${N})(?:-(?:(?<endLine>${N})[:.])?(?<endColumn>${N}))?)?${RANGES}(?::(?!\d)| - )`,
  String.raw`\(${POINT}\) ?:`,
  String.raw`\[${POINT}\]:`,
];
const LEVEL = [...SEVERITIES.keys()].join("|");

interface Patterns {
  readonly places: readonly RegExp[];
  readonly level: RegExp;
}
let patterns: Patterns | undefined;
const compile = (): Patterns => ({
  places: PLACES.map((place) => new RegExp(place)),
  // `error: `, `error[E1]: `, `error TS1: ` and `[error] `.
  level: new RegExp(
    String.raw`^(?:(${LEVEL})(?:\[([^\]\s]{1,200})\]| ([a-z]{1,8}\d{1,8}))?:(?: |$)|\[(${LEVEL})\] )`,
    "i",
  ),
});

/** Takes a line apart, if it is a header. `exists` settles whether an odd name is a file. */
export function parseHeader(text: string, exists: (file: string) => boolean): Header | undefined {
  const head = text.slice(0, HEAD_LENGTH);
  if (!head.includes(":")) return undefined;
  return parsePlaceless(text) ?? parsePlaced(text, head, exists) ?? parseUnnumbered(text, exists);
}

/** `error: message`. In capitals, or as `info:`, it is far more often a line of a log. */
function parsePlaceless(text: string): Header | undefined {
  return /^(?:fatal error|error|warning|note|help)\b/.test(text) ? parseLevel(text) : undefined;
}

function parsePlaced(
  text: string,
  head: string,
  exists: (file: string) => boolean,
): Header | undefined {
  let first: RegExpExecArray | undefined;
  for (const pattern of (patterns ??= compile()).places) {
    const match = pattern.exec(head);
    if (match && (!first || match.index < first.index)) first = match;
  }
  if (!first) return undefined;

  const name = text.slice(0, first.index).trimStart();
  const rest = text.slice(first.index + first[0].length);
  const parts = parseLevel(rest.trimStart());
  const { file, task } = parts ? withoutTask(name, exists) : { file: name, task: undefined };
  if (parts) {
    if (!mayBePath(file)) return undefined;
  } else {
    // With no level to go by, times, addresses, stack traces and grep's output look much the same.
    const isPlain = file.length === first.index && rest.startsWith(" ") && first[0].endsWith(":");
    if (!isPlain || !mayBePath(file) || !(looksLikePath(file) || exists(file))) return undefined;
  }

  const { line, column, endLine = line, endColumn, ranges } = first.groups ?? {};
  const { level, code, message, tool } = parts ?? withCode({ message: rest.trim() });
  return {
    level,
    code,
    message,
    file,
    task,
    line: Number(line),
    column: column === undefined ? undefined : Number(column),
    end: endColumn === undefined ? undefined : { line: Number(endLine), column: Number(endColumn) },
    ranges: ranges?.slice(1, -1).split("}{").map(parseRange),
    tool: ranges === undefined ? tool : "clang",
  };
}

/** Parts a file's name from the prefix of a task runner. pnpm's names the folder that it ran in. */
function withoutTask(
  name: string,
  exists: (file: string) => boolean,
): { file: string; task?: string } {
  const [, task, file] = /^(\S+(?: \S+)?): (\S+)$/.exec(name) ?? [];
  if (task === undefined || file === undefined || !looksLikePath(file)) return { file: name };
  const inFolder = `${task.replace(/ .*/, "")}/${file}`;
  return { file: exists(inFolder) ? inFolder : file, task };
}

/** `file: error: message`, `program: error: message`, and the linker's `file:(.text+0x5): message`. */
function parseUnnumbered(text: string, exists: (file: string) => boolean): Header | undefined {
  const [prefix, name, section] = /^([^\s:]{1,1024}) ?:(\(\.[^\s)]{1,1024}\):)? /.exec(text) ?? [];
  if (prefix === undefined || name === undefined) return undefined;
  const rest = text.slice(prefix.length);
  if (section) return { ...(parseLevel(rest) ?? { message: rest }), file: name };
  const header = parsePlaceless(rest);
  if (!header) return undefined;
  if (/\.[a-z]\w*$/i.test(name) || exists(name)) return { ...header, file: name };
  return { ...header, message: `${name}: ${header.message}` };
}

function parseLevel(text: string): Header | undefined {
  const match = (patterns ??= compile()).level.exec(text);
  if (!match) return undefined;
  const level = (match[1] ?? match[4])?.toLowerCase();
  const message = text.slice(match[0].length).trim();
  const code = match[2] ?? match[3];
  if (code === undefined) return withCode({ level, message });
  if (/^TS\d+$/.test(code)) return { level, message, code, tool: "tsc" };
  return { level, message, code, tool: match[2] && /^E\d{4}$/.test(code) ? "rustc" : undefined };
}

/** Moves a code out of the message: `E501 text`, or `text [-Wunused]`. */
function withCode(header: Header): Header {
  const { message } = header;
  const [leading, first] = /^([A-Z]{1,4}\d{3,4}):? /.exec(message) ?? [];
  if (leading) return { ...header, code: first, message: message.slice(leading.length) };

  const open = message.endsWith("]") ? message.lastIndexOf(" [") : -1;
  const tag = message.slice(open + 2, -1);
  if (open < 0 || !/^[a-z@-][\w@/.,=+-]{1,200}$/i.test(tag)) return header;
  // A warning that was made an error keeps the code that it has as a warning.
  const code = tag.replace(/^-Werror=/, "-W").replace(/^-Werror,/, "");
  return { ...header, code, message: message.slice(0, open).trimEnd(), tool: toolOfTag(tag) };
}

function toolOfTag(tag: string): Tool | undefined {
  if (/^SC\d{4}$/.test(tag)) return "shellcheck";
  if (tag.startsWith("-Werror=")) return "gcc";
  return tag.startsWith("-Werror,") ? "clang" : undefined;
}

/** Reads `1:2-3:4`. */
export function parseRange(text: string): { start: Position; end: Position } {
  const [line = 0, column = 0, endLine = 0, endColumn = 0] = text.split(/[:-]/).map(Number);
  return { start: { line, column }, end: { line: endLine, column: endColumn } };
}

function mayBePath(file: string): boolean {
  const isTime = /(?:^|[\s[T])\d\d?$/.test(file);
  return file !== "" && !isTime && !file.includes(": ") && !/^(?!file:)\w{2,}:\/\//.test(file);
}

function looksLikePath(file: string): boolean {
  return !/\s/.test(file) && /[/\\]|\.[a-z]\w{0,15}$|^<\w+>$/i.test(file);
}
