import type { Catalogue } from "@x/diag";
import { toFileUri, toLookup, type Sources } from "@x/source";
import { fingerprintAll } from "../fingerprints.js";
import { stringify, stringifyList } from "../json-text.js";
import { normalize, type Diagnostics } from "../normalize.js";
import { encodeStrictly, isUri, perFile, relativePath, webUrl } from "../paths.js";
import type { PathOptions } from "../paths.js";
import { UNCODED } from "../prose.js";
import { toResult } from "./result.js";
import { toRule } from "./rule.js";

/** Options of `formatSarif`. */
export interface SarifOptions extends PathOptions {
  /** The program that ran. GitHub tracks alerts by its name, so keep that fixed. Default: `xdiag`. */
  readonly tool?:
    | {
        readonly name: string;
        readonly version?: string | undefined;
        readonly url?: string | undefined;
      }
    | undefined;
  /** Describes the rules. Without it, a rule is described by the first diagnostic with its code. */
  readonly catalogue?: Pick<Catalogue<unknown>, "get"> | undefined;
  /** Add notes and links to the other places to each message, as GitHub shows no more than that. */
  readonly details?: boolean | undefined;
}

const HEAD = '"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0"';
const COUNTING = '"columnKind":"utf16CodeUnits","newlineSequences":["\\r\\n","\\n","\\r"]';

/** A SARIF 2.1.0 log with one run, and with the fields that GitHub code scanning requires. */
export function formatSarif(
  diagnostics: Diagnostics,
  sources?: Sources,
  options: SarifOptions = {},
): string {
  const { tool, catalogue, details = false } = options;
  const lookup = toLookup(sources);
  const run = { lookup, details, uriOf: perFile((file) => toUri(relativePath(file, options))) };
  const all = [...normalize(diagnostics)];
  const ids = fingerprintAll(all, lookup, options);
  const rules: object[] = [];
  const ruleIndexes = new Map<string, number>();

  const results = stringifyList(all.entries(), ([index, diagnostic]) => {
    const ruleId = diagnostic.code || UNCODED;
    const ruleIndex =
      ruleIndexes.get(ruleId) ?? rules.push(toRule(diagnostic, catalogue?.get(ruleId))) - 1;
    ruleIndexes.set(ruleId, ruleIndex);
    // GitHub reads no other key.
    const partialFingerprints = { primaryLocationLineHash: ids[index] };
    return { ruleId, ruleIndex, ...toResult(diagnostic, run), partialFingerprints };
  });

  const name = tool?.name || "xdiag";
  const driver = { name, version: tool?.version, informationUri: webUrl(tool?.url), rules };
  return `{${HEAD},"runs":[{"tool":${stringify({ driver })},${COUNTING},"results":${results}}]}\n`;
}

function toUri(path: string): string {
  return isUri(path) ? encodeStrictly(path) : toFileUri(path);
}
