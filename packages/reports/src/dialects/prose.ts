import { UTF_16 } from "../places/conventions.js";
import { blockOf } from "../text/block.js";
import { HEAD_LENGTH, numbersOf, type Header } from "../text/header.js";
import { looksLikePath, mayBePath } from "../text/names.js";
import { takeWhile } from "../text/scene.js";
import type { Tool } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

const LESS: Tool = { name: "less", counts: UTF_16 };

/** What follows the file's name in PHP's and Less's form, in Perl's, and for PHP's exceptions. */
const LINE =
  / on line (?<line>\d{1,9})(?:, column (?<column>\d{1,9}))?[.:]?$| line (?<perlLine>\d{1,9})(?:\.$|, (?=near |at |<))|:(?<thrownLine>\d{1,9})$/;
const LEVEL =
  /^(?:PHP )?(?:(?:Parse|Fatal|Recoverable fatal) (error)|(Warning|Notice|Deprecated)): +/;
/** Perl marks neither its warnings nor its errors. These are the words of its usual warnings. */
const PERL_WARNING =
  /^(?:Use of (?:uninitialized|"|bare|tainted)|Useless |Possible |Odd number of|Wide character|Deep recursion|Unquoted string|Scalar value |Reference found where|Found = in|Ambiguous (?:call|use)|Illegal \w+ digit .* ignored|Exiting \w+ via|(?:Missing|Redundant) argument in|Prototype mismatch|Statement unlikely|Non-finite|Negative repeat)|isn't numeric|masks earlier|used only once|(?: redefined|outside of string|will not stay shared|passed through|interpreted as function)$| is (?:deprecated|experimental)|\(\) on (?:closed|unopened) /;
const PERL_COMPILING = /^(?:syntax error|Global symbol|Bareword|Missing right|Unmatched)/;
const TRACE = /^(?:(?:PHP )?Stack trace:$|#\d|PHP +\d+\. | {2}thrown in )/;

export const prose: TextDialect = {
  name: "prose",
  shape: "`message in FILE on line N`, or `at FILE line N.`",
  writers: "PHP, Perl, Less",
  begins: / line \d|error: +Uncaught /,
  *read(first, scene) {
    const match = LINE.exec(first.slice(0, HEAD_LENGTH));
    if (!match) return false;
    const { perlLine, thrownLine, line = perlLine ?? thrownLine, column } = match.groups ?? {};
    const before = first.slice(0, match.index);
    const wordAt = before.lastIndexOf(perlLine === undefined ? " in " : " at ");
    const file = before.slice(wordAt + " in ".length);
    const [lead = "", error, milder] = LEVEL.exec(first) ?? [];
    const isFile = mayBePath(file) && (lead !== "" || looksLikePath(file) || scene.exists(file));
    if (wordAt < 0 || !isFile || /^[\s#]/.test(first)) return false;
    // Without a severity, "in FILE on line N" is as likely a sentence of a log.
    if (perlLine === undefined && !/error|warning/i.test(before) && !milder) return false;

    const near = first.slice(match.index + match[0].length);
    const message = [before.slice(lead.length, wordAt), near].filter(Boolean).join(", ");
    const isWarning = milder !== undefined || (!error && /^\w*warning\b/i.test(first));
    const level = error ?? (isWarning ? "warning" : undefined);
    const isLess = file.endsWith(".less");
    yield* takeWhile(scene, (row) => (isLess ? /^\d+(?: |$)/ : TRACE).test(row));
    const isPerlWarning = perlLine !== undefined && PERL_WARNING.test(message);
    // What Perl says while it compiles is not a crash, and mostly quotes the text.
    const isPerlDeath =
      perlLine !== undefined &&
      !isWarning &&
      !isPerlWarning &&
      !/^(?:near|at) /.test(near) &&
      !PERL_COMPILING.test(message);
    const header: Header = {
      file,
      level,
      likely: isPerlWarning ? "warning" : undefined,
      isBreakdown: /^(?:PHP )?Fatal error/.test(lead) || isPerlDeath,
      message,
      ...numbersOf({ line, column }),
      tool: isLess ? LESS : undefined,
    };
    // PHP writes each to its log and to its output.
    if (scene.isNew(`${file}:${line ?? ""}:${message}`)) scene.report(blockOf(header));
    return true;
  },
};
