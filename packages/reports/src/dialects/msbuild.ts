import { indentOf } from "../places/lines.js";
import { blockOf } from "../text/block.js";
import { readBody } from "../text/body.js";
import {
  BRACKETED_PLACE,
  COLON_PLACE,
  HEAD_LENGTH,
  parsePlaced,
  parseUnnumbered,
  type Header,
} from "../text/header.js";
import type { Scene } from "../text/scene.js";
import type { TextDialect } from "./dialect.js";

/** In a parallel build, each line starts with the number of its project. */
const NODE_NUMBER = /^ {0,12}\d{1,4}(?::\d{1,4})?>/;
const PROJECT = / \[([^[\]]{1,1024}\.\w{0,8}(?:proj|sln))(?:::[^\]]{1,200})?\]$/;

function parse(line: string, project: string | undefined, scene: Scene): Header | undefined {
  const exists = (file: string): boolean => scene.exists(file);
  const head = line.slice(0, HEAD_LENGTH);
  const colonsAt = head.search(COLON_PLACE);
  const bracketsAt = head.search(BRACKETED_PLACE);
  // The other may be a place that the message names.
  const isFirst = bracketsAt >= 0 && (colonsAt < 0 || bracketsAt < colonsAt);
  const header = isFirst ? parsePlaced(line, BRACKETED_PLACE, exists) : undefined;
  if (!header)
    return / : (?:fatal )?(?:error|warning) /.test(head) || project
      ? parseUnnumbered(line.trimStart(), exists)
      : undefined;
  // Names are given from the folder of their project.
  const inProject = project?.replace(/[^\\/]*$/, () => header.file ?? "");
  return inProject !== undefined && exists(inProject) ? { ...header, file: inProject } : header;
}

export const msbuild: TextDialect = {
  name: "msbuild",
  shape: "`file(line,column): severity CODE: message`, or `file[line, column]`",
  writers: "tsc, MSBuild, MSVC, C#, Maven, TSLint",
  begins: /[([]\d| : (?:fatal )?(?:error|warning) |(?:proj|sln)\]$/,
  *read(first, scene) {
    const [suffix = "", project] = PROJECT.exec(first.slice(-2048)) ?? [];
    const line = first.slice(0, first.length - suffix.length).replace(NODE_NUMBER, "");
    const header = parse(line, project, scene);
    if (!header) return false;
    const isMsBuild = line.length < first.length;
    // MSBuild indents its progress, and lists every finding again at the end.
    const [main, ...notes] = isMsBuild
      ? [blockOf(header)]
      : yield* readBody(header, indentOf(line), scene);
    const isRepeated = isMsBuild || /^(?:CS|CA|NU|MSB|LNK)\d/.test(header.code ?? "");
    if (!isRepeated || scene.isNew(line.trim())) scene.report(main, notes);
    return true;
  },
};
