import { embed, type Source } from "@x/source";
import type { Span } from "@x/span";
import { fromMarkdown } from "mdast-util-from-markdown";
import type { Embedding } from "../checker/definition.js";

type Root = ReturnType<typeof fromMarkdown>;
type Node = Root | Root["children"][number];
type Code = Extract<Node, { type: "code" }>;

/**
 * The fenced blocks of Markdown files that are marked with one of these languages, in any case.
 * Those in lists and quotations are found too. It needs `mdast-util-from-markdown`.
 *
 * @example
 * defineChecker({ ...rest, embedded: [fences("js", "javascript")] });
 */
export function fences(...languages: [string, ...string[]]): Embedding {
  const wanted = languages.map((language) => language.toLowerCase());
  return {
    files: ["**/*.{md,markdown}"],
    closer: /```|~~~/,
    *find(source) {
      const lowerCase = source.text.toLowerCase();
      // Parsing Markdown is slow, and most pages have no such block.
      if (!wanted.some((language) => lowerCase.includes(language))) return;
      for (const block of codeBlocks(fromMarkdown(source.text))) {
        if (block.value !== "" && wanted.includes(languageOf(block))) {
          yield embed(source, linesOf(block, source));
        }
      }
    },
  };
}

function* codeBlocks(root: Root): Generator<Code> {
  const waiting: Node[] = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node.type === "code") yield node;
    else if ("children" in node)
      for (const child of node.children.toReversed()) waiting.push(child);
  }
}

/** Site generators put more straight after the language, as in `js{1,3}` and `rust,ignore`. */
function languageOf({ lang }: Code): string {
  return (lang ?? "").replace(/[{,:].*/, "").toLowerCase();
}

/** Each line of a block with its line break, less what the list or the quotation put before it. */
function linesOf({ value, position }: Code, source: Source): Span[] {
  const firstLine = (position?.start.line ?? 0) + source.firstLine;
  return value.split(/\r\n?|\n/).map((content, index) => {
    const line = firstLine + index;
    const { end } = source.lineSpan(line);
    const next = source.hasLine(line + 1) ? source.lineSpan(line + 1).start : end;
    return { start: end - lengthIn(source.lineText(line), content), end: next };
  });
}

/** How much of a line's end is the content. Where a container took half a tab, Markdown adds spaces. */
function lengthIn(line: string, content: string): number {
  let length = content.replace(/^ +/, "").length;
  while (length < content.length && line[line.length - length - 1] === " ") length++;
  return length;
}
