import { indentOf } from "../places/lines.js";
import { blockOf, type Block } from "../text/block.js";
import { readBody } from "../text/body.js";
import { isIncludeTrace, isInstantiationStep } from "../text/c-family.js";
import { COLON_PLACE, parsePlaced, type Header } from "../text/header.js";
import { followInclude } from "../text/includes.js";
import { NEXT_LINE, type Reading, type Scene } from "../text/scene.js";
import type { TextDialect } from "./dialect.js";

/** Ruby names the method between the line and the message. */
const RUBY_METHOD = /^(\S{1,4096}:\d{1,9}:)in [`'][^']{1,200}':/;
const PYTHON_WARNING = /^\w*Warning: /;
/** A step or the end of pytest's traceback, a test's name after its place, and the file that Vite came from. */
const NO_FINDING =
  /^in \S+$|^[A-Z]\w*(?:Error|Exception|Exit|Interrupt)$|^Failed$|^[›>] |^\([^\s()]+\)$/;

function parse(line: string, scene: Scene): Header | undefined {
  if (isIncludeTrace(line)) return undefined;
  const header = parsePlaced(line.replace(RUBY_METHOD, "$1"), COLON_PLACE, (file) =>
    scene.exists(file),
  );
  if (!header || header.level !== undefined) return header;
  if (RUBY_METHOD.test(line)) return { ...header, isBreakdown: true };
  if (NO_FINDING.test(header.message)) return undefined;
  return PYTHON_WARNING.test(header.message) ? { ...header, level: "warning" } : header;
}

function isStep({ level, message }: Header): boolean {
  return level === undefined && isInstantiationStep(message);
}

/** awk writes the place twice: before the line that it quotes, and before a caret with the message. */
function* readQuoteAndCaret(
  first: string,
  header: Header,
  scene: Scene,
): Reading<Block | undefined> {
  const { rest = "", line = "" } = header;
  const place = first.slice(0, first.length - rest.length);
  const next = (yield NEXT_LINE) ?? "";
  const message = next.startsWith(place)
    ? /^ +\^ (.+)/.exec(next.slice(place.length))?.[1]
    : undefined;
  if (message !== undefined)
    return blockOf({ ...header, code: undefined, message }, [`${line} |${rest}`]);
  scene.giveBack();
  return undefined;
}

export const colons: TextDialect = {
  name: "colons",
  shape: "`file:line:column: severity: message`, and its variations",
  writers: "gcc, clang, Go, javac, mypy, Pyright, Pylint, Flake8, cppcheck, markdownlint, Ruby",
  begins: /:\d/,
  *read(first, scene) {
    let header = parse(first, scene);
    if (!header) {
      if (isIncludeTrace(first)) followInclude(first, scene.context);
      return false;
    }
    const drawn = header.level === undefined && (yield* readQuoteAndCaret(first, header, scene));
    if (drawn) {
      scene.report(drawn);
      return true;
    }
    // The steps of a template's instantiation come before their error.
    const steps: Block[] = [];
    while (header && isStep(header)) {
      steps.push(...(yield* readBody({ ...header, isStep: true }, 0, scene)));
      const line = yield NEXT_LINE;
      header = line === undefined ? undefined : parse(line, scene);
    }
    if (header) {
      const [main, ...notes] = yield* readBody(header, indentOf(first), scene);
      scene.report(main, [...steps, ...notes]);
    } else {
      scene.giveBack();
      for (const step of steps)
        scene.report({ ...step, header: { ...step.header, level: "note" } });
    }
    return true;
  },
};
