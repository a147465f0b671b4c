import type { Span } from "@x/span";
import type { Source } from "../source/source.js";
import { droppedTag, type ParseWarning } from "./warnings.js";

/** For each tag, such as `!env`, a function from the value that is written to the one that is meant. */
export type YamlTags = Readonly<Record<string, (value: unknown) => unknown>>;

/** The function for a tag, which is given as it is written or as the library expands it. */
export function meaningOf(tag: string, tags: YamlTags): YamlTags[string] | undefined {
  const name = tag.replace(/^!<(.*)>$/, "$1").replace(/^tag:yaml\.org,2002:/, "!!");
  return Object.hasOwn(tags, name) ? tags[name] : undefined;
}

/** A warning for each of the dropped tags to which the caller gave no meaning either. */
export function warnOfTags(
  dropped: readonly Span[],
  blanks: ReadonlySet<number>,
  source: Source,
  tags: YamlTags,
): ParseWarning[] {
  const spaces = /[ \t]*/y;
  return dropped
    .filter(({ start, end }) => !meaningOf(source.text.slice(start, end), tags))
    .map((span) => {
      spaces.lastIndex = span.end;
      spaces.test(source.text);
      return droppedTag(span, blanks.has(span.end) || blanks.has(spaces.lastIndex), source);
    });
}
