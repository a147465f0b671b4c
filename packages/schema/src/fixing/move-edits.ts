// Edits that take keys to another level. They are made for the usual layouts, and the caller checks
// that they give the data that was meant.
import type { Source } from "@x/source";
import type { TreeNode } from "@x/source/internal";
import type { Edit, Span } from "@x/span";
import { isWithin, lastKeyOf, parentOf } from "../model/problem.js";
import type { Move, Unwrap } from "../model/repair.js";
import type { ConfigFile } from "../reading/config-file.js";
import {
  entryOf,
  indentOf,
  isInBraces,
  leadOf,
  lineBreakOf,
  lineEndAt,
  membersOf,
  reindent,
  startsLine,
} from "./layout.js";

/** Members that stand next to each other, and where they are to go. */
interface Journey {
  readonly source: Source;
  readonly span: Span;
  readonly before: TreeNode | undefined;
  readonly after: TreeNode | undefined;
  readonly target: TreeNode | undefined;
  /** The member of the target that they will follow. */
  readonly anchor: TreeNode | undefined;
  readonly targetKey: string;
}

export function moveEdits({ path, keys, to }: Move, file: ConfigFile): Edit[] | undefined {
  const { source, language } = file.trace(path);
  const holder = file.nodeAt(parentOf(path));
  const members = membersOf(holder);
  const places = keys.map((key) =>
    members.findIndex((member) => member === holder?.children?.get(key)),
  );
  const [from, until] = [Math.min(...places), Math.max(...places)];
  const [first, last] = [members[from], members[until]];
  if (!holder || !first || !last || until - from >= keys.length) return undefined;

  const target = file.nodeAt(to);
  const anchor = isWithin(path, to)
    ? file.nodeAt(path.slice(0, to.length + 1))
    : membersOf(target).at(-1);
  const span = { start: entryOf(first).start, end: entryOf(last).end };
  const journey = {
    source,
    span,
    before: members[from - 1],
    after: members[until + 1],
    target,
    anchor,
    targetKey: lastKeyOf(to),
  };
  if (isInBraces(source, holder)) return inBraces(journey, language === "json");
  if (!startsLine(source, span.start)) return undefined;
  return language === "toml"
    ? inTables(journey, file.base.length + to.length === 0)
    : inBlocks(journey);
}

const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** Deletes the lines of a span, with one line break. */
function cutLines(source: Source, { start, end }: Span): Edit {
  const [firstLine, lastLine] = [source.lineAt(start), source.lineAt(end)];
  if (firstLine > 1)
    return { start: source.lineSpan(firstLine - 1).end, end: lineEndAt(source, end), text: "" };
  const next = source.hasLine(lastLine + 1)
    ? source.lineSpan(lastLine + 1).start
    : source.text.length;
  return { start: source.lineSpan(1).start, end: next, text: "" };
}

/** A cut and an insertion, as one edit where they touch. */
function cutAndPaste(cut: Edit, paste: Edit): Edit[] {
  const touches = paste.start >= cut.start && paste.start <= cut.end;
  return touches ? [{ ...cut, text: paste.text }] : [cut, paste].sort((a, b) => a.start - b.start);
}

/** YAML, by indentation. */
function inBlocks({ source, span, target, anchor, targetKey }: Journey): Edit[] | undefined {
  const lineBreak = lineBreakOf(source);
  const indent = leadOf(source, span.start);
  const lines = { start: span.start, end: lineEndAt(source, span.end) };
  const indented = (to: string): string =>
    lineBreak + to + reindent(source.text.slice(lines.start, lines.end), indent, to);
  if (!target) return [{ ...lines, text: `${targetKey}:${indented(`${indent}  `)}` }];

  const above = anchor ?? target;
  if (!above.key || isInBraces(source, target)) return undefined;
  const column = leadOf(source, above.key.start).length + (anchor ? 0 : 2);
  const paste = insertion(lineEndAt(source, entryOf(above).end), indented(" ".repeat(column)));
  return cutAndPaste(cutLines(source, span), paste);
}

