import type { Diagnostic, Fix, Note } from "@x/diag";
import type { Finding } from "../diagnosing/findings.js";
import type { Steps } from "../diagnosing/trials.js";
import type { Fixer } from "../fixing/fixer.js";
import { findTrap } from "../fixing/yaml-traps.js";
import type { ConfigFile } from "../reading/config-file.js";
import type { Document } from "../shapes/spot.js";
import { labelsOf } from "./labels.js";
import { fullNameOf, shortNameOf } from "./names.js";
import { codeOf, Narrator, type Voice } from "./narrator.js";
import { mostTellingFirst, OneAPlace } from "./one-a-place.js";

/** One diagnostic for each place of a file that has findings. */
export function* explain(
  findings: readonly Finding[],
  document: Document,
  file: ConfigFile,
  fixer: Fixer,
): Steps<Diagnostic[]> {
  const narrator = new Narrator(document, voiceOf(file), findings);
  const merged = new OneAPlace();
  for (const finding of mostTellingFirst(findings)) {
    const labels = labelsOf(finding, file, narrator.isTransformed(finding.mistake));
    const place = JSON.stringify([labels[0]?.file, labels[0]?.span]);
    const { fix, notes } = merged.has(place, finding)
      ? { notes: [] }
      : yield* advise(finding, file, narrator, fixer);
    merged.add(place, finding, {
      severity: finding.severity,
      code: codeOf(finding),
      message: narrator.messageOf(finding),
      labels,
      ...(notes.length > 0 && { notes }),
      ...(fix && { fixes: [fix] }),
    });
  }
  return merged.diagnostics;
}

function voiceOf(file: ConfigFile): Voice {
  const { base, map } = file;
  return {
    nameOf: (path) => shortNameOf([...base, ...path], map.value, "the file"),
    fullNameOf: (path) => fullNameOf([...base, ...path], map.value, "the file"),
    languageAt: (path) => file.trace(path).language,
    isWhole: base.length === 0,
  };
}

interface Advice {
  readonly fix?: Fix | undefined;
  readonly notes: readonly Note[];
}

/** A fix if one can be shown to help, and else whatever words may. */
function* advise(
  finding: Finding,
  file: ConfigFile,
  narrator: Narrator,
  fixer: Fixer,
): Steps<Advice> {
  const { mistake, repair } = finding;
  const trace = file.trace(mistake.path);
  const causes = causesOf(finding, trace).map((message): Note => ({ kind: "note", message }));
  const fix = repair && (yield* fixer.forRepair(repair, finding, narrator.adviceOf(repair)));
  if (fix) return { fix, notes: causes };

  const trap = trace.isThere ? findTrap(mistake, trace) : undefined;
  if (trap)
    return {
      fix: yield* fixer.forTrap(trap, trace),
      notes: [{ kind: "note", message: trap.cause }],
    };
  return { notes: [...causes, ...narrator.notesOf(finding)] };
}

/** The rules of a language that commonly lead to this repair. */
function causesOf(
  { repair }: Finding,
  { language, value, source, span }: ReturnType<ConfigFile["trace"]>,
): string[] {
  if (language === "toml" && repair?.kind === "move" && repair.to.length < repair.path.length - 1)
    return ["in TOML, every key after a `[table]` belongs to that table"];
  const isBareWord = language === "yaml" && source.text.slice(span.start, span.end) === value;
  const wasBoolean = isBareWord && repair?.kind === "replace" && typeof repair.value === "boolean";
  return wasBoolean
    ? ["in YAML 1.2, only `true` and `false` are booleans, and any other word is a string"]
    : [];
}
