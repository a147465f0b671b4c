// How a file names its own schema.
import type { Source } from "@x/source";
import type { PathMap } from "@x/source/json";
import type { Span } from "@x/span";
import type { Mention } from "./failure.js";
import { isMapping, type Parsed } from "./parse.js";

/** The address of a schema, as it is written. */
export interface Naming extends Mention {
  readonly address: string;
}

/** The comments that the language servers of YAML and TOML read. The address is the rest. */
const DIRECTIVE = /^#(?:\s*yaml-language-server\s*:\s*\$schema\s*=|:schema\s)\s*(?=\S)/;

function readDirective(comment: Span, source: Source): Naming | undefined {
  const text = source.text.slice(comment.start, comment.end).trimEnd();
  const opening = DIRECTIVE.exec(text)?.[0];
  if (opening === undefined) return undefined;
  const span = { start: comment.start + opening.length, end: comment.start + text.length };
  return { address: text.slice(opening.length), source, label: source.label(span) };
}

function readKey(map: PathMap, source: Source): Naming | undefined {
  const address = isMapping(map.value) ? map.value.$schema : undefined;
  if (typeof address !== "string" || address === "") return undefined;
  return { address, source, label: map.find(["$schema"]) };
}

/**
 * The schema that each document names. A comment holds for its own document, where it goes before a
 * `$schema` key, and for the later documents that name none.
 */
export function ownSchemas({ maps, comments }: Parsed, source: Source): (Naming | undefined)[] {
  const directives = comments.flatMap((comment) => {
    const naming = readDirective(comment, source);
    return naming ? [{ start: comment.start, naming }] : [];
  });
  let next = 0;
  let inherited: Naming | undefined;
  return maps.map((map, at) => {
    const isLast = at === maps.length - 1;
    const end = isLast ? Infinity : map.find([], { nearest: true }).span.end;
    const first = next;
    while ((directives[next]?.start ?? Infinity) < end) next++;
    const own = next > first ? directives[next - 1]?.naming : undefined;
    inherited = own ?? inherited;
    return own ?? readKey(map, source) ?? inherited;
  });
}
