import type { Diagnostic, Label, Note } from "@x/diag";
import { sortByAnchor } from "@x/diag/internal";
import { traceOf, type Trace, type Use } from "@x/source/internal";
import type { PathMap } from "@x/source/json";
import type { Span } from "@x/span";
import { fieldsOf, valueAt } from "../model/loose.js";
import type { Mistake, Path, Problem } from "../model/problem.js";
import type { Shapes } from "../shapes/shapes.js";
import { mendValue, renameKey } from "./fixes.js";
import { toMistakes } from "./mistakes.js";
import { describeFound, describeMistake, listed, nameOfPath, quote } from "./wording.js";

const USES: Readonly<Record<Use["how"], string>> = {
  alias: "used here",
  merge: "merged in here",
  layer: "merged with this",
  override: "it replaces this",
};
const CODES = {
  mismatch: "wrong-value",
  missing: "missing-key",
  unknown: "unknown-key",
  rule: "invalid-value",
};
const LONGEST_DESCRIPTION = 240;

/** One error for each mistake, and at least one. */
export function explain(problems: readonly Problem[], shapes: Shapes, map: PathMap): Diagnostic[] {
  const mistakes = toMistakes(problems, { data: map.value, shapes });
  if (mistakes.length === 0)
    mistakes.push({ kind: "rule", path: [], text: "must be valid, but the schema refuses it" });

  // A value that aliases repeat, or that breaks several rules, was still written once.
  const byPlace = new Map<string, Diagnostic>();
  for (const mistake of mistakes.sort((a, b) => rankOf(a) - rankOf(b))) {
    const diagnostic = toDiagnostic(mistake, shapes, map);
    const { file, span } = diagnostic.labels?.[0] ?? {};
    const which = mistake.kind === "missing" ? mistake.keys.join() : mistake.kind === "unknown";
    const id = JSON.stringify([file, span, which]);
    const earlier = byPlace.get(id);
    byPlace.set(id, earlier ? combine(earlier, diagnostic, mistake) : diagnostic);
  }
  return sortByAnchor([...byPlace.values()], () => undefined);
}

/** Of several things that are wrong with one value, a list of what is allowed says the most. */
function rankOf(mistake: Mistake): number {
  if (mistake.kind !== "mismatch") return 2;
  return mistake.values.length > 0 ? 0 : 1;
}

function combine(first: Diagnostic, second: Diagnostic, mistake: Mistake): Diagnostic {
  const { labels = [], notes = [] } = first;
  const spelt = (label: Label): string => JSON.stringify(label);
  const uses = (second.labels ?? [])
    .slice(1)
    .filter((use) => !labels.map(spelt).includes(spelt(use)));
  // Once a value is of the wrong kind, the rules that it breaks follow from that.
  const addsRule = mistake.custom !== undefined || (first.code === CODES.rule && uses.length === 0);
  const isNew = addsRule && ![first, ...notes].some(({ message }) => message === second.message);
  const more: Note[] = isNew ? [{ kind: "note", message: second.message }] : [];
  const all = [...more, ...notes];
  return { ...first, labels: [...labels, ...uses], ...(all.length > 0 && { notes: all }) };
}

function toDiagnostic(mistake: Mistake, shapes: Shapes, map: PathMap): Diagnostic {
  const trace = traceOf(map, mistake.path);
  const isThere = trace.depth === mistake.path.length;
  const isList = (path: Path): boolean => Array.isArray(valueAt(map.value, path));
  const describe = (each: Mistake): string =>
    describeMistake(each, nameOfPath(each.path, isList), trace.language);

  const notes: Note[] = [];
  let fix;
  if (mistake.kind === "unknown") {
    const parent = mistake.path.slice(0, -1);
    const written = fieldsOf(valueAt(map.value, parent));
    const unused = shapes.keysAt(parent).filter((key) => !Object.hasOwn(written, key));
    fix = mistake.meant !== undefined && isThere ? renameKey(mistake.meant, trace) : undefined;
    if (!fix && unused.length > 0)
      notes.push({
        kind: "help",
        message: `the other keys allowed here are ${listed(unused.map(quote), "and")}`,
      });
  } else {
    fix = mistake.kind === "mismatch" && isThere ? mendValue(mistake, trace) : undefined;
    const alternatives = mistake.kind === "rule" ? (mistake.alternatives ?? []) : [];
    const forms = [...new Set(alternatives.map(describe))].slice(0, 8);
    if (forms.length > 0) notes.push({ kind: "help", message: `either ${forms.join(",\nor ")}` });
    const described =
      mistake.kind === "missing" ? [...mistake.path, ...mistake.keys.slice(0, 1)] : mistake.path;
    const isAboutOne =
      described.length > 0 && !(mistake.kind === "missing" && mistake.keys.length > 1);
    const description = !fix && isAboutOne ? shapes.descriptionAt(described) : undefined;
    if (description)
      notes.push({
        kind: "note",
        message: `${nameOfPath(described, isList)}: ${firstParagraph(description)}`,
      });
  }

  const { use } = trace;
  const isOwnKey = mistake.kind === "unknown" && (trace.isAlias || use?.how === "override");
  const uses = use && !isOwnKey ? [{ file: use.file, span: use.span, message: USES[use.how] }] : [];
  return {
    severity: "error",
    code: CODES[mistake.kind],
    message: describe(mistake),
    labels: [anchorOf(mistake, trace, isThere), ...uses],
    ...(notes.length > 0 && { notes }),
    ...(fix && { fixes: [fix] }),
  };
}

function firstParagraph(description: string): string {
  const [paragraph = ""] = description.trim().split(/\n\s*\n/, 1);
  const text = paragraph.replace(/\s+/g, " ");
  return text.length > LONGEST_DESCRIPTION
    ? `${text.slice(0, text.lastIndexOf(" ", LONGEST_DESCRIPTION))} ...`
    : text;
}

function anchorOf(mistake: Mistake, trace: Trace, isThere: boolean): Label {
  const { source, span, value, language } = trace;
  const [key] = trace.keys;
  const isAboutKey = mistake.kind === "unknown" || (mistake.kind === "rule" && mistake.isAboutKey);
  if (key && isAboutKey && isThere) return source.label(key);

  const written = source.text.slice(span.start, span.end);
  const isTall = source.lineAt(span.start) < source.lineAt(span.end);
  const isAboutWhole =
    mistake.kind === "missing" || !isThere || written === "" || (isTall && mistake.kind === "rule");
  const place = key && isAboutWhole && !trace.isAlias ? key : firstLineOf(trace);
  // An empty document has nothing to point at.
  if (place.start === place.end && mistake.path.length === 0) return { file: source.name };
  const isOfAllowedType =
    mistake.kind === "mismatch" &&
    mistake.values.some((allowed) => typeof allowed === typeof value && typeof value !== "object");
  const saysFound = mistake.kind === "mismatch" && isThere;
  const found = isOfAllowedType
    ? quote(value).slice(0, LONGEST_DESCRIPTION)
    : describeFound(value, written, language);
  return source.label(place, saysFound ? `found ${found}` : undefined);
}

function firstLineOf({ source, span: { start, end } }: Trace): Span {
  const lineEnd = Math.min(source.lineSpan(source.lineAt(start)).end, end);
  return { start, end: start + source.text.slice(start, lineEnd).trimEnd().length };
}
