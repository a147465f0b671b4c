import { blockOf } from "../text/block.js";
import { numbersOf, type Header } from "../text/header.js";
import { looksLikePath } from "../text/names.js";
import { NEXT_LINE, isBlank, takeWhile, type Reading, type Scene } from "../text/scene.js";
import { splitTags, type Tagged } from "../text/tags.js";
import { ESLINT, toolNamed, type Tool } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

const ROW =
  /^ {1,12}(?<line>\d{1,9}):(?<column>\d{1,9})(?:-(?<endLine>\d{1,9}):(?<endColumn>\d{1,9}))?:? {1,12}(?:(?<level>error|warning|info|suggestion|hint|[✖×⚠‼ℹ]) +)?(?=\S)/;
const RULE = /^\(?([\w@][\w@/.-]*)\)?$/;
/** How far the rule's name is looked for, below a message of several paragraphs. */
const LONGEST_MESSAGE = 200;

/** The rule's name stands last, after two blanks or more. */
function splitRule(text: string): Tagged {
  const gap = text.lastIndexOf("  ");
  const code = gap < 0 ? undefined : RULE.exec(text.slice(gap + 2))?.[1];
  return code === undefined ? { message: text } : { code, message: text.slice(0, gap).trimEnd() };
}

/** The further lines of a message, which stand at the margin. */
function* readMore(scene: Scene): Reading<string[]> {
  const start = scene.position;
  const lines: string[] = [];
  for (
    let line;
    lines.length < LONGEST_MESSAGE && (line = yield NEXT_LINE) !== undefined && !ROW.test(line);
  ) {
    lines.push(line);
    if (/\S {2}/.test(line) && splitRule(line).code !== undefined) return lines;
  }
  scene.giveBack(start);
  const isText = (line: string): boolean =>
    !isBlank(line) && !ROW.test(line) && !looksLikePath(line) && !scene.exists(line);
  return yield* takeWhile(scene, isText, LONGEST_MESSAGE);
}

function toolOf(level: string | undefined, text: string): Tool | undefined {
  // yamllint puts its rule in parentheses, and is known by that.
  if (level === undefined || / {2}\([\w-]+\)$/.test(text.slice(-100))) return undefined;
  // No rule of ESLint's has a dot in its name, as Vale's have.
  if (/ {2}[\w-]+\.[A-Z]\w+$/.test(text.slice(-100))) return undefined;
  return level.length === 1 ? toolNamed("stylelint") : ESLINT;
}

export const stylish: TextDialect = {
  name: "stylish",
  shape: "A file's name over rows of `line:column severity message rule`",
  writers: "ESLint, stylelint, yamllint, Vale, remark, Ruff's `grouped`",
  begins: ROW,
  *read(first, scene) {
    const { 0: prefix = "", groups } = ROW.exec(first) ?? {};
    const level = groups?.level;
    const file = scene.lastLog.replace(/:$/, "");
    if (file === "" || (level === undefined && !looksLikePath(file))) return false;
    if (
      level === undefined &&
      !/^[A-Z]{1,5}\d/.test(first.slice(prefix.length)) &&
      !scene.exists(file)
    )
      return false;

    let text = first.slice(prefix.length).trimEnd();
    const hasRule = level === undefined || splitRule(text).code !== undefined;
    if (!hasRule) text = [text, ...(yield* readMore(scene))].join("\n").trimEnd();
    const parts = level === undefined ? splitTags({ message: text }) : splitRule(text);
    const rest = `${level ?? ""} ${text}`;
    const header: Header = {
      ...parts,
      ...numbersOf(groups),
      file,
      level,
      rest,
      tool: toolOf(level, text),
    };
    scene.report(blockOf(header));
    return true;
  },
};
