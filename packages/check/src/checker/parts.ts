import type { Source } from "@x/source";
import type { AnyDefinition, Embedding } from "./definition.js";
import { matchGlobs, type PathTest } from "./globs.js";

const tests = /* @__PURE__ */ new WeakMap<readonly string[], PathTest>();

function matches(globs: readonly string[], name: string): boolean {
  let test = tests.get(globs);
  // `README.MD` is Markdown too, and must not be read as the checker's own language.
  if (!test) tests.set(globs, (test = matchGlobs(globs, { anyCase: true })));
  return test(name.replaceAll("\\", "/"));
}

/** Whether a file of this name is in the checker's language, or may have it inside. */
export function isCheckable({ files, embedded = [] }: AnyDefinition, name: string): boolean {
  return matches(files, name) || embedded.some((each) => matches(each.files, name));
}

/** The globs of all the files that a checker takes, for a message. */
export function globsOf({ files, embedded = [] }: AnyDefinition): string {
  return [...new Set([files, ...embedded.map((each) => each.files)].flat())].join(", ");
}

/** A text to check: a whole file, or with `host` a text inside it. */
export interface Part {
  readonly source: Source;
  readonly host?: Embedding;
}

/** The texts of a file that are checked. A file of no known kind is taken to be in the language. */
export function partsOf({ files, embedded = [] }: AnyDefinition, source: Source): Part[] {
  const hosts = embedded.filter((each) => matches(each.files, source.name));
  const inner = hosts.flatMap((host) =>
    [...host.find(source)].map((text) => ({ source: text, host })),
  );
  return hosts.length === 0 || matches(files, source.name) ? [{ source }, ...inner] : inner;
}
