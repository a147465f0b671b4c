import picomatch from "picomatch/posix.js";

/** Tests a path with forward slashes. */
export type PathTest = (path: string) => boolean;

/** What leads out of the working folder, or starts an absolute path. No `**` matches it. */
const LEAD = /^(?:[a-z]:)?(?:\.{0,2}\/)+/i;

/**
 * Whether globs match a file. A glob without a slash matches at any depth, one that starts with `!`
 * takes matches back, and the last that matches decides. With `folders`, so does a folder above it.
 */
export function matchGlobs(
  globs: readonly string[],
  { folders = false, anyCase = false } = {},
): PathTest {
  const rules = globs.map((glob) => {
    const isNegated = glob.startsWith("!");
    const body = glob.slice(isNegated ? 1 : 0).replace(/\/+$/, "");
    const pattern = body.includes("/") ? body.replace(/^\.?\//, "") : `**/${body}`;
    const patterns = folders ? [pattern, `${pattern}/**`] : [pattern];
    return { isNegated, test: picomatch(patterns, { dot: true, nocase: anyCase }) };
  });
  return (path) => {
    const inner = path.replace(LEAD, "");
    return rules.findLast(({ test }) => test(inner))?.isNegated === false;
  };
}
