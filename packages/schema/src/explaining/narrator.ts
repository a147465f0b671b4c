import type { Note } from "@x/diag";
import type { DataLanguage } from "@x/source/internal";
import type { Finding } from "../diagnosing/findings.js";
import type { Code } from "../model/codes.js";
import { valueAt } from "../model/loose.js";
import {
  keyOfPath,
  lastKeyOf,
  parentOf,
  type MissingKey,
  type Mistake,
  type Path,
  type UnknownKey,
} from "../model/problem.js";
import type { Move, Repair } from "../model/repair.js";
import { listed, quote } from "../model/words.js";
import type { Document } from "../shapes/spot.js";
import { describeExpected, isAsAsked } from "./wording.js";

const CODES: Readonly<Record<Mistake["kind"], Code>> = {
  mismatch: "wrong-value",
  missing: "missing-key",
  unknown: "unknown-key",
  conflict: "conflicting-keys",
  rule: "invalid-value",
};
const LONGEST_DESCRIPTION = 240;
const NUMERIC_BOUND = /^must be (?:at least|at most|more than|less than) -?[\d.]+$/;
const MOST_FORMS = 8;

/** How some data is spoken of. */
export interface Voice {
  /** What a sentence calls the value at a path. */
  readonly nameOf: (path: Path) => string;
  /** The same in full, for a place that no label shows. */
  readonly fullNameOf: (path: Path) => string;
  readonly languageAt: (path: Path) => DataLanguage;
  /** Whether the data is a whole file or value, and not one key of it. */
  readonly isWhole: boolean;
}

const isAboutLevel = (repair: Repair | undefined): boolean =>
  repair?.kind === "move" || repair?.kind === "unwrap";

export function codeOf({ mistake, repair }: Finding): Code {
  return isAboutLevel(repair) ? "misplaced-key" : CODES[mistake.kind];
}

const quoteAll = (keys: readonly string[], conjunction: "and" | "or"): string =>
  listed(keys.map(quote), conjunction);

/** Puts findings into words. No sentence holds a value of the data. */
export class Narrator {
  readonly #document: Document;
  readonly #voice: Voice;
  /** How many absent keys of an object have each custom message. */
  readonly #lacks = new Map<string, number>();

  constructor(document: Document, voice: Voice, findings: readonly Finding[]) {
    this.#document = document;
    this.#voice = voice;
    for (const { mistake } of findings) {
      if (mistake.kind === "missing")
        this.#lacks.set(lackOf(mistake), (this.#lacks.get(lackOf(mistake)) ?? 0) + 1);
    }
  }

