import { annotate, type Details, type Diagnostic } from "@x/diag";
import type { Source } from "@x/source";
import { findSyntaxHints, type SyntaxHint } from "@x/suggest";
import { codes } from "../codes.js";
import type { ParseFailure } from "../parse.js";
import { tokenize } from "../tokens.js";

/** The parser says where it stopped. A hint adds the likely cause, which may be far before that. */
export function explainSyntaxError(source: Source, { reason, offset }: ParseFailure): Diagnostic {
  const tokens = tokenize(source);
  const skip = tokens.filter(({ kind }) => kind === "regexp" || kind === "comment");
  const lineEnd = source.lineSpan(source.lineAt(offset)).end;
  const hints = findSyntaxHints(source.text, { skip }).filter(({ span }) => span.start <= lineEnd);
  // Brackets cannot be trusted after an unclosed string. Otherwise the nearest hint is the likeliest.
  const hint = hints.find(({ kind }) => !kind.endsWith("bracket")) ?? hints.at(-1);

  const atEnd = offset === source.text.length;
  const point = atEnd ? source.text.trimEnd().length : offset;
  const token = tokens.find(({ start }) => start === offset) ?? { start: point, end: point };
  const args = {
    reason: atEnd && reason === "unexpected token" ? "unexpected end of file" : reason,
  };

  if (!hint) return codes.create("E0003", source.label(token), { args });
  const cause = source.label(hint.span, hint.message);
  const diagnostic =
    hint.span.start === offset
      ? codes.create("E0003", cause, { args })
      : codes.create("E0003", source.label(token), { args, labels: [cause] });
  return annotate(diagnostic, adviceFor(source, hint));
}

function adviceFor(source: Source, { span, opener, expected }: SyntaxHint): Details {
  if (expected === undefined) return {};
  if (!opener) return { help: `add the closing \`${expected}\`` };
  return {
    labels: [source.label(opener, "opened here")],
    fix: {
      message: `close it with \`${expected}\``,
      applicability: "unsafe",
      edits: [source.editAt(span, expected)],
    },
  };
}
