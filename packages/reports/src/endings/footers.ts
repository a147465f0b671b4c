/** Closing lines that a dialect would take for findings, since they start with a severity. */
const WITH_SEVERITY = [
  // rustc and cargo
  String.raw`error: aborting due to (?:\d+ )?previous error`,
  String.raw`error: could not compile `,
  String.raw`warning: \x60[^\x60]{1,200}\x60 \(.{1,200}\) generated \d+ (?:error|warning)`,
  String.raw`warning: build failed, waiting for other jobs`,
  // gcc and clang
  String.raw`cc1\w{0,10}: (?:all|some) warnings being treated as errors$`,
  String.raw`\S{1,200}: warning: diagnostic formatting in SARIF mode is currently unstable`,
  // Deno
  String.raw`error: Type checking failed\.$`,
  String.raw`error: Found \d+ problems?$`,
].join("|");

/** What tools print after their findings when they have run to their end, besides a count. */
const FOOTERS = [
  // rustc and gcc
  String.raw`Some errors have detailed explanations: `,
  String.raw`For more information about (?:an|this) error, try `,
  String.raw`compilation terminated\.$`,
  // ShellCheck
  String.raw`For more information:$`,
  String.raw` {2}https://www\.shellcheck\.net/wiki/SC\d{4} -- `,
  // html-validate, and others that link to a rule
  String.raw`(?:More information|Details):(?: https?://\S+)?$| {2}https?://\S+$`,
  // Pylint
  String.raw`\*{13} Module \S+$`,
  String.raw`Your code has been rated at -?[\d.]+/10`,
  // Biome
  String.raw`Checked \d+ files? in \S+\. (?:No fixes applied|Fixed \d+ files?)\.$`,
  String.raw`Skipped \d+ suggested fixes\.$`,
  String.raw`If you wish to apply the suggested \(unsafe\) fixes, `,
  String.raw`(?:lint|check|ci|format) ━+$`,
  String.raw` {2}[×✖] Some (?:errors|warnings) were emitted while (?:running checks|applying fixes)\.$`,
  // oxlint
  String.raw`Finished in \S+ on \d+ files? (?:with \d+ rules )?using \d+ threads?\.$`,
  // Ruff
  String.raw`\[\*\] \d+ fixable with the \x60--fix\x60 option`,
  String.raw`No fixes available \(\d+ hidden fix(?:es)? can be enabled `,
  // ESLint, stylelint and standard
  String.raw`ESLint found too many warnings \(maximum: \d+\)\.$`,
  String.raw`Max warnings exceeded: \d+ found\. \d+ allowed$`,
  String.raw` {0,2}\d+ (?:errors?|warnings?)(?: and \d+ warnings?)? potentially fixable with `,
  String.raw`standard: (?:Use JavaScript Standard Style|Run \x60standard --fix\x60|Some warnings are present)`,
  // Prettier and Black
  String.raw`\[warn\] Code style issues found in (?:the above file|\d+ files)\. `,
  String.raw`Error occurred when checking code style in (?:the above file|\d+ files)\.$`,
  String.raw`Oh no! 💥 💔 💥$`,
  // webpack, Rollup and Vite
  String.raw` *\S.* \[built\].* \[\d+ (?:error|warning)s?\]$`,
  String.raw`\[vite:[\w-]+\] Transform failed with \d+ errors?:$`,
  String.raw`(?:webpack|Rspack) [\d.]+ compiled with \d+ (?:error|warning)`,
  // Perl, PHP and CMake
  String.raw`\S+ had compilation errors\.$`,
  String.raw`Errors parsing \S+$`,
  String.raw`-- Configuring incomplete, errors occurred!$`,
  String.raw`See also "[^"]+/CMake\w+\.log"\.$`,
  String.raw`✗ Build failed in \S+$`,
  String.raw`file: \S.*:\d+:\d+(?: \(.*\))?$`,
  String.raw`error during build:$`,
  // What Ruff, Prettier and Black say of a package that is clean
  String.raw`All (?:checks passed!|matched files use Prettier code style!|done! ✨ 🍰 ✨)$`,
  // The GitHub format of yamllint and others
  String.raw`::endgroup::$`,
  // Deno
  String.raw`Checked \d+ files?$`,
  // golangci-lint's count for each linter
  String.raw`\* [a-z][\w-]*: \d+$`,
];
let footer: RegExp | undefined;
const LOOKALIKE = /* @__PURE__ */ new RegExp(`^(?:${WITH_SEVERITY})`);

/** Whether a line is a known tool's footer, which says nothing of a failure of its own. */
export function isFooter(line: string): boolean {
  footer ??= new RegExp(`^(?:${WITH_SEVERITY}|${FOOTERS.join("|")})`);
  return footer.test(line.trimEnd());
}

/** Whether a line is a footer that must be kept from the dialects. */
export function looksLikeFinding(line: string): boolean {
  return LOOKALIKE.test(line);
}
