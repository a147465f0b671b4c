import { Collector, type Diagnostic } from "@x/diag";
import type { Source } from "@x/source";
import type { PlaceLike } from "@x/span";
import type { AnyDefinition, CheckContext, CheckerDefinition, FullContext } from "./definition.js";
import { readThrown } from "./syntax.js";

/** `defineChecker` has matched the check to its catalogue. From here on, codes are only strings. */
type Codes = Record<string, unknown>;

/** What a check said of one text. */
export interface Said {
  readonly reported: readonly Diagnostic[];
  readonly comments: readonly PlaceLike[];
}

/** Calls the checker's own function. A mistake in it that would lose findings is a bug, and rejects. */
export async function runCheck(
  source: Source,
  definition: AnyDefinition,
  extras: Omit<FullContext, keyof CheckContext>,
): Promise<Said> {
  const typed = definition as CheckerDefinition<Codes, FullContext<Codes>>;
  const { catalogue } = typed;
  const collector = new Collector({ catalogue }).forFile(source);
  const comments: PlaceLike[] = [];
  let hasEnded = false;
  const whileRunning = (): typeof collector => {
    if (!hasEnded) return collector;
    throw new TypeError(
      `a finding came after the check of ${source.name} had ended: is an \`await\` missing?`,
    );
  };
  const add = (diagnostic: Diagnostic): void => {
    const hasFile = diagnostic.labels?.length;
    whileRunning().add(hasFile ? diagnostic : { ...diagnostic, labels: [{ file: source.name }] });
  };

  try {
    const context: FullContext<Codes> = {
      ...extras,
      report: (code, place, ...details) =>
        void whileRunning().report(catalogue, code, place, ...details),
      add,
      comment: (place) => void comments.push(place),
    };
    const running: unknown = typed.check(source, context);
    if (holdsFindings(await running)) {
      throw new TypeError(
        "`check` must pass its findings to `report` or `add`, not return or yield them",
      );
    }
  } catch (thrown) {
    const findings = readThrown(thrown, source);
    if (!findings) throw thrown;
    findings.forEach(add);
  } finally {
    hasEnded = true;
  }
  return { reported: collector.all(), comments };
}

/** A generator, whose body has not even run, or a list of diagnostics. */
function holdsFindings(returned: unknown): boolean {
  if (Object.prototype.toString.call(returned).endsWith("Generator]")) return true;
  return Array.isArray(returned) && returned.some((each) => "severity" in Object(each));
}
