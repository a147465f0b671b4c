// The words in which programs speak of failure. They can only hold a pass back, never earn one.

/** Not inside a flag, a path or a longer name. */
const word = (pattern: string, flags = ""): RegExp =>
  new RegExp(String.raw`(?<![\w/.=-])(?:${pattern})(?![\w/=-]|\.\w)`, flags);

/** How a program or its machine dies. These are rare in the message of a finding. */
const DEATH = /* @__PURE__ */ word(
  [
    "no space left|disk quota|disk (?:is )?full|read-only file ?system|input/output error",
    "out of memory|cannot allocate|memory exhausted|too many open files|stack overflow",
    "segmentation fault|core dumped|bus error|illegal instruction|floating point exception",
    "broken pipe|connection (?:closed|reset|refused|lost|timed out)|network is unreachable",
    "permission denied|operation not permitted|command not found|resource temporarily unavailable",
    "timed out|internal (?:compiler )?error|panicked|traceback \\(most recent call last\\)",
    "unhandled (?:exception|rejection)|exception in thread|too many errors",
  ].join("|"),
  "i",
);
const LAST_WORD =
  /(?:^|\d )\s*(?:Killed|Terminated|Aborted|Hangup)\b|\bSIG(?:KILL|SEGV|TERM|ABRT|BUS|INT)\b|\bE(?:NOSPC|NOMEM|MFILE|PIPE|CONNRESET|CONNREFUSED|TIMEDOUT)\b|\*\*\* .* Stop\.$/;
const FAILED_TEST =
  /^\s*(?:(?:--- |=+ )?FAIL(?:ED|URES?)?\b|not ok\b)|(?<![\w.])[1-9]\d* (?:(?:tests?|specs?) )?(?:failed|failing|failures?)\b|\bFail(?:ures|ed): +[1-9]|\sFAILED$/;
const FAILURE = /* @__PURE__ */ word(
  [
    String.raw`\w*(?:error|exception)s?|err!|fail(?:s|ed|ures?|ing)?|fatal|panic|crash(?:ed)?`,
    "abort(?:ed|ing)?|kill(?:ed|ing)|terminat(?:ed|ing)|interrupted|cancell?ed|died|giving up|timeout",
    "cannot|can[’']t|could not|couldn[’']t|unable to|not found|no such|denied|refused|exceeded|lost",
    String.raw`exit(?:ed)?(?: with)?(?: code| status)? \(?[1-9]\d*|[1-9]\d* (?:problem|issue|offense|violation)s?`,
    "would reformat|issues found",
  ].join("|"),
  "i",
);
const CROSS = /^\s*[✖✘✗×✕●❌] /;
const NO_FAILURE =
  /\b(?:0|no|without) (?:errors?|fail\w*)|\b(?:errors?|failed|failures?)[:=] ?0\b|^# fail 0$/gi;
/** What a count of findings does not speak of. */
const MORE =
  /\b(?:tests?|specs?|suites?|examples?|pass(?:ed|ing)|fail\w*|abort(?!ing due to)\w*|stop\w*|halt\w*|crash\w*|kill\w*|interrupt\w*|cancel\w*|prevent\w*|skip\w*|omit\w*|truncat\w*|exceed\w*|limit|internal|timeout|too|not|cannot|unable|after|before|while|only|more)\b|^=+ /i;

/** Whether a line tells of a death or of a failed test, wherever it stands. */
export function speaksOfBreakdown(line: string): boolean {
  return DEATH.test(line) || LAST_WORD.test(line) || FAILED_TEST.test(line);
}

/** Whether a line that is no part of a finding says that anything went wrong. */
export function speaksOfFailure(line: string): boolean {
  return speaksOfBreakdown(line) || CROSS.test(line) || FAILURE.test(line.replace(NO_FAILURE, ""));
}

/** Whether a line with the shape of a count tells of tests, or of a run that was cut short. */
export function speaksOfMore(line: string): boolean {
  return MORE.test(line) || speaksOfBreakdown(line);
}
