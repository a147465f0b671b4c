import type { Fix } from "@x/diag";
import type { Trace } from "@x/source/internal";
import type { Span } from "@x/span";
import type { Mismatch } from "../model/problem.js";
import { guessValue } from "./guess.js";
import { quote } from "./wording.js";

const YAML_WORDS = /^(?:true|false|null|yes|no|on|off|y|n)$/i;

/** A string as it would be written in place of another, in the same quotes if that is safe. */
function spell(text: string, old: string, { language }: Trace, isKey: boolean): string {
  const isQuoted = /^["']/.test(old);
  const mayBeBare =
    language === "yaml"
      ? /^[A-Za-z_$][\w$./-]*$/.test(text) && (isKey || !YAML_WORDS.test(text))
      : isKey && /^[\w-]+$/.test(text);
  if (!isQuoted && mayBeBare) return text;
  return old.startsWith("'") && !/['\n]/.test(text) ? `'${text}'` : JSON.stringify(text);
}

/** Every fix here is a guess at what was meant, so none is `safe`. */
function fixOf(
  message: string,
  trace: Trace,
  spans: readonly Span[],
  rewrite: (old: string) => string,
): Fix {
  const { source } = trace;
  const edits = spans.map((span) =>
    source.editAt(span, rewrite(source.text.slice(span.start, span.end))),
  );
  return { message, applicability: "unsafe", edits };
}

export function renameKey(meant: string, trace: Trace): Fix {
  return fixOf(`did you mean ${quote(meant)}?`, trace, trace.keys, (old) =>
    spell(meant, old, trace, true),
  );
}

/** A fix for a misspelt member of a list of values, or for quotes that are wrong. */
export function mendValue({ types, values }: Mismatch, trace: Trace): Fix | undefined {
  const { value, span, source } = trace;
  const written = source.text.slice(span.start, span.end);
  const meant = guessValue(value, values);
  if (meant !== undefined)
    return fixOf(`did you mean ${quote(meant)}?`, trace, [span], (old) =>
      spell(meant, old, trace, false),
    );

  const allows = (other: unknown): boolean =>
    values.includes(other) ||
    types.includes(typeof other) ||
    (Number.isInteger(other) && types.includes("integer"));
  const isQuotedScalar =
    typeof value === "string" &&
    /^(["'])(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)\1$/.test(written);
  if (isQuotedScalar && allows(JSON.parse(value)))
    return fixOf("remove the quotes", trace, [span], () => value);
  const isBareScalar = typeof value === "number" || typeof value === "boolean";
  return isBareScalar && allows(written)
    ? fixOf("put it in quotes", trace, [span], JSON.stringify)
    : undefined;
}