  messageOf({ mistake, repair, rivals = [] }: Finding): string {
    if (repair?.kind === "move") return this.#describeMove(repair, rivals);
    if (repair?.kind === "unwrap")
      return `${this.#voice.nameOf(repair.path)} is a level too many: its keys belong ${this.#placeOf(parentOf(repair.path))}`;
    const { custom } = mistake;
    if (custom === undefined) return this.#describe(mistake);
    const isAmbiguous = mistake.kind === "missing" && (this.#lacks.get(lackOf(mistake)) ?? 0) > 1;
    return isAmbiguous ? `${custom} (${quoteAll(mistake.keys, "or")} is missing)` : custom;
  }

  /** What to do, as the message of a fix or of a help. */
  adviceOf(repair: Repair): string {
    switch (repair.kind) {
      case "rename":
        return `did you mean ${quote(repair.to)}?`;
      case "replace":
        if (repair.why === "slip") return `did you mean ${quote(repair.value)}?`;
        return repair.why === "quoted" ? "remove the quotes" : "put it in quotes";
      case "move":
        return `move ${repair.keys.length > 1 ? "them" : "it"} there`;
      case "unwrap":
        return "remove this level";
    }
  }

  /** Background and advice for a finding that has no fix. */
  notesOf({ mistake, repair }: Finding): Note[] {
    const isSlip =
      repair?.kind === "rename" || (repair?.kind === "replace" && repair.why === "slip");
    if (isSlip) return helps([this.adviceOf(repair)]);
    if (isAboutLevel(repair) || mistake.kind === "conflict" || mistake.transformed?.length)
      return [];
    if (mistake.kind === "unknown") return helps(this.#allowedKeys(mistake));
    const alternatives = mistake.kind === "rule" ? (mistake.alternatives ?? []) : [];
    const forms = [
      ...new Set(alternatives.map((each) => each.custom ?? this.#describe(each))),
    ].slice(0, MOST_FORMS);
    const background = [...this.#description(mistake), ...this.#condition(mistake)];
    return [
      ...helps(forms.length > 0 ? [`either ${forms.join(",\nor ")}`] : []),
      ...background.map((message): Note => ({ kind: "note", message })),
    ];
  }

  /** Whether the validator objects to what the schema made of a value, and not to what was written. */
  isTransformed(mistake: Mistake): boolean {
    if (mistake.transformed) return true;
    const value = valueAt(this.#document.data, mistake.path);
    if (mistake.kind === "mismatch") return isAsAsked(mistake, value);
    const isNumericBound = mistake.kind === "rule" && NUMERIC_BOUND.test(mistake.text);
    return isNumericBound && typeof value === "string" && Number.isNaN(Number(value));
  }

  #describe(mistake: Mistake): string {
    const { path } = mistake;
    const subject = this.#subjectOf(mistake);
    switch (mistake.kind) {
      case "mismatch": {
        const { value } = this.#document.root.at(path);
        return `${subject} must be ${describeExpected(mistake, value, this.#voice.languageAt(path))}`;
      }
      case "missing": {
        const keys = mistake.needsAll
          ? `keys ${quoteAll(mistake.keys, "and")}`
          : `key ${quoteAll(mistake.keys, "or")}`;
        const reason =
          mistake.neededBy === undefined ? "" : `, since it has ${quote(mistake.neededBy)}`;
        return `${subject} needs the ${keys}${reason}`;
      }
      case "conflict":
        return `${subject} must not have ${mistake.keys.length > 2 ? "all of" : "both"} ${quoteAll(mistake.keys, "and")}`;
      case "unknown": {
        if (mistake.transformed) return `${subject} is an unknown key`;
        const demand = this.#demandOn(mistake);
        return `unknown key ${subject}${demand === undefined ? "" : `: a key here ${demand}`}`;
      }
      case "rule":
        if (!mistake.text.startsWith("must ")) return mistake.text;
        return `${mistake.isAboutKey && !mistake.forbids ? "the key " : ""}${subject} ${mistake.text}`;
    }
  }

  #subjectOf(mistake: Mistake): string {
    const name = this.#voice.nameOf(mistake.path);
    if (!this.isTransformed(mistake)) return name;
    const [step] = mistake.transformed ?? [];
    const isItem = step !== undefined && /^\d+$/.test(step) && mistake.transformed?.length === 1;
    const part = isItem
      ? `item ${Number(step) + 1} of `
      : step === undefined
        ? ""
        : `${quote(mistake.transformed?.join("."))} of `;
    return `${part}${name}, once the schema has transformed it,`;
  }

  #describeMove({ path, keys, to }: Move, rivals: readonly Path[]): string {
    const places = [to, ...rivals].map((place) => this.#placeOf(place));
    const names = keys.map((key) => this.#voice.nameOf([...parentOf(path), key]));
    return `${listed(names, "and")} ${keys.length > 1 ? "belong" : "belongs"} ${listed(places, "or")}`;
  }

  #placeOf(path: Path): string {
    return path.length === 0 && this.#voice.isWhole
      ? "at the top level"
      : `under ${this.#voice.fullNameOf(path)}`;
  }

  #demandOn({ path, demand, meant }: UnknownKey): string | undefined {
    if (meant !== undefined) return undefined;
    const { keys, patterns } = this.#document.root.at(parentOf(path));
    const isByPattern = keys.size === 0 && patterns.length > 0;
    return (
      demand ?? (isByPattern ? `must match the pattern ${quoteAll(patterns, "or")}` : undefined)
    );
  }

  #allowedKeys({ path, allowed }: UnknownKey): string[] {
    const { unusedKeys, patterns } = this.#document.root.at(parentOf(path));
    const names = (allowed?.length ? allowed : unusedKeys).map(quote);
    const byPattern =
      patterns.length > 0 ? `, and those that match ${quoteAll(patterns, "or")}` : "";
    return names.length > 0
      ? [`the other keys allowed here are ${listed(names, "and")}${byPattern}`]
      : [];
  }

  #description(mistake: Mistake): string[] {
    const keys = mistake.kind === "missing" ? mistake.keys : [];
    const path = [...mistake.path, ...keys];
    const description =
      path.length > 0 && keys.length <= 1 ? this.#document.root.at(path).description : undefined;
    return description ? [`${this.#voice.nameOf(path)}: ${firstParagraph(description)}`] : [];
  }

  #condition(mistake: Mistake): string[] {
    const own = mistake.kind === "missing" ? mistake.keys : mistake.path.slice(-1);
    const tested = (mistake.dependsOn ?? []).map(({ path }) => lastKeyOf(path));
    const keys = tested.filter((key) => !own.includes(key));
    return keys.length > 0 ? [`this depends on ${quoteAll(keys, "and")}`] : [];
  }
}

const lackOf = ({ path, custom }: MissingKey): string => `${keyOfPath(path)} ${custom}`;
const helps = (messages: readonly string[]): Note[] =>
  messages.map((message) => ({ kind: "help", message }));

function firstParagraph(description: string): string {
  const [paragraph = ""] = description.trim().split(/\n\s*\n/, 1);
  const text = paragraph.replace(/\s+/g, " ");
  if (text.length <= LONGEST_DESCRIPTION) return text;
  const lastSpace = text.lastIndexOf(" ", LONGEST_DESCRIPTION);
  return `${text.slice(0, lastSpace > 0 ? lastSpace : LONGEST_DESCRIPTION)} ...`;
}
