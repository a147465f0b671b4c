import type { Trace } from "@x/source/internal";
import type { Edit } from "@x/span";
import type { Rename, Replace } from "../model/repair.js";

/** What some version of YAML takes for no string. */
const YAML_WORDS = /^(?:true|false|null|yes|no|on|off|y|n)$/i;
const YAML_KEY_WORDS = /^(?:true|false|null)$/i;

/** A string as it would be written in place of another, in the same quotes if that is safe. */
function spell(text: string, old: string, { language }: Trace, isKey: boolean): string {
  const isQuoted = /^["']/.test(old);
  const mayBeBare =
    language === "yaml"
      ? /^[A-Za-z_$][\w$./-]*$/.test(text) && !(isKey ? YAML_KEY_WORDS : YAML_WORDS).test(text)
      : language === "toml" && isKey && /^[\w-]+$/.test(text);
  if (!isQuoted && mayBeBare) return text;
  return old.startsWith("'") && !/['\p{Cc}]/u.test(text) ? `'${text}'` : JSON.stringify(text);
}

/** The edits that give a key another name, or put another value in the place of one. */
export function editsInPlace(repair: Rename | Replace, trace: Trace): Edit[] {
  const spans = repair.kind === "rename" ? trace.keys : [trace.span];
  return spans.map(({ start, end }) => {
    const old = trace.source.text.slice(start, end);
    if (repair.kind === "rename") return { start, end, text: spell(repair.to, old, trace, true) };
    const { value, why } = repair;
    const mayBeBare = typeof value === "string" && why === "slip";
    return {
      start,
      end,
      text: mayBeBare ? spell(value, old, trace, false) : JSON.stringify(value),
    };
  });
}
