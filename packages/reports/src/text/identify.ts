import type { Context } from "../core/context.js";
import type { Header } from "./header.js";
import { C_COMPILER, CLANG, TOOLS, toolNamed, type KnownTool, type Tool } from "./tools.js";

const SIGN_LENGTH = 1000;
const WITH_BANNERS = /* @__PURE__ */ TOOLS.filter(({ banner }) => banner);
const LAUNCHERS =
  /^(?:npx|bunx|pnpx|pnpm|npm|yarn|bun|uvx?|pipx|poetry|python[\d.]*|node|exec|dlx|run|env|-.*)$/;

/** The program that a command line runs, seen through `npx` and its like. */
export function programOf(command: readonly string[]): string {
  const names = command.map((path) =>
    path.replace(/^.*[\\/]/, "").replace(/@.*|\.(?:exe|cmd|bat|[cm]?js)$/i, ""),
  );
  return names.find((name) => !LAUNCHERS.test(name)) ?? "";
}

/** The name of the tool that a program is, if it is one whose ways we know. */
export function toolOfProgram(program: string): string | undefined {
  return TOOLS.find(({ name, programs = name }) =>
    new RegExp(`^(?:${name}|${programs})$`).test(program),
  )?.name;
}

/** The row of the tool that a diagnostic names. */
export function toolCalled(name = ""): KnownTool | undefined {
  return toolNamed(name.toLowerCase()) ?? TOOLS.find((tool) => tool.calledInReports?.test(name));
}

/** The tool that a line gives away, if any. */
export function toolOfBanner(line: string): KnownTool | undefined {
  return WITH_BANNERS.find(({ banner }) => banner?.test(line));
}

/** The tool that wrote a finding, by the surest clue that there is. */
export function toolOf(header: Header, context: Context, announced?: KnownTool): Tool | undefined {
  if (header.tool) return header.tool;
  if (header.ranges) return CLANG;
  const { file = "", code = "", rest = header.message } = header;
  const ends =
    rest.length > SIGN_LENGTH
      ? rest.slice(0, SIGN_LENGTH / 2) + rest.slice(-SIGN_LENGTH / 2)
      : rest;
  const sign = `${code.slice(0, SIGN_LENGTH)} ${ends}`;
  const isFor = ({ files }: KnownTool): boolean => files?.test(file) ?? true;
  // What the user says of the columns outranks what a line only suggests.
  const isSilenced = header.isVerbatim && context.columns;
  return (
    (isSilenced ? undefined : TOOLS.find((tool) => tool.sign?.test(sign) && isFor(tool))) ??
    toolNamed(context.from) ??
    (announced && isFor(announced) ? announced : undefined) ??
    toolNamed(context.tool) ??
    (isSilenced ? undefined : TOOLS.find((tool) => tool.ownsFiles && isFor(tool))) ??
    header.drawer ??
    // A compiler always gives a severity, unlike many of the linters for its files.
    (isFor(C_COMPILER) && header.level !== undefined ? C_COMPILER : undefined)
  );
}
