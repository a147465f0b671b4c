import type { Source } from "@x/source";
import type { Span } from "@x/span";
import { closest, formatSuggestions } from "@x/suggest";
import { createDiagnostic, type Details } from "../model/annotate.js";
import type { Diagnostic, Fix } from "../model/diagnostic.js";
import type { Directive, Word } from "./directive.js";
import { removeCode, removeComment } from "./removal.js";
import { SUFFIXES, type Scope, type Slip } from "./scopes.js";

/** The warning for a directive that silences nothing because of how it is written. */
export function slipWarning(directive: Directive, slip: Slip, source: Source): Diagnostic {
  const { keyword, suffix } = directive;
  const stem = keyword.text.slice(0, keyword.text.length - suffix.length);
  const warn = (fault: string, help: string): Diagnostic =>
    badSuppression(keyword, `\`${keyword.text}\` ${fault}`, { help }, source);
  switch (slip) {
    case "unknown-keyword": {
      const keywords = SUFFIXES.map((each) => `\`${stem}${each}\``);
      return warn("is not a suppression", `use one of ${keywords.join(", ")}`);
    }
    case "no-code":
      return warn(
        "names no code, so it silences nothing",
        `write \`${keyword.text} CODE: reason\``,
      );
    case "never-ended":
      return warn("is never ended, so it silences nothing", `add \`${stem}-end\` below it`);
    case "never-started":
      return warn("ends nothing", `add \`${stem}-start CODE\` above it, or remove it`);
  }
}

/** The warning for words that are neither codes nor a reason. */
export function strayWarning(stray: Word, source: Source): Diagnostic {
  const help = "put a comma between codes, and a colon before a reason";
  return badSuppression(stray, "these words are neither a code nor a reason", { help }, source);
}

/** The warning for a code that the tool does not have. */
export function unknownCodeWarning(
  code: Word,
  known: Iterable<string>,
  source: Source,
): Diagnostic {
  const meant = closest(code.text, known);
  const details: Details = meant
    ? {
        help: formatSuggestions([meant]),
        // It is a guess, and a wrong one would hide a finding.
        fix: {
          message: `write \`${meant}\``,
          applicability: "unsafe",
          edits: [source.editAt(spanOf(code), meant)],
        },
      }
    : {};
  return badSuppression(code, `unknown code \`${code.text}\``, details, source);
}

/** One warning if no code of a scope is needed, and else one for each that is not. */
export function unusedWarnings(
  scope: Scope,
  unused: readonly Word[],
  source: Source,
): Diagnostic[] {
  const { directive, closer } = scope;
  const { codes, comment } = directive;
  const warn = (span: Span, about: readonly Word[], fix: Fix): Diagnostic => {
    const names = about.map(({ text }) => `\`${text}\``).join(" or ");
    const message = `unused suppression: there is no ${names} to silence`;
    const details: Details = { code: "unused-suppression", tags: ["unnecessary"], fix };
    return createDiagnostic("warning", source.label(spanOf(span)), message, details);
  };

  const firstKept = codes.find((code) => !unused.includes(code));
  if (firstKept) {
    // An `-end` that still named the code would no longer end this.
    const applicability = closer?.codes.length ? "display" : "safe";
    return unused.map((code) => {
      const edits = [removeCode(code, codes, firstKept, source)];
      return warn(code, [code], { message: `remove \`${code.text}\``, applicability, edits });
    });
  }
  const written = closer ? [directive, closer] : [directive];
  const fix: Fix = {
    message: closer ? "remove both comments" : "remove the comment",
    applicability: written.every(({ isRemovable }) => isRemovable) ? "safe" : "display",
    edits: written.map((each) => removeComment(each.comment, source)),
  };
  return [warn(comment, codes, fix)];
}

function badSuppression(at: Span, message: string, details: Details, source: Source): Diagnostic {
  const label = source.label(spanOf(at));
  return createDiagnostic("warning", label, message, { code: "bad-suppression", ...details });
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}
