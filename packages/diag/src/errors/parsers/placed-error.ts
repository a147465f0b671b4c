import { toPlace, type Proof } from "@x/source/internal";
import type { Source } from "@x/source";
import { fieldsOf } from "@x/span/internal";
import { findByEvidence } from "./evidence.js";
import { findByLibrary } from "./libraries.js";
import { textAt, type ErrorReader } from "./reading.js";
import { withoutFrame, withoutPosition } from "./wording.js";

/** Where errors keep their words. The first two have them without a place or a frame. */
const WORDS = ["reason", "sassMessage", "message", "msg", "code"];

/**
 * Reads an error that holds one place in the text that was parsed. Without the text, the place is
 * left in the message, where it at least is not lost.
 */
export const readPlacedError: ErrorReader = (error, source) => {
  if (!source) return undefined;
  const whole = textAt(error, "message") ?? textAt(error, "msg") ?? "";
  const known = findByLibrary(error, whole, source);
  const proof: Proof = known ?? findByEvidence(fieldsOf(error), whole, source);
  const { span } = proof;
  // A place beyond the text shows that the error is about another.
  const line = span ? lineInText(span.start, source) : proof.line;
  if (line === undefined) return undefined;

  const said = known?.message ?? WORDS.map((name) => textAt(error, name)).find(Boolean) ?? "";
  const unframed = withoutFrame(said, line, source);
  const [, words = unframed, url] = /^([^]*)\n(https:\/\/\S+)$/.exec(unframed) ?? [];
  const isWarning =
    /.Warning$/.test(textAt(error, "name") ?? "") || textAt(error, "severity") === "Warning";
  return {
    message: span ? withoutPosition(words, line) : words,
    labels: [{ file: source.name, ...toPlace(proof) }],
    ...(url && { url }),
    ...(isWarning && { severity: "warning" }),
  };
};

function lineInText(offset: number, source: Source): number | undefined {
  return offset >= 0 && offset <= source.text.length ? source.lineAt(offset) : undefined;
}
