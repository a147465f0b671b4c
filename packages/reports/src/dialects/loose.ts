import { targetOf } from "../core/context.js";
import { visible } from "../places/align.js";
import { blockOf } from "../text/block.js";
import { numbersOf, type Header } from "../text/header.js";
import { isLibrary, looksLikePath, mayBePath } from "../text/names.js";
import type { Scene } from "../text/scene.js";
import { splitTags } from "../text/tags.js";
import type { TextDialect } from "./dialect.js";

const FILE = String.raw`(?<file>[^\s:"[][^:"[\]]{0,1024}?)`;
const LINE = String.raw`(?<line>\d{1,9})`;
const TEXT = String.raw`(?<text>\S.*)`;

const SHAPES = /* @__PURE__ */ [
  // `[a.proto:1:5] message`
  String.raw`\[${FILE}:${LINE}(?::(?<column>\d{1,9}))?\]:? ${TEXT}`,
  // `a.pp - ERROR: message on line 7 (check: rule)`
  String.raw`${FILE} - (?<text>[A-Z]{4,7}: .*) on line ${LINE}(?: \(check: (?<code>\w{1,100})\))?$`,
  // `"a.tex", line 1: message`
  String.raw`"${FILE}", line ${LINE}(?:\.(?<column>\d{1,9}))?: ${TEXT}`,
  // `a.sh: 2: message`
  String.raw`${FILE}: ${LINE}: ${TEXT}`,
  // `.env:2 message` and `a.php:6:message`
  String.raw`${FILE}:${LINE}(?: |:(?![\d ]))${TEXT}`,
].map((shape) => new RegExp(`^${shape}`));
/** What follows a place in a stack, in a test's name, or above a message. */
const NO_MESSAGE = /^(?:(?:in|at) |[›>(+-])|^[^A-Za-z\u0080-\uffff]*$/;
const LONGEST = 4096;

function parse(line: string, scene: Scene): Header | undefined {
  for (const shape of SHAPES) {
    const groups = shape.exec(line)?.groups;
    if (!groups) continue;
    const { file = "", text = "" } = groups;
    const parts = splitTags({ message: text.trimEnd() });
    const header = {
      ...parts,
      code: parts.code ?? groups.code,
      file,
      ...numbersOf(groups),
      rest: text,
    };
    return mayBePath(file) && !isLibrary(file) && isFinding(header, scene) ? header : undefined;
  }
  return undefined;
}

/** Logs and grep write these shapes too, so the file must exist or the rest leave no doubt. */
function isFinding(
  { file = "", line = 0, level, message, rest = "" }: Header,
  scene: Scene,
): boolean {
  const { source } = targetOf(file, scene.context);
  const isQuote = source?.hasLine(line) && visible(source.lineText(line)).includes(visible(rest));
  if (isQuote) return false;
  if (level !== undefined) return source !== undefined || looksLikePath(file);
  return source !== undefined && !NO_MESSAGE.test(message);
}

export const loose: TextDialect = {
  name: "loose",
  shape:
    "`file:line message`, `[file:line:column] message` and their kin, where the file exists or a severity is given",
  writers: "haml-lint, dotenv-linter, PHPStan, protolint, puppet-lint, dash",
  begins: /^\S.*(?::| line) ?\d/,
  // eslint-disable-next-line require-yield -- a finding is one line
  *read(first, scene) {
    const header = first.length > LONGEST ? undefined : parse(first, scene);
    if (header) scene.report(blockOf(header));
    return header !== undefined;
  },
};
