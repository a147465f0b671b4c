import { parseStack } from "@x/diag/internal";
import { fromFileUri } from "@x/source";
import { JAVASCRIPT } from "../places/conventions.js";
import { isCaretRow } from "../places/drawing.js";
import { blockOf, type Block } from "../text/block.js";
import { ownCall, shownStack } from "../text/exceptions.js";
import { notesOfFields } from "../text/fields.js";
import type { Header } from "../text/header.js";
import { isLibrary } from "../text/names.js";
import { NEXT_LINE, isBlank, take, takeWhile, type Reading, type Scene } from "../text/scene.js";
import type { Tool } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

const NODE: Tool = { name: "node", counts: JAVASCRIPT };
/** Its caret is exact where it has no call to go by, as in a file that does not parse. */
const NODE_BY_CARET: Tool = { ...NODE, caret: "utf-16" };

const HEADING = /^((?:file:|node:|[/[]|[A-Za-z]:\\).{0,4096}):(\d{1,9})$/;
const ERROR = /^(?:[A-Z]\w{0,60})?(?:Error|Exception)(?: \[\w{1,100}\])?(?::|$)/;
const CALL = /^ {4}at /;
const VERSION = /^Node\.js v\d/;
const LONGEST_MESSAGE = 200;

/** The line that threw, which Node prints above the error. */
function* readHeading(first: string, scene: Scene): Reading<Block | undefined> {
  const [, name, line] = HEADING.exec(first) ?? [];
  const quote = yield NEXT_LINE;
  const carets = yield NEXT_LINE;
  if (name === undefined || quote === undefined || carets === undefined) return undefined;
  if (!isCaretRow(carets) && !isBlank(carets)) return undefined;
  yield* takeWhile(scene, isBlank);
  const file = name.startsWith("file:") ? (fromFileUri(name) ?? name) : name;
  const header = { file, line: Number(line), message: "", tool: NODE_BY_CARET };
  return blockOf(header, isCaretRow(carets) ? [quote, carets] : []);
}

export const node: TextDialect = {
  name: "node",
  shape: "An uncaught error. The finding is at the innermost call in your own files.",
  writers: "Node.js",
  begins: /* @__PURE__ */ new RegExp(`${HEADING.source}|${ERROR.source}`),
  *read(first, scene) {
    const hasHeading = HEADING.test(first);
    const heading = hasHeading ? yield* readHeading(first, scene) : undefined;
    if (hasHeading && !heading) return false;
    const isMessage = (line: string): boolean => !CALL.test(line) && !VERSION.test(line);
    const lines = [
      ...(heading ? [] : [first]),
      ...(yield* takeWhile(scene, isMessage, LONGEST_MESSAGE)),
    ];
    const trace = yield* takeWhile(scene, (line) => CALL.test(line));
    // The error's own fields and its causes follow.
    const fields = yield* takeWhile(scene, (line) => /^(?: {2}|\}$|$)/.test(line));
    // A stack that a program only logs has neither the heading nor the version.
    const isUncaught = (yield* take(scene, VERSION))
      ? !!heading || trace.length > 0
      : !!heading && trace.length > 0;
    if (!isUncaught) return false;

    const message = lines
      .filter((line) => !line.startsWith("(Use `node "))
      .join("\n")
      .trim();
    const calls = parseStack(trace.map((line) => line.replace(/ \{$/, "")).join("\n"), undefined);
    const call = ownCall(calls, ({ location }) => location?.file, scene)?.location;
    const start = call?.range?.start;
    const own = heading && !isLibrary(heading.header.file ?? "") ? heading : undefined;
    const isOnHeading = own?.header.file === call?.file && own?.header.line === start?.line;

    const atCall: Partial<Header> = {
      file: call?.file,
      line: start?.line,
      column: start?.column,
      tool: NODE,
    };
    const isByCaret = own && (!call || (message.startsWith("SyntaxError") && !isOnHeading));
    const header = {
      ...(isByCaret ? own.header : atCall),
      level: "error",
      message,
      isBreakdown: true,
    };
    const rows = isByCaret || isOnHeading ? own?.rows : [];
    scene.report(blockOf(header, rows), notesOfFields(fields), { stack: shownStack(calls, scene) });
    return true;
  },
};
