import {
  isError,
  type Diagnostic,
  type JsonValue,
  type Label,
  type Note,
  type Severity,
} from "@x/diag";
import { ReportError } from "@x/render-json";
import { compact } from "../../core/compact.js";
import type { Context, Emit } from "../../core/context.js";
import { isSyntaxError } from "../../core/syntax-errors.js";
import { isRecord, validate } from "../../core/validate.js";
import { withOwnAnchor } from "../../text/own-anchor.js";
import type { JsonDialect } from "../dialect.js";
import { isClang, isGcc } from "./habits.js";
import { Places } from "./places.js";
import { Rules } from "./rules.js";
import { schemas, type Sarif } from "./schema.js";

const SEVERITIES = { error: "error", warning: "warning", note: "info", none: "hint" } as const;

interface Run {
  readonly run: Sarif<"run">;
  readonly rules: Rules;
  readonly places: Places;
}

export const sarif: JsonDialect = {
  name: "sarif",
  shape: "SARIF 2.1.0, less suppressed and passed results",
  writers: "gcc, clang, CodeQL, Semgrep, and most linters on request",
  alsoFor: ["gcc", "clang"],
  recognises: (value) =>
    isRecord(value) &&
    ("runs" in value || (typeof value.$schema === "string" && value.$schema.includes("sarif"))),
  open: (context, emit) => ({
    read(value) {
      readSarif(value, context, emit);
    },
  }),
};

function readSarif(value: unknown, context: Context, emit: Emit): void {
  validate(schemas().log, value).runs.forEach((run, index) => {
    const reading = { run, rules: new Rules(run), places: new Places(run, context, emit) };
    // ESLint's formatter puts a file that does not parse here, and not among the results.
    const notifications = readNotifications(reading);
    if (!run.results && !notifications.some(isError)) {
      const reason = "there are no results, which means that the tool did not run";
      throw new ReportError(reason, { path: `runs[${index}].results` });
    }
    const results = readResults(reading, `runs[${index}].results`);
    for (const diagnostic of notifications) {
      const isAboutFile = diagnostic.labels !== undefined && isSyntaxError(diagnostic);
      const isBreakdown = (isError(diagnostic) && !isAboutFile) || undefined;
      emit(compact({ kind: "diagnostic", diagnostic, isBreakdown }));
    }

    // Compilers call every run that found an error unsuccessful, so an error may be the whole reason.
    const failed = run.invocations.some((invocation) => invocation.executionSuccessful === false);
    const isUnexplained = failed && !notifications.some(isError);
    const isIncomplete = isUnexplained && !isGcc(run) && !isClang(run);
    for (const result of results) {
      const diagnostic =
        isGcc(run) || isClang(run) ? withOwnAnchor(result, context.lookup) : result;
      const isBreakdown = (isIncomplete && isError(diagnostic)) || undefined;
      emit(compact({ kind: "diagnostic", diagnostic, isBreakdown }));
    }
    if (isUnexplained && !results.some(isError)) {
      const message = `${run.tool.driver.name ?? "the tool"} did not run to its end`;
      emit({ kind: "diagnostic", diagnostic: { severity: "error", message }, isBreakdown: true });
    }
  });
}

function readNotifications(reading: Run): Diagnostic[] {
  const { run, rules } = reading;
  const notifications = run.invocations.flatMap((each) => [
    ...each.toolConfigurationNotifications,
    ...each.toolExecutionNotifications,
  ]);
  return notifications.flatMap(({ level: stated, message: given, locations, descriptor }) => {
    const match = rules.findNotification(descriptor);
    const message = rules.format(given, match);
    const code = descriptor?.id ?? match.rule?.id;
    const level = stated ?? rules.levelOf(match) ?? levelByWords(code, message);
    if (level === "note" || level === "none") return [];
    const labels = toLabels(locations, reading);
    return compact({
      severity: SEVERITIES[level],
      message,
      code,
      labels,
      tool: run.tool.driver.name,
    });
  });
}

/** The specification's default is a warning, but gcc gives a fatal error no level. */
function levelByWords(code: string | undefined, message: string): "error" | "warning" {
  const isError = /^(?:error|sorry)\b|\bfatal\b|internal compiler error/i.test(code ?? "");
  return isError || /\bfatal\b/i.test(message) ? "error" : "warning";
}

