import { countBySeverity } from "@x/diag";
import { render, renderSummary } from "@x/render-ansi";
import { highlight } from "@x/render-ansi/highlight";
import { detectOptions } from "@x/render-ansi/node";
import { parseReport } from "@x/reports";
import { displayName, toLookup } from "@x/source";
import { readSourceSync } from "@x/source/node";

/** What ESLint tells a formatter besides the results. */
export interface FormatterContext {
  readonly cwd?: string | undefined;
  readonly color?: boolean | undefined;
  readonly rulesMeta?: object | undefined;
}

/**
 * An ESLint formatter that draws each finding as a frame, with its fix.
 *
 * @example
 * // npx eslint -f ./node_modules/@x/cli/dist/eslint.js .
 */
export function format(
  results: readonly { readonly filePath: string }[],
  context: FormatterContext = {},
): string {
  const { cwd = process.cwd(), rulesMeta = {} } = context;
  const paths = new Map(results.map(({ filePath }) => [displayName(filePath, cwd), filePath]));
  const named = results.map((result) => ({
    ...result,
    filePath: displayName(result.filePath, cwd),
  }));
  const lookup = toLookup((name) => readSourceSync(paths.get(name) ?? name, { name }));
  const diagnostics = parseReport(
    JSON.stringify({ results: named, metadata: { rulesMeta } }),
    lookup,
  );
  if (diagnostics.length === 0) return "";

  const detected = detectOptions(process.stdout);
  const options = {
    ...detected,
    color: context.color ?? detected.color,
    highlight,
    fixes: "compact",
  } as const;
  return `${render(diagnostics, lookup, options)}\n\n${renderSummary(countBySeverity(diagnostics), options)}`;
}

export { format as default };
