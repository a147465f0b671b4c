import { annotate, type Diagnostic, type Label } from "@x/diag";
import type { Source } from "@x/source";
import { parseJsonMap, type PathMap } from "@x/source/json";
import { didYouMean } from "@x/suggest";
import type { AnyDefinition } from "../../checker/definition.js";
import { findRuleFault, type Rules } from "../../checker/levels.js";
import { FramedError } from "./framed-error.js";

const KEYS = ["rules", "ignore"];

/** What `NAME.json` says. */
export interface WrittenSettings {
  readonly rules?: Rules;
  readonly ignore?: readonly string[];
}

/** Reads `NAME.json`, or throws a `FramedError` with every mistake in it. */
export function parseSettings(source: Source, definition: AnyDefinition): WrittenSettings {
  const map = parseJsonMap(source, { uniqueKeys: true });
  const mistakes = map.errors.length > 0 ? map.errors : [...findMistakes(map, definition)];
  if (mistakes.length > 0) throw new FramedError(mistakes, source);
  // `findMistakes` has looked at every part of it.
  return map.value as WrittenSettings;
}

function* findMistakes(map: PathMap, definition: AnyDefinition): Generator<Diagnostic> {
  const at = (part: "key" | "value", ...path: (string | number)[]): Label =>
    map.find(path, { part, nearest: true });
  if (!isRecord(map.value)) {
    yield mistake(
      at("value"),
      "the settings must be an object",
      "it may have `rules` and `ignore`",
    );
    return;
  }
  for (const key of Object.keys(map.value)) {
    if (KEYS.includes(key) || key === "$schema") continue;
    const help = didYouMean(key, KEYS) ?? "the settings are `rules` and `ignore`";
    yield mistake(at("key", key), `unknown setting \`${key}\``, help);
  }

  const { rules = {}, ignore = [] } = map.value;
  if (!isRecord(rules)) {
    yield mistake(at("value", "rules"), "`rules` must be an object", 'write { "CODE": "LEVEL" }');
  }
  for (const [code, level] of isRecord(rules) ? Object.entries(rules) : []) {
    const fault = findRuleFault(code, level, definition);
    if (!fault) continue;
    yield mistake(
      at(fault.part === "code" ? "key" : "value", "rules", code),
      fault.message,
      fault.help,
    );
  }

  const example = 'write ["vendor", "*.min.*"]';
  if (!Array.isArray(ignore))
    yield mistake(at("value", "ignore"), "`ignore` must be a list", example);
  for (const [index, glob] of Array.isArray(ignore) ? ignore.entries() : []) {
    if (typeof glob === "string" && /[^!./]/.test(glob)) continue;
    yield mistake(at("value", "ignore", index), "each item of `ignore` must be a glob", example);
  }
}

function mistake(label: Label, message: string, help: string | undefined): Diagnostic {
  return annotate({ severity: "error", message, labels: [label] }, { help });
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
