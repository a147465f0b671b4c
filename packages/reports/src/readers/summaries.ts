const COUNT = String.raw`\d{1,9} (?:previous )?(?:errors?|warnings?)`;

/** The closing lines of each tool. They repeat what our own summary says. */
const SUMMARIES = [
  // rustc and cargo
  String.raw`error: aborting due to (?:${COUNT}|previous error)`,
  String.raw`warning: ${COUNT} emitted$`,
  String.raw`warning: \x60[^\x60]{1,200}\x60 \(.{1,200}\) generated ${COUNT}`,
  String.raw`warning: build failed, waiting for other jobs`,
  String.raw`Some errors have detailed explanations: `,
  String.raw`For more information about (?:an|this) error, try `,
  // gcc and clang
  String.raw`${COUNT}(?: and ${COUNT})? generated\.$`,
  String.raw`compilation terminated\.$`,
  String.raw`cc1\w{0,10}: (?:all|some) warnings being treated as errors$`,
  String.raw`\S{1,200}: warning: diagnostic formatting in SARIF mode is currently unstable`,
  // tsc, though not in watch mode, where the line tells that a run is over
  String.raw`Found ${COUNT}(?:\.$| in )`,
  String.raw`Errors  Files$`,
  // ESLint
  String.raw`✖ \d{1,9} problems? \(`,
  String.raw`  ${COUNT} and ${COUNT} potentially fixable`,
];
let pattern: RegExp | undefined;

/** Whether a line is a tool's own count of its findings. */
export function isSummary(line: string): boolean {
  return (pattern ??= new RegExp(`^(?:${SUMMARIES.join("|")})`)).test(line);
}

/** Whether a line only says that a build failed, which is news only if no error has been seen. */
export function isVerdict(line: string): boolean {
  return line.startsWith("error: could not compile ");
}
