import { Catalogue, type CodeDefinition } from "@x/diag";
import type { Code } from "@x/schema/internal";

export type CheckCode = Code | "no-schema";

const DEFINITIONS = {
  syntax: {
    title: "the file does not parse",
    phase: "parse",
    explanation: "A file is held against its schema only once it parses.",
  },
  "unknown-key": {
    title: "a key that the schema does not know",
    explanation:
      "This is an error where the schema forbids other keys. Where it allows them, it is a warning about a key that is nearly one which the schema knows and the file lacks.",
  },
  "misplaced-key": {
    title: "a key at the wrong level",
    explanation: "The schema knows this key, but in another place.",
  },
  "missing-key": {
    title: "a required key is missing",
    explanation: "The schema requires this key, always or because of another key that is there.",
  },
  "conflicting-keys": {
    title: "keys that exclude each other",
    explanation: "The schema allows each of these keys, but not together.",
  },
  "wrong-value": {
    title: "a value of the wrong type, or not one of the allowed ones",
    explanation: "The schema lists the types or the values that are allowed here.",
  },
  "invalid-value": {
    title: "a value that breaks a rule",
    explanation: "The value has the right type, but misses a limit, a pattern or another rule.",
  },
  "unknown-tag": {
    title: "a YAML tag that was dropped",
    severity: "warning",
    explanation:
      "A word that starts with `!` is a tag, and no part of the value. Put text that starts with `!` in quotes. If the file's own tool gives tags a meaning, turn this rule off.",
  },
  "rounded-number": {
    title: "an integer that was rounded",
    severity: "warning",
    explanation:
      "Many programs keep only about 16 digits of a number. Put an identifier in quotes, if the schema allows that.",
  },
  "no-schema": {
    title: "a file that was named has no schema",
    message: "this file has no schema, so only its syntax was checked",
    help: "give one with --schema or --catalog, or name one in the file",
    explanation:
      "A file names its schema with a `$schema` key, with `# yaml-language-server: $schema=FILE` in YAML, or with `#:schema FILE` in TOML. A file that is found in a folder needs none.",
  },
} satisfies Record<CheckCode, CodeDefinition<unknown>>;

export const catalogue: Catalogue<Record<CheckCode, unknown>> = new Catalogue(DEFINITIONS);
