import type { Catalogue, CodeInfo, Diagnostic } from "@x/diag";
import { toFileUri, toLookup, type Sources } from "@x/source";
import { fingerprintAll } from "../fingerprints.js";
import { stringify, stringifyList } from "../json-text.js";
import { storable, type Diagnostics } from "../storable.js";
import { encodeStrictly, isForeignUri, isUri, perFile, relativePath, webUrl } from "../paths.js";
import type { PathOptions } from "../paths.js";
import { UNCODED } from "../prose.js";
import { toResult } from "./result.js";
import { toRule } from "./rule.js";
import type { Log, Result, Rule } from "./types.js";

/** Options of `formatSarif`. */
export interface SarifOptions extends PathOptions {
  /** The program that ran. GitHub tracks alerts by its name, so keep that fixed. Default: `xdiag`. */
  readonly tool?:
    | {
        readonly name: string;
        readonly version?: string | undefined;
        readonly url?: string | undefined;
        /** Rules to list whether they occur or not, such as a catalogue's `list()`. */
        readonly rules?: readonly CodeInfo[] | undefined;
      }
    | undefined;
  /** Describes the rules. Without it, a rule is described by the first diagnostic with its code. */
  readonly catalogue?: Pick<Catalogue, "get"> | undefined;
  /** Add notes and links to the other places to each message, as GitHub shows no more. Default: `false`. */
  readonly details?: boolean | undefined;
}

/**
 * A SARIF 2.1.0 log with one run, and with the fields that GitHub code scanning requires.
 *
 * @example
 * writeFileSync("lint.sarif", formatSarif(diagnostics, sources, { root: process.cwd() }));
 */
export function formatSarif(
  diagnostics: Diagnostics,
  sources?: Sources,
  options: SarifOptions = {},
): string {
  const { tool, catalogue, details = false } = options;
  const lookup = toLookup(sources);
  const context = {
    lookup,
    details,
    uriOf: perFile((file) => toUri(relativePath(file, options))),
  };
  const all = [...storable(diagnostics)];
  const ids = fingerprintAll(all, lookup, options);
  const listed = tool?.rules ?? [];
  const rules: Rule[] = listed.map((info) => toRule({ ...info, message: info.title }, info));
  const ruleIndexes = new Map(listed.map(({ code }, index) => [code, index]));

  const ruleIndexOf = (ruleId: string, diagnostic: Diagnostic): number => {
    const known = ruleIndexes.get(ruleId);
    if (known !== undefined) return known;
    ruleIndexes.set(ruleId, rules.length);
    rules.push(toRule(diagnostic, catalogue?.get(ruleId)));
    return rules.length - 1;
  };
  const results = stringifyList(all.entries(), ([index, diagnostic]): Result => {
    const ruleId = diagnostic.code || UNCODED;
    const ruleIndex = ruleIndexOf(ruleId, diagnostic);
    const result = toResult(namingForeignFile(diagnostic), context);
    // GitHub reads no other key.
    const partialFingerprints = { primaryLocationLineHash: ids[index] ?? "" };
    return { ruleId, ruleIndex, ...result, partialFingerprints };
  });

  const name = tool?.name || "xdiag";
  const driver = { name, version: tool?.version, informationUri: webUrl(tool?.url), rules };
  const log: Log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver },
        columnKind: "utf16CodeUnits",
        newlineSequences: ["\r\n", "\n", "\r"],
        results: [],
      },
    ],
  };
  // The results are text already, and take the place of the empty list that ends the log.
  return `${stringify(log).slice(0, -"[]}]}".length)}${results}}]}\n`;
}

/** The location of a finding in `webpack://app/a.js` cannot keep that name, so its message does. */
function namingForeignFile(diagnostic: Diagnostic): Diagnostic {
  const file = diagnostic.labels?.[0]?.file ?? "";
  return isForeignUri(file)
    ? { ...diagnostic, message: `${diagnostic.message} (in ${file})` }
    : diagnostic;
}

/** GitHub refuses a whole upload for one URI of another scheme, so such a name becomes a path. */
function toUri(path: string): string {
  if (isForeignUri(path))
    return toFileUri(path.replace(/:\/*/, "/").replace(/\/(?:\.{0,2}\/)+/g, "/"));
  return isUri(path) ? encodeStrictly(path) : toFileUri(path);
}