function readResults(reading: Run, path: string): Diagnostic[] {
  const groups: { diagnostic: Diagnostic; later: Diagnostic[] }[] = [];
  reading.run.results?.forEach((item, index) => {
    const result = validate(schemas().result, item, `${path}[${index}]`);
    if (!isFinding(result)) return;
    const diagnostic = toDiagnostic(result, reading);
    // clang gives each note as a result of its own.
    const parent = isClang(reading.run) && result.level === "note" ? groups.at(-1) : undefined;
    if (parent) parent.later.push(diagnostic);
    else groups.push({ diagnostic, later: [] });
  });
  return groups.map(({ diagnostic, later }) => {
    const notes = later.map(({ message, labels }): Note =>
      compact({ kind: "note", message, labels }),
    );
    return notes.length > 0
      ? { ...diagnostic, notes: [...(diagnostic.notes ?? []), ...notes] }
      : diagnostic;
  });
}

function isFinding({ kind, baselineState, suppressions }: Sarif<"result">): boolean {
  const isSuppressed =
    suppressions.length > 0 &&
    suppressions.every(({ status = "accepted" }) => status === "accepted");
  return !isSuppressed && baselineState !== "absent" && kind !== "pass" && kind !== "notApplicable";
}

function toDiagnostic(result: Sarif<"result">, reading: Run): Diagnostic {
  const { run, rules, places } = reading;
  const id = result.ruleId ?? result.rule?.id;
  const index = Math.max(result.ruleIndex, result.rule?.index ?? -1);
  const match = rules.find({ ...result.rule, id, index });
  const code = id ?? match.rule?.id;
  const message = rules.format(result.message, match);
  const isFailure = (result.kind ?? "fail") === "fail";
  const unstated = isFailure ? (rules.levelOf(match) ?? levelByWords(code, message)) : "none";
  const level = result.level ?? unstated;

  const { labels, notes } = readLocations(result, reading);
  return compact({
    severity: severityOf(level, result.properties?.severity),
    message,
    // SARIF wants a rule for every result, and clang's are numbers that change with each release.
    code: code === "uncoded" || isClang(run) ? undefined : code,
    labels,
    notes,
    fixes: result.fixes.flatMap(
      (fix) =>
        places.fix(fix, fix.description ? rules.format(fix.description) : "apply the tool's fix") ??
        [],
    ),
    url: match.rule?.helpUri,
    data: dataOf(match.rule?.properties),
    tool: result.properties?.tool ?? run.tool.driver.name,
  });
}

/** A rule's free properties, which our writer gives back to the rule. */
function dataOf(bag: unknown): JsonValue | undefined {
  const hasAny = isRecord(bag) && Object.keys(bag).length > 0;
  // It was parsed from JSON.
  return hasAny ? { sarifRuleProperties: bag as JsonValue } : undefined;
}

function readLocations(result: Sarif<"result">, reading: Run): { labels: Label[]; notes: Note[] } {
  const { run, rules, places } = reading;
  const { locations, relatedLocations, codeFlows } = result;
  // clang puts its caret after the operands.
  const own = isClang(run) ? [...locations.slice(-1), ...locations.slice(0, -1)] : locations;
  const labels = toLabels(own, reading);
  const notes: { kind: Note["kind"]; message: string; labels: Label[] }[] = [];
  const addNote = (location: Sarif<"location">, kind: Note["kind"]): Label[] => {
    const message = location.message ? rules.format(location.message) : "on the way here";
    const label = places.label(location);
    const note = { kind, message, labels: label ? [label] : [] };
    notes.push(note);
    return note.labels;
  };

  // Our writer marks the locations that are notes, and puts a note's other labels after it.
  let owner = labels;
  for (const location of relatedLocations) {
    const kind = location.properties?.note;
    if (kind === "note" || kind === "help") owner = addNote(location, kind);
    else if (!location.physicalLocation && location.message) addNote(location, "note");
    else owner.push(...toLabels([location], reading));
  }
  for (const { location } of codeFlows[0]?.threadFlows[0]?.locations ?? []) {
    if (location) addNote(location, "note");
  }
  return { labels, notes: notes.map(compact) };
}

/** Our writer notes the two severities that SARIF lacks. */
function severityOf(level: keyof typeof SEVERITIES, noted: string | undefined): Severity {
  if (noted === "fatal" && level === "error") return noted;
  return noted === "hint" && level === "note" ? noted : SEVERITIES[level];
}

function toLabels(locations: readonly Sarif<"location">[], { places, rules }: Run): Label[] {
  return locations.flatMap((location) => {
    const label = places.label(location);
    const message = location.message ?? location.physicalLocation?.region?.message;
    return label ? compact({ ...label, message: message && rules.format(message) }) : [];
  });
}
