import type { Source } from "@x/source";
import { embeddingOf, outerEdits, outerSpan } from "@x/source/internal";
import type { Edit, Location, Span } from "@x/span";
import { resolveFix } from "../fixes/resolve-fix.js";
import type { Diagnostic, FileEdit, Fix, Label } from "../model/diagnostic.js";
import { copyChain } from "../resolving/copy-chain.js";
import { excerptOf, LONGEST_KEPT } from "../resolving/excerpts.js";
import { locate } from "../resolving/locate.js";
import { normalizeOne } from "../resolving/normalize.js";
import { rewritePlaces } from "../resolving/walk-places.js";

/** The file around some embedded text, and the sources inside it by the names that mean them. */
interface Nest {
  readonly file: Source;
  readonly embedded: ReadonlyMap<string, Source>;
}

/**
 * A finding in text from `embed`, as the same finding in the outermost file. A fix that cannot be
 * carried over exactly is dropped. Places in other files stay as they are.
 *
 * @example
 * const findings = check(script).map((finding) => toOuter(finding, script));
 */
export function toOuter(diagnostic: Diagnostic, inner: Source): Diagnostic {
  if (!embeddingOf(inner)) return diagnostic;
  const nest = nestOf(inner);
  const placed = rewritePlaces(normalizeOne(diagnostic), {
    label: (label) => outerLabel(label, nest),
    call: (location) => outerLabel(location, nest),
    // The edits of a fix affect each other, so they are carried together, below.
    edit: (edit) => edit,
  });
  return copyChain(
    placed,
    (link) => link.cause,
    (link) => {
      const fixes = link.fixes?.flatMap((fix) => outerFix(fix, nest) ?? []);
      return fixes ? { ...link, fixes } : { ...link };
    },
  );
}

/** Where sources share a name, it means the innermost if that has it, and else the outermost. */
function nestOf(inner: Source): Nest {
  const embedded = new Map<string, Source>();
  let file = inner;
  for (let around = embeddingOf(file); around; around = embeddingOf(file)) {
    embedded.set(file.name, file);
    file = around.outer;
  }
  embedded.delete(file.name);
  return { file, embedded: embedded.set(inner.name, inner) };
}

function outerLabel(label: Label, { file, embedded }: Nest): Label {
  const source = embedded.get(label.file);
  if (!source) return label;
  const { span, range, excerpt, ...words } = label;
  const found = locate(label, () => source).text;
  const isAboutAll = !span && !range;
  if (!isAboutAll && found?.source !== source) return { ...words, file: file.name };

  const inFile = outermostSpan(found?.span ?? { start: 0, end: source.text.length }, source);
  if (!inFile) return { ...words, file: file.name };
  const exact = file.rangeOf(inFile);
  const lines = { start: { line: exact.start.line }, end: { line: exact.end.line } };
  const place: Location =
    found?.precision === "line"
      ? { file: file.name, range: lines }
      : { file: file.name, span: inFile, ...((range ?? excerpt) && { range: exact }) };
  const quoted = excerpt && excerptOf(exact, file, LONGEST_KEPT);
  return { ...words, ...place, ...(quoted && { excerpt: quoted }) };
}

function outermostSpan(span: Span, source: Source): Span | undefined {
  const embedding = embeddingOf(source);
  if (!embedding) return span;
  const { parts, outer } = embedding;
  return parts.length > 0 ? outermostSpan(outerSpan(parts, span), outer) : undefined;
}

function outerFix(fix: Fix, { file, embedded }: Nest): Fix | undefined {
  const inside = fix.edits.filter((edit) => embedded.has(edit.file));
  const resolution = resolveFix({ ...fix, edits: inside }, embedded);
  if (!resolution.ok) return undefined;
  const carried = resolution.files.map(({ source, edits }) => outermostEdits(edits, source));
  if (!carried.every((edits) => edits !== undefined)) return undefined;

  const hasRanges = inside.some(({ range }) => range);
  const toFileEdit = ({ text, ...span }: Edit): FileEdit => ({
    ...file.editAt(span, text),
    ...(hasRanges && { range: file.rangeOf(span) }),
  });
  const elsewhere = fix.edits.filter((edit) => !embedded.has(edit.file));
  return { ...fix, edits: [...carried.flat().map(toFileEdit), ...elsewhere] };
}

function outermostEdits(edits: readonly Edit[], source: Source): readonly Edit[] | undefined {
  const embedding = embeddingOf(source);
  if (!embedding) return edits;
  const carried = outerEdits(edits, source, embedding);
  return carried && outermostEdits(carried, embedding.outer);
}
