import { STYLE_NAMES } from "@x/render-ansi/internal";
import { FORMAT_NAMES } from "../formats/names.js";

/** What brings a line to the column in which `--help` describes each flag. */
export const HELP_INDENT = " ".repeat(23);

/** The rows of `--help` for the shared flags, by section. */
export function sharedHelp(defaults: {
  readonly fixes: "diff" | "compact";
}): Record<"filters" | "showing" | "general", string> {
  const fixes =
    defaults.fixes === "diff" ? "diff (default), or compact" : "compact (default), or diff";
  return {
    filters: `\
  --baseline REPORT    leave out the findings that this older report has too
  --since REF          keep the findings on lines changed since the merge base with REF`,
    showing: `\
  --to FORMAT          ${STYLE_NAMES.join(", ").replace(",", " (default),")},
${HELP_INDENT}${FORMAT_NAMES.join(", ")}
  --base DIR           where paths for GitHub and GitLab start (default: the git work tree)
  --color[=WHEN]       auto (default), always, never; also --no-color
  --unicode            draw frames with box characters
  --links              make file names and codes clickable, in a terminal that can
  --width N            columns to fit (default: the terminal's, else 140; HTML 120, Markdown 100)
  --context N          source lines around each label (default: 0; in HTML, 2)
  --fixes FORM         ${fixes}
  --max N              show at most N findings (default: all)
  --details            with --to sarif: put notes in each message, for GitHub to show`,
    general: `\
  --fail-on LEVEL      error (default), warning, never
  -h, --help           print this text
  -v, --version        print the version`,
  };
}
