import { indentOf } from "../../places/lines.js";
import { isBlank, take, takeWhile, type Reading, type Scene } from "../../text/scene.js";
import type { TextDialect } from "../dialect.js";
import { readAccount } from "./account.js";
import { reportFailure, reportIncomplete } from "./failure.js";
import { readDetails, type Details } from "./tap-details.js";
import { TapProgress } from "./tap-progress.js";

const POINT = /^ {0,256}(not )?ok(?: (\d{1,9}))?(?: -)?(?: |$)/;
const VERSION = /^TAP version \d/;
const PLAN = /^1\.\.(\d{1,9})(?: #.*)?$/;
const SUBTEST = /^ {0,256}# Subtest: (.*)/;
const BAIL_OUT = /^ {0,256}Bail out!/;
const EXCUSED = /(?<!\\)# *(?:todo|skip)/i;
/** Comments that tell of the run, or head the next test, and so end those of a failure. */
const OTHER_COMMENT = /^ *# (?:Subtest: |Looks like |(?:tests|pass|fail) +\d+$)/;

const progressOfScene = /* @__PURE__ */ new WeakMap<Scene, TapProgress>();

function progressOf(scene: Scene): TapProgress {
  const progress = progressOfScene.get(scene) ?? new TapProgress();
  progressOfScene.set(scene, progress);
  return progress;
}

/** What follows a failed test: a block of YAML, comments as Perl has them, or Mocha's bare text. */
function* readBelow(indent: number, scene: Scene): Reading<Details> {
  const opening = yield* take(scene, /^ +---[ \t]*$/);
  if (opening) {
    const closing = opening.input.trimEnd().replace("---", "...");
    const rows = yield* takeWhile(
      scene,
      (row) => row.trimEnd() !== closing && !isOwnLine(row, indent),
    );
    yield* take(scene, /^ +\.\.\.[ \t]*$/);
    return readDetails(rows.map((row) => row.trimEnd()));
  }
  const start = scene.position;
  yield* take(scene, /^$/);
  const comments = yield* takeWhile(scene, (row) => /^ *#/.test(row) && !OTHER_COMMENT.test(row));
  if (comments.length === 0) scene.giveBack(start);
  const isText = (row: string): boolean =>
    row !== "" && indentOf(row) > indent && !isOwnLine(row, Infinity);
  const rows =
    comments.length > 0
      ? comments
          .map((row) => row.replace(/^ *#/, ""))
          .filter((row) => !/^ *Failed test '/.test(row))
      : yield* takeWhile(scene, isText);
  return { account: readAccount(rows.join("\n")), definition: undefined, isAboutSubtests: true };
}

/** Whether a line is TAP's own, and indented no further than this. */
function isOwnLine(row: string, indent: number): boolean {
  const isTap = POINT.exec(row)?.[2] !== undefined || SUBTEST.test(row) || /^ *1\.\.\d+$/.test(row);
  return isTap && indentOf(row) <= indent;
}

function* readPoint(line: string, scene: Scene, progress: TapProgress): Reading<boolean> {
  const [prefix = "", not, number] = POINT.exec(line) ?? [];
  if (number === undefined && !progress.isTap) return false;
  const indent = indentOf(line);
  const rest = line.slice(prefix.length).trimEnd();
  const hasFailed = not !== undefined && !EXCUSED.test(rest);
  const name = rest.replace(/ # time=[\d.]+m?s(?: \{)?$/, "").replace(/\\([#\\])/g, "$1");
  const hasFailedPart = progress.count(indent, hasFailed);
  if (rest.endsWith(" {") && (yield* hasSubtests(indent, scene))) {
    progress.open(indent, name.replace(/ \{$/, ""), hasFailed);
    return false;
  }
  if (!hasFailed) return false;

  const { account, definition, isAboutSubtests } = yield* readBelow(indent, scene);
  if (hasFailedPart && isAboutSubtests) return true;
  reportFailure({ name: progress.nameOf(indent, name), accounts: [account], definition }, scene);
  return true;
}

/** Whether the next line begins the tests of a group, which Vitest puts below its result. */
function* hasSubtests(indent: number, scene: Scene): Reading<boolean> {
  const [next] = yield* takeWhile(scene, (row) => !isBlank(row), 1);
  scene.giveBack(1);
  return next !== undefined && indentOf(next) > indent && isOwnLine(next, Infinity);
}

export const tap: TextDialect = {
  name: "tap",
  shape: "TAP. A failed test is a finding at its assertion.",
  writers: "node:test, Vitest, Mocha, tape, AVA, Deno, Perl's Test::More, Bats",
  begins: /^ {0,256}(?:(?:not )?ok(?: |$)|# Subtest: |Bail out!|1\.\.\d|TAP version )/,
  *read(first, scene) {
    const progress = progressOf(scene);
    if (POINT.test(first)) return yield* readPoint(first, scene, progress);
    if (BAIL_OUT.test(first)) {
      progress.abandon();
      reportIncomplete(first.trim(), scene);
      return true;
    }
    const [, subtest] = SUBTEST.exec(first) ?? [];
    const [, planned] = PLAN.exec(first.trimEnd()) ?? [];
    if (subtest !== undefined) progress.open(indentOf(first), subtest);
    if (planned !== undefined) progress.plan(Number(planned));
    if (VERSION.test(first)) progress.start(true);
    // All but failures pass through.
    return false;
  },
  end(scene) {
    const lack = progressOfScene.get(scene)?.finish();
    if (lack !== undefined) reportIncomplete(lack, scene);
  },
};
