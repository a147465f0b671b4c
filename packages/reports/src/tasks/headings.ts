// The lines by which runners say that a package's output follows, where they use no prefix.
import { PACKAGE, SCRIPT } from "./prefixes.js";

/** What such a line says. */
export type Heading =
  /** npm's and pnpm's `> name@1.0.0 check /folder`, or only `> check`. The command follows. */
  | {
      readonly kind: "banner";
      readonly script: string;
      readonly package: string | undefined;
      readonly folder: string | undefined;
    }
  /** nx's, Lerna's and turbo's. It counts only if `isSure`, or if there is such a package. */
  | {
      readonly kind: "task";
      readonly package: string;
      readonly name: string;
      readonly isSure: boolean;
    }
  /** Yarn 1 is about to run a script, or to visit packages. */
  | { readonly kind: "yarn"; readonly visits: boolean }
  /** turbo starts a task. */
  | { readonly kind: "cache" };

const BANNER = new RegExp(
  String.raw`^> (?:(?<name>\S{0,200}?)@[\w.+-]{0,100} )?(?<script>${SCRIPT}|@\S{1,200})(?: (?<folder>(?:[A-Z]:\\|/).*))?$`,
);
const GROUP = String.raw`(?:::group::|##\[group\])?`;
const NX = new RegExp(
  String.raw`^${GROUP}(?:[^\w\s>]{1,3} {1,2})?> (?<nx>nx run )?(?<name>(?<package>${PACKAGE}):"?${SCRIPT})"?(?: |$)`,
);
const TURBO = new RegExp(`^${GROUP}(?<name>(?<package>${PACKAGE}|//):${SCRIPT})$`);
const MAY_BE_HEADING =
  /^(?:[>:#]|[^\w\s]{1,3} {1,2}>|yarn |cache |[\w@/.-]{1,200}:[\w:.-]{1,101}$)/;

/** What a line could be a heading of, the likeliest first. */
export function headingsOf(line: string): Heading[] | undefined {
  if (!MAY_BE_HEADING.test(line)) return undefined;
  const headings: Heading[] = [];
  const task = (NX.exec(line) ?? TURBO.exec(line))?.groups;
  if (task?.package !== undefined && task.name !== undefined) {
    const isSure = task.nx !== undefined || /^(?:@|\/\/)/.test(task.package);
    headings.push({ kind: "task", package: task.package, name: task.name, isSure });
  }
  const { name, script, folder } = BANNER.exec(line)?.groups ?? {};
  if (script !== undefined) headings.push({ kind: "banner", script, package: name, folder });
  const yarn = /^yarn (run|workspaces?) v1\./.exec(line)?.[1];
  if (yarn !== undefined) headings.push({ kind: "yarn", visits: yarn !== "run" });
  if (/^cache (?:miss|hit|bypass), /.test(line)) headings.push({ kind: "cache" });
  return headings;
}
