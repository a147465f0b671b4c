import { essence, type Occurrence, type OldFinding, type Wording } from "@x/check/internal-node";
import type { Label } from "@x/diag";
import { splitTags, TOOLS, type Context, type Evidence } from "@x/reports/internal";
import { Source } from "@x/source";
import { openInput } from "../io/input.js";
import { readWhole } from "../io/read-inputs.js";
import { withTodaysPlace } from "./misreadings.js";

type Quote = Pick<Occurrence, "text" | "isExact">;

/** What our reports for GitLab and SARIF give a finding that has no code. */
const UNCODED = "uncoded";
const VARYING = TOOLS.filter((tool) => tool.variesItsDetail);

/** What is compared of a finding. An earlier release left some tools' codes in their messages. */
export function readWording(finding: Wording): Wording {
  const { code = finding.code, message } = splitTags({ message: finding.message });
  const varies = VARYING.some(({ sign }) => sign?.test(`${code ?? ""} `));
  return {
    code: code === UNCODED ? undefined : code,
    message: varies ? (message.split("\n", 1)[0] ?? "") : message,
  };
}

/** Reads a report in any format. Its lines belong to text that may be gone, so its quotes are kept. */
export async function readOldReport(path: string, context: Context): Promise<OldFinding[]> {
  const findings: OldFinding[] = [];
  const texts = new Map<string, Source | undefined>();
  const quotes = new Map<string, Quote>();

  const noteEvidence = ({ file, line, text, proves, matches }: Evidence): void => {
    if (line !== undefined) quotes.set(`${line}:${file}`, { text, isExact: proves === "line" });
    else if (text !== undefined) texts.set(file, new Source(file, text));
    else if (proves === "file") texts.set(file, matches ? context.lookup(file) : undefined);
  };
  const quoteAt = ({ file, excerpt }: Label, line: number): Quote => {
    const whole = line > 0 ? texts.get(file) : undefined;
    const source =
      whole ?? (excerpt && new Source(file, excerpt.text, { firstLine: excerpt.line }));
    if (source) return { text: source.lineText(line), isExact: true };
    return quotes.get(`${line}:${file}`) ?? { text: undefined, isExact: false };
  };

  await readWhole(openInput(path), { ...context, from: "auto", weighsEvidence: true }, (entry) => {
    if (entry.kind === "evidence") noteEvidence(entry);
    if (entry.kind !== "diagnostic") return;
    const { code, message, severity, labels } = entry.diagnostic;
    const anchor = labels?.[0] ?? { file: "" };
    const { line = 0, column = 0 } = anchor.range?.start ?? {};
    const { text, isExact } = quoteAt(anchor, line);
    findings.push({
      file: anchor.file,
      code,
      message,
      severity,
      occurrence: { line, column, text: essence(text), isExact },
    });
  });
  return findings.map(withTodaysPlace);
}
