import type { Label } from "@x/diag";
import type { Trace, Use } from "@x/source/internal";
import type { Span } from "@x/span";
import type { Finding } from "../diagnosing/findings.js";
import { parentOf, type Mismatch, type Mistake, type Path } from "../model/problem.js";
import { listed, quote } from "../model/words.js";
import type { ConfigFile } from "../reading/config-file.js";
import { describeFound } from "./wording.js";

const USES: Readonly<Record<Use["how"], string>> = {
  alias: "used here",
  merge: "merged in here",
  layer: "merged with this",
  override: "it replaces this",
};
const LONGEST_VALUE = 240;

/** The places of a finding: first the one to mend, and then its background. */
export function labelsOf(
  { mistake, repair }: Finding,
  file: ConfigFile,
  isTransformed: boolean,
): Label[] {
  const keysOf = (holder: Path, keys: readonly string[]): Label[] =>
    keys
      .map((key) => file.trace([...holder, key]))
      .flatMap(({ source, keys: [span], isThere }) =>
        span && isThere ? [source.label(span)] : [],
      );
  const trace = file.trace(mistake.path);
  const uses = usesOf(mistake, trace);

  const rivals = mistake.kind === "conflict" ? keysOf(mistake.path, mistake.keys) : [];
  if (rivals.length > 0) {
    // The key that was written last is the likelier to be the new one.
    const lastFirst = rivals.sort((a, b) => (b.span?.start ?? 0) - (a.span?.start ?? 0));
    return [...lastFirst.map((label) => ({ ...label, primary: true })), ...uses];
  }
  const companions =
    repair?.kind === "move" ? keysOf(parentOf(repair.path), repair.keys.slice(1)) : [];
  const neededBy =
    mistake.kind === "missing" && mistake.neededBy !== undefined ? [mistake.neededBy] : [];
  return [
    anchorOf(mistake, trace, isTransformed),
    ...companions.map((label) => ({ ...label, primary: true })),
    ...keysOf(mistake.path, neededBy).map((label) => ({ ...label, message: "this needs it" })),
    ...uses,
  ];
}

function usesOf(mistake: Mistake, { use, isAlias }: Trace): Label[] {
  // The key of an alias, or of a value that overrides another, is written where it stands.
  const isOwnKey = mistake.kind === "unknown" && (isAlias || use?.how === "override");
  return use && !isOwnKey ? [{ file: use.file, span: use.span, message: USES[use.how] }] : [];
}

function anchorOf(
  mistake: Mistake,
  trace: ReturnType<ConfigFile["trace"]>,
  isTransformed: boolean,
): Label {
  const { source, span, isThere } = trace;
  const [key] = trace.keys;
  const isAboutKey = mistake.kind === "unknown" || (mistake.kind === "rule" && mistake.isAboutKey);
  if (key && isAboutKey && isThere && !mistake.transformed) return source.label(key);

  const isTall = source.lineAt(span.start) < source.lineAt(span.end);
  const hasNoText = !isThere || span.start === span.end;
  const isAboutWhole =
    mistake.kind === "missing" || hasNoText || (isTall && mistake.kind === "rule");
  const place = key && isAboutWhole && !trace.isAlias ? key : firstLineOf(trace);
  // An empty document has nothing to point at.
  if (place.start === place.end && trace.depth === 0) return { file: source.name };

  if (mistake.kind === "missing" && mistake.custom !== undefined)
    return source.label(place, `${listed(mistake.keys.map(quote), "or")} is missing`);
  const saysFound = mistake.kind === "mismatch" && isThere && !isTransformed;
  return source.label(place, saysFound ? `found ${foundAt(trace, mistake)}` : undefined);
}

function foundAt({ value, span, language, isComputed }: Trace, { values }: Mismatch): string {
  if (span.start === span.end && !isComputed) return "nothing";
  // What a tag gives, such as a secret, is not in the file, and so is not shown.
  const isOfAllowedType =
    typeof value !== "object" && values.some((allowed) => typeof allowed === typeof value);
  if (!isOfAllowedType) return describeFound(value, language);
  return isComputed ? "another value" : quote(value).slice(0, LONGEST_VALUE);
}

function firstLineOf({ source, span: { start, end } }: Trace): Span {
  const lineEnd = Math.min(source.lineSpan(source.lineAt(start)).end, end);
  return { start, end: start + source.text.slice(start, lineEnd).trimEnd().length };
}
