import type { Diagnostic, Note } from "@x/diag";
import type { Finding } from "../diagnosing/findings.js";
import { keyOfPath, type Path } from "../model/problem.js";
import type { Document } from "../shapes/spot.js";
import { fullNameOf } from "./names.js";
import { codeOf, Narrator } from "./narrator.js";
import { mostTellingFirst, OneAPlace } from "./one-a-place.js";
import { describeFound } from "./wording.js";

/** Diagnostics for data that never was a file. They give paths, and none of its values. */
export function explainValue(
  findings: readonly Finding[],
  document: Document,
  name: string | undefined,
): Diagnostic[] {
  const nameOf = (path: Path): string => fullNameOf(path, document.data, name ?? "the value");
  const voice = { nameOf, fullNameOf: nameOf, languageAt: () => "json" as const, isWhole: true };
  const narrator = new Narrator(document, voice, findings);
  const merged = new OneAPlace();
  for (const finding of mostTellingFirst(findings)) {
    const { mistake, severity } = finding;
    const told = narrator.messageOf(finding);
    const subject =
      mistake.kind === "missing" ? [...mistake.path, ...mistake.keys.slice(0, 1)] : mistake.path;
    // With no frame to show the place, a custom message would not say what it is about.
    const lacksName =
      mistake.custom !== undefined ||
      (mistake.kind === "rule" && !mistake.text.startsWith("must "));
    const notes = [...foundBy(finding, document, narrator), ...narrator.notesOf(finding)];
    merged.add(keyOfPath(mistake.path), finding, {
      severity,
      code: codeOf(finding),
      message:
        lacksName && subject.length > 0 ? `${nameOf(subject)}: ${mistake.custom ?? told}` : told,
      ...(name !== undefined && { context: `in ${name}` }),
      ...(notes.length > 0 && { notes }),
      data: { path: [...subject] },
    });
  }
  return merged.diagnostics;
}

function foundBy({ mistake }: Finding, { root }: Document, narrator: Narrator): Note[] {
  if (mistake.kind !== "mismatch" || narrator.isTransformed(mistake)) return [];
  const { value } = root.at(mistake.path);
  const isOfAllowedType = mistake.values.some((allowed) => typeof allowed === typeof value);
  return isOfAllowedType
    ? []
    : [{ kind: "note", message: `found ${describeFound(value, "json")}` }];
}
