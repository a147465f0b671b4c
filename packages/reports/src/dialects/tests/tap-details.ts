// Reads the block of YAML under a test point. No parser of YAML would do: runners write it by
// joining strings, and Vitest's is not valid.
import { stripEscapes } from "@x/source/internal";
import { isRecord } from "../../core/validate.js";
import { indentOf } from "../../places/lines.js";
import { isBlank } from "../../text/scene.js";
import { dedented, readAccount, type Account } from "./account.js";
import { parseCall, type Call } from "./calls.js";

/** What a block of YAML says of a failed test. */
export interface Details {
  readonly account: Account;
  readonly definition: Call | undefined;
  /** Whether it says no more than that tests within it failed. */
  readonly isAboutSubtests: boolean;
}

type Fields = ReadonlyMap<string, string>;

const KEY = /^ *(\w{1,100}) {0,20}:(?: +(.*)|$)/;
/** AVA heads a difference with a quoted key. */
const BLOCK_HEADING = /^'(.{1,200})': \|-?$/m;
const CLOSED_STRING = /(?<!\\)(?:\\\\)*"$/;

export function readDetails(rows: readonly string[]): Details {
  const fields = fieldsOfJson(rows.join("\n")) ?? fieldsOfYaml(rows);
  const field = (...keys: string[]): string | undefined =>
    keys.map((key) => fields.get(key)).find(Boolean);
  const error = fieldsOfYaml(fields.get("error")?.split("\n") ?? []);
  const isNested = error.has("message") && /^(?:name|message): /.test(field("error") ?? "");
  const message = isNested ? error.get("message") : field("message", "error", "details", "diff");

  const told = readAccount(message?.replace(BLOCK_HEADING, "$1") ?? "");
  const at = callOf(field("at"));
  const stack = (field("stack") ?? "").split("\n").flatMap((row) => callOf(row) ?? []);
  const calls = [...told.calls, ...stack];
  const account = {
    reason: told.reason,
    expected: field("expected", "wanted") ?? told.expected,
    actual: field("actual", "found", "got") ?? told.actual,
    calls: calls.length === 0 && at ? [at] : calls,
  };
  const isAboutSubtests = field("failureType") === "subtestsFailed" || message === undefined;
  return { account, definition: callOf(field("location")) ?? at, isAboutSubtests };
}

/** A place that is written as a call, as `file:line:column`, or in fields of its own. */
function callOf(text = ""): Call | undefined {
  const parts = fieldsOfYaml(text.split("\n"));
  const file = parts.get("file") ?? parts.get("fileName");
  const line = Number(parts.get("line") ?? parts.get("lineNumber"));
  if (file !== undefined) return { file, line: Number.isSafeInteger(line) ? line : undefined };
  const row = text.replaceAll("\n", " ");
  return parseCall(row) ?? parseCall(`at ${row.trim()}`);
}

/** The fields at the top of a block. A field that holds others is given as its text. */
function fieldsOfYaml(rows: readonly string[]): Fields {
  const fields = new Map<string, string>();
  for (let index = 0; index < rows.length;) {
    const row = rows[index++] ?? "";
    const [, key, inline = ""] = KEY.exec(row) ?? [];
    if (key === undefined) continue;
    const start = index;
    if (inline.startsWith('"')) {
      let last = inline.slice(1);
      while (!CLOSED_STRING.test(last.slice(-100)) && index < rows.length)
        last = rows[index++] ?? "";
    } else {
      const isWithin = (below: string): boolean =>
        isBlank(below) || indentOf(below) > indentOf(row);
      while (index < rows.length && isWithin(rows[index] ?? "")) index++;
    }
    fields.set(key, valueOf(inline, rows.slice(start, index)));
  }
  return fields;
}

function valueOf(inline: string, below: readonly string[]): string {
  if (/^(?:[|>][+-]?)?$/.test(inline)) return dedented(below).join("\n").trim();
  const text = [inline, ...below].join("\n").trim();
  if (text.startsWith("'")) return text.slice(1, -1).replaceAll("''", "'");
  if (!text.startsWith('"')) return text;
  return text
    .slice(1, -1)
    .replace(/\\(["\\n])/g, (_, char: string) => (char === "n" ? "\n" : char));
}

/** Deno writes its block as JSON, which is YAML too. */
function fieldsOfJson(text: string): Fields | undefined {
  if (!text.trimStart().startsWith("{")) return undefined;
  const asText = (value: unknown): string =>
    isRecord(value)
      ? Object.entries(value)
          .map(([key, each]) => `${key}: ${JSON.stringify(each)}`)
          .join("\n")
      : stripEscapes(String(value));
  try {
    const entries = Object.entries(JSON.parse(text) as object);
    return new Map(entries.map(([key, value]) => [key, asText(value)]));
  } catch {
    // It is YAML in braces, of which nothing is understood.
    return undefined;
  }
}
