/** What tools print after their findings when they have run to their end, besides a count. */
const FOOTERS = [
  // ShellCheck
  String.raw`For more information:$`,
  String.raw` {2}https://www\.shellcheck\.net/wiki/SC\d{4} -- `,
  // Pylint
  String.raw`-{20,}$`,
  String.raw`Your code has been rated at -?[\d.]+/10`,
  // Biome
  String.raw`Checked \d+ files? in \S+\. (?:No fixes applied|Fixed \d+ files?)\.$`,
  String.raw`Skipped \d+ suggested fixes\.$`,
  String.raw`If you wish to apply the suggested \(unsafe\) fixes, `,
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
  String.raw`Oh no! 💥 💔 💥$`,
  // webpack, Rollup and Vite
  String.raw`(?:webpack|Rspack) [\d.]+ compiled with \d+ (?:error|warning)`,
  // Perl, PHP and CMake
  String.raw`\S+ had compilation errors\.$`,
  String.raw`Errors parsing \S+$`,
  String.raw`-- Configuring incomplete, errors occurred!$`,
  String.raw`See also "[^"]+/CMake\w+\.log"\.$`,
  // Deno
  String.raw`Checked \d+ files?$`,
  // golangci-lint's count for each linter
  String.raw`\* [a-z][\w-]*: \d+$`,
];
const FOOTER = /* @__PURE__ */ new RegExp(`^(?:${FOOTERS.join("|")})`);
const HEAD_LENGTH = 1024;

/** Whether a line is a known tool's footer, which says nothing of a failure of its own. */
export function isFooter(line: string): boolean {
  return FOOTER.test(line.slice(0, HEAD_LENGTH).trimEnd());
}
