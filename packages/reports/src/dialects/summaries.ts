import { takeWhile } from "../text/scene.js";
import type { TextDialect } from "./dialect.js";

const COUNT = String.raw`\d{1,9} (?:previous )?(?:errors?|warnings?)`;

/** The closing lines of each tool. They repeat what our own summary says. */
const SUMMARIES = [
  // rustc and cargo
  String.raw`error: aborting due to (?:${COUNT}|previous error)`,
  String.raw`error: could not compile `,
  String.raw`warning: ${COUNT} emitted$`,
  String.raw`warning: \x60[^\x60]{1,200}\x60 \(.{1,200}\) generated ${COUNT}`,
  String.raw`warning: build failed, waiting for other jobs`,
  String.raw`Some errors have detailed explanations: `,
  String.raw`For more information about (?:an|this) error, try `,
  // gcc, clang, esbuild and javac
  String.raw`(?!0)${COUNT}(?: and ${COUNT})?(?: generated\.)?$`,
  String.raw`compilation terminated\.$`,
  String.raw`cc1\w{0,10}: (?:all|some) warnings being treated as errors$`,
  String.raw`\S{1,200}: warning: diagnostic formatting in SARIF mode is currently unstable`,
  // tsc, though not in watch mode, where the line tells that a run is over. mypy, Ruff and oxlint.
  String.raw`Found ${COUNT}(?: and ${COUNT})?(?:\.$| in )`,
  String.raw`Errors  Files$`,
  // ESLint and stylelint
  String.raw`(?:[✖⚠] )?\d{1,9} problems?(?: \(|$)`,
  String.raw`  ${COUNT} and ${COUNT} potentially fixable`,
  // Pyright
  String.raw`${COUNT}, ${COUNT}, \d{1,9} informations?`,
];
const TABLE_OR_BLANK = /^(?:| {0,8}\d{1,9} {2}\S.*:\d{1,9})$/;

/** Drops a tool's own count of its findings. */
export const summaries: TextDialect = {
  name: "summaries",
  shape: "",
  writers: "",
  begins: /* @__PURE__ */ new RegExp(`^(?:${SUMMARIES.join("|")})`),
  *read(first, scene) {
    // A count of findings that were never read must not pass for a clean run.
    if (first.startsWith("error") && !scene.hasErrors) return false;
    if (/\b[1-9]\d* (?:error|problem)/.test(first.slice(0, 200)) && !scene.hasFindings)
      return false;
    yield* takeWhile(scene, (line) => TABLE_OR_BLANK.test(line));
    return true;
  },
};