/** TOML, where a key belongs to the header above it. */
function inTables({ source, span, target }: Journey, isTop: boolean): Edit[] | undefined {
  if (!target) return undefined;
  const lineBreak = lineBreakOf(source);
  const lines = source.text.slice(span.start, lineEndAt(source, span.end));
  const isPair = ({ key }: TreeNode): boolean => !!key && startsLine(source, key.start);
  const lastPair = membersOf(target).filter(isPair).at(-1);
  const paste =
    isTop && !lastPair
      ? insertion(target.span.start, lines + lineBreak + lineBreak)
      : insertion(
          lineEndAt(source, lastPair ? entryOf(lastPair).end : target.span.start),
          lineBreak + lines,
        );
  return cutAndPaste(cutLines(source, span), paste);
}

/** JSON, and the like of it in the other two. */
function inBraces(
  { source, span, before, after, target, anchor, targetKey }: Journey,
  isJson: boolean,
): Edit[] | undefined {
  const { text } = source;
  const moved = text.slice(span.start, span.end);
  const indent = indentOf(source, span.start);
  const ownLine = (to: string): string => lineBreakOf(source) + to + reindent(moved, indent, to);
  const inNewBraces = (outer: string): string =>
    startsLine(source, span.start)
      ? `{${ownLine(`${outer}  `)}${lineBreakOf(source)}${outer}}`
      : `{ ${moved} }`;
  if (!target)
    return isJson
      ? [{ ...span, text: `${JSON.stringify(targetKey)}: ${inNewBraces(indent)}` }]
      : undefined;

  const gap = after
    ? { start: span.end, end: entryOf(after).start }
    : { start: before ? entryOf(before).end : span.start, end: span.start };
  // Anything more between two members is a comment, which must not be lost.
  if (!/^[\s,]*$/.test(text.slice(gap.start, gap.end)) || !isInBraces(source, target))
    return undefined;
  const cut = {
    start: Math.min(gap.start, span.start),
    end: Math.max(gap.end, span.end),
    text: "",
  };
  if (!anchor) {
    const isBare = /^\{\s*\}$/.test(text.slice(target.span.start, target.span.end));
    return isBare
      ? [cut, { ...target.span, text: inNewBraces(indentOf(source, target.span.start)) }]
      : undefined;
  }
  const { start, end } = entryOf(anchor);
  return cutAndPaste(
    cut,
    insertion(
      end,
      startsLine(source, start) ? `,${ownLine(indentOf(source, start))}` : `, ${moved}`,
    ),
  );
}

export function unwrapEdits({ path }: Unwrap, file: ConfigFile): Edit[] | undefined {
  const { source, language, keys } = file.trace(path);
  const node = file.nodeAt(path);
  const members = membersOf(node);
  const [first, last] = [members[0], members.at(-1)];
  if (!node?.key || !first || !last) return undefined;
  const { text } = source;
  if (language === "toml" && !isInBraces(source, node))
    return keys.map((key) => withoutName(source, key));

  const body = { start: entryOf(first).start, end: entryOf(last).end };
  const dropped = text.slice(node.key.end, body.start) + text.slice(body.end, node.span.end);
  if (!/^[\s:={},]*$/.test(dropped)) return undefined;
  const indentAt = (offset: number): string =>
    language === "yaml" ? " ".repeat(leadOf(source, offset).length) : indentOf(source, offset);
  const raised = reindent(
    text.slice(body.start, body.end),
    indentAt(body.start),
    indentAt(node.key.start),
  );
  return [{ ...entryOf(node), text: raised }];
}

/** Takes one name out of a dotted key of TOML, or the whole header if that is its only name. */
function withoutName(source: Source, { start, end }: Span): Edit {
  if (source.text[end] === ".") return { start, end: end + 1, text: "" };
  if (source.text[start - 1] === ".") return { start: start - 1, end, text: "" };
  return { start: start - 1, end: end + 1, text: "" };
}
