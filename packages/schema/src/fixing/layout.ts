import type { Source } from "@x/source";
import type { TreeNode } from "@x/source/internal";
import type { Span } from "@x/span";

/** The text of a node's line that stands before an offset. */
export function leadOf(source: Source, offset: number): string {
  return source.text.slice(source.lineSpan(source.lineAt(offset)).start, offset);
}

export const indentOf = (source: Source, offset: number): string =>
  /^[ \t]*/.exec(leadOf(source, offset))?.[0] ?? "";
export const startsLine = (source: Source, offset: number): boolean =>
  leadOf(source, offset).trim() === "";
export const lineEndAt = (source: Source, offset: number): number =>
  source.lineSpan(source.lineAt(offset)).end;
export const lineBreakOf = (source: Source): string => /\r\n|\r|\n/.exec(source.text)?.[0] ?? "\n";

/** A member from its key to the end of its value. */
export function entryOf({ key, span }: TreeNode): Span {
  return { start: (key ?? span).start, end: Math.max(span.end, key?.end ?? 0) };
}

/** A node's members in the order of the text, which is not JavaScript's for keys that are numbers. */
export function membersOf(node: TreeNode | undefined): TreeNode[] {
  return [...(node?.children?.values() ?? [])].sort((a, b) => entryOf(a).start - entryOf(b).start);
}

export const isInBraces = (source: Source, { span }: TreeNode): boolean =>
  source.text[span.start] === "{";

/** A text whose lines after the first are indented by `to` in place of `from`. */
export function reindent(text: string, from: string, to: string): string {
  return text.replace(/(?<=[\r\n])[ \t]*(?=\S)/g, (indent) =>
    indent.startsWith(from) ? to + indent.slice(from.length) : indent,
  );
}
