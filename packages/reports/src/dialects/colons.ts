import { indentOf } from "../places/lines.js";
import type { Block } from "../text/block.js";
import { readBody } from "../text/body.js";
import { isInstantiationStep } from "../text/c-family.js";
import { COLON_PLACE, parsePlaced, type Header } from "../text/header.js";
import { NEXT_LINE, type Scene } from "../text/scene.js";
import type { TextDialect } from "./dialect.js";

/** Ruby names the method between the line and the message. */
const RUBY_METHOD = /^(\S{1,4096}:\d{1,9}:)in [`'][^']{1,200}':/;
const PYTHON_WARNING = /^\w*Warning: /;
/** A step of pytest's traceback. */
const NO_FINDING = /^in \S+$/;

function parse(line: string, scene: Scene): Header | undefined {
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

export const colons: TextDialect = {
  name: "colons",
  shape: "`file:line:column: severity: message`, and its variations",
  writers: "gcc, clang, Go, javac, mypy, Pyright, Pylint, Flake8, cppcheck, markdownlint, Ruby",
  begins: /:\d/,
  *read(first, scene) {
    let header = parse(first, scene);
    if (!header) return false;
    // The steps of a template's instantiation come before their error.
    const steps: Block[] = [];
    while (header && isStep(header)) {
      steps.push(...(yield* readBody(header, 0, scene)));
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
