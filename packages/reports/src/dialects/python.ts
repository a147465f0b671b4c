import type { Diagnostic, StackFrame } from "@x/diag";
import { compact } from "../core/compact.js";
import { targetOf } from "../core/context.js";
import { isCaretRow } from "../places/drawing.js";
import { blockOf } from "../text/block.js";
import { ownCall, shownStack } from "../text/exceptions.js";
import { parseHeader } from "../text/header.js";
import { isBlank, take, takeWhile, type Reading, type Scene } from "../text/scene.js";
import type { Tool } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

// How it pads its carets differs by version.
const PYTHON: Tool = { name: "python" };
const TRACEBACK = /^Traceback \(most recent call last\):$/;
const CALL = /^ {2}File "(.{1,4096})", line (\d{1,9})(?:, in (.*))?$/;
const EXCEPTION = /^[A-Za-z_][\w.<>]*(?::|$)/;
const LINK = /^(?:The above exception was the direct cause|During handling of the above exception)/;
const MOST_MESSAGE_LINES = 50;
const MOST_ROWS_WITHOUT_HEADING = 40;
const MOST_CAUSES = 100;

interface Call {
  readonly file: string;
  readonly line: number;
  readonly name: string | undefined;
  /** The line that it quotes, and its carets. */
  readonly rows: string[];
}

interface Raised {
  /** The innermost first. */
  readonly calls: Call[];
  readonly message: string;
}

function* readRaised(first: string, scene: Scene): Reading<Raised | undefined> {
  const calls: Call[] = [];
  // Each call may begin a traceback that has no heading, so it must not look far ahead.
  const most = CALL.test(first) ? MOST_ROWS_WITHOUT_HEADING : Infinity;
  for (const row of [first, ...(yield* takeWhile(scene, (line) => line.startsWith("  "), most))]) {
    const [, file, line, name] = CALL.exec(row) ?? [];
    if (file !== undefined) calls.push({ file, line: Number(line), name, rows: [] });
    else if (row.startsWith("    ")) calls.at(-1)?.rows.push(row);
  }
  const exception = (yield* take(scene, EXCEPTION))?.input;
  if (exception === undefined || calls.length === 0) return undefined;
  const goesOn = (line: string): boolean =>
    !isBlank(line) &&
    !TRACEBACK.test(line) &&
    !/^\S*make\S*: /.test(line) &&
    !parseHeader(line, () => false);
  const more = yield* takeWhile(scene, goesOn, MOST_MESSAGE_LINES);
  return { calls: calls.reverse(), message: [exception, ...more].join("\n") };
}

/** The exception that the last one led to, if the traceback goes on. */
function* readNext(scene: Scene): Reading<Raised | undefined> {
  const start = scene.position;
  let isLinked = true;
  for (const pattern of [/^$/, LINK, /^$/, TRACEBACK]) isLinked &&= !!(yield* take(scene, pattern));
  const next = isLinked ? yield* readRaised("", scene) : undefined;
  if (!next) scene.giveBack(start);
  return next;
}

const toFrame = ({ file, line, name }: Call): StackFrame =>
  compact({ name, location: { file, range: { start: { line } } } });

function toCause(
  { calls, message }: Raised,
  cause: Diagnostic | undefined,
  scene: Scene,
): Diagnostic {
  const call = ownCall(calls, ({ file }) => file, scene);
  const labels = call && [
    { file: targetOf(call.file, scene.context).file, range: { start: { line: call.line } } },
  ];
  return compact({ severity: "error", message, labels, cause });
}

export const python: TextDialect = {
  name: "python",
  shape: "A traceback. The finding is at the innermost call in your own files.",
  writers: "Python",
  begins: /^Traceback \(most|^ {2}File "/,
  *read(first, scene) {
    let raised = yield* readRaised(first, scene);
    if (!raised) return false;
    let cause: Diagnostic | undefined;
    for (let depth = 0, next; depth < MOST_CAUSES && (next = yield* readNext(scene)); depth++) {
      cause = toCause(raised, cause, scene);
      raised = next;
    }
    const call = ownCall(raised.calls, ({ file }) => file, scene);
    const [quote, carets = "", ...others] = call?.rows ?? [];
    const hasCarets = others.length === 0 && (isCaretRow(carets) || /^ +~+$/.test(carets));
    const drawing = hasCarets ? [quote, carets.replaceAll("~", "^")] : [quote];
    const rows = drawing.flatMap((row, index) =>
      row === undefined ? [] : `${index ? " " : (call?.line ?? "")} | ${row}`,
    );
    const header = {
      file: call?.file,
      line: call?.line,
      level: "error",
      message: raised.message,
      tool: PYTHON,
      isBreakdown: true,
    };
    scene.report(blockOf(header, rows), [], {
      cause,
      stack: shownStack(raised.calls.map(toFrame), scene),
    });
    return true;
  },
};
