import type { Style } from "@x/render-ansi";
import { STYLE_NAMES } from "@x/render-ansi/internal";
import { FORMAT_NAMES, type FormatName } from "../formats/names.js";
import { CommandError } from "../io/command-error.js";
import { COLOR_MODES, TEXT, TOGGLE, type Flags } from "./flags.js";

/** The flags that mean the same in `xdiag` and in every checker. */
export const SHARED_FLAGS = {
  encoding: TEXT,
  root: TEXT,
  baseline: TEXT,
  since: TEXT,
  to: TEXT,
  base: TEXT,
  color: TEXT,
  unicode: TOGGLE,
  links: TOGGLE,
  width: TEXT,
  context: TEXT,
  fixes: TEXT,
  max: TEXT,
  details: TOGGLE,
  "fail-on": TEXT,
  unsafe: TOGGLE,
  diff: TOGGLE,
  help: { ...TOGGLE, short: "h" },
  version: { ...TOGGLE, short: "v" },
} as const;

export type SharedFlag = keyof typeof SHARED_FLAGS;

/** The shared flags, checked. */
export interface SharedOptions {
  /** The standard name of the code page for what is not Unicode, if one was given. */
  readonly encoding: string | undefined;
  readonly root: string;
  readonly base: string | undefined;
  readonly baseline: string | undefined;
  readonly since: string | undefined;
  readonly to: Style | FormatName;
  /** Left undefined for the stream to decide. */
  readonly color: boolean | undefined;
  readonly unicode: boolean;
  readonly links: boolean;
  readonly width: number | undefined;
  readonly context: number | undefined;
  readonly fixes: "diff" | "compact" | undefined;
  readonly max: number | undefined;
  readonly details: boolean;
  readonly failOn: "error" | "warning" | "never";
  readonly unsafe: boolean;
  readonly diff: boolean;
}

/** Reads the shared flags, or throws a `CommandError` that says what would be right. */
export function readSharedOptions(flags: Flags<SharedFlag>): SharedOptions {
  if (!flags.has("help") && flags.has("details") && flags.text("to") !== "sarif") {
    throw new CommandError("--details goes only with `--to sarif`");
  }
  const color = flags.choice("color", COLOR_MODES) ?? "auto";
  const to = flags.choice("to", [...STYLE_NAMES, ...FORMAT_NAMES]) ?? "rich";
  return {
    encoding: toCodePage(flags.text("encoding")),
    root: flags.text("root") ?? ".",
    base: flags.text("base"),
    baseline: flags.text("baseline"),
    since: flags.text("since"),
    to,
    color: color === "auto" ? undefined : color === "always",
    unicode: flags.has("unicode"),
    links: flags.has("links"),
    width: flags.integer("width", 1),
    context: flags.integer("context", 0),
    fixes: flags.choice("fixes", ["diff", "compact"]),
    max: flags.integer("max", 0),
    details: flags.has("details"),
    failOn: flags.choice("fail-on", ["error", "warning", "never"]) ?? "error",
    unsafe: flags.has("unsafe"),
    diff: flags.has("diff"),
  };
}

/** The standard name of an encoding, or nothing for Unicode, which is found without being named. */
function toCodePage(label: string | undefined): string | undefined {
  if (label === undefined) return undefined;
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith("utf-") ? undefined : encoding;
  } catch {
    const advice = "It takes a name such as shift_jis, gbk, euc-kr or windows-1251";
    throw new CommandError(`--encoding cannot be \`${label}\`\n  ${advice}`);
  }
}
