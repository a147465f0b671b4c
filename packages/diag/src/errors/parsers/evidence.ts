// Any library's error, placed by what it carries. The proof is the one that places a node.
import { baseName, type Source } from "@x/source";
import { prove, readClaim, type Claim, type Proof } from "@x/source/internal";
import { fieldsOf, isNumber, isObject, type Fields } from "@x/span/internal";
import { read } from "../../model/read.js";
import { textAt } from "./reading.js";
import { positionInMessage, quotedAsFound } from "./wording.js";

/** The place of an error, as far as its own numbers and words agree with the text. */
export function findByEvidence(error: Fields, message: string, source: Source): Proof {
  const quotes = [textAt(error, "found") ?? [], quotedAsFound(message)].flat();
  const own = claimOf(error);
  const said = own.from ? undefined : positionInMessage(message);
  const ownProof = proveError({ ...own, from: own.from ?? said }, quotes, source);
  if (ownProof.span) return ownProof;

  const line = (own.from ?? said)?.line;
  for (const inner of innerClaims(error)) {
    const proof = proveError({ ...inner, from: inner.from ?? said }, quotes, source);
    const isElsewhere = proof.span && line && source.lineAt(proof.span.start) !== line;
    if ((proof.span ?? proof.line) && !isElsewhere && !proof.isUnchecked) return proof;
    if (proof.span && !isElsewhere) return proof;
    if (!own.from && isLineTrusted(proof, inner, error, message, source)) return proof;
  }
  if (!ownProof.isUnchecked) return ownProof;
  const isQuoted = (at = NaN): boolean => {
    const text = source.hasLine(at) ? source.lineText(at).trim() : "";
    return text.length > 2 && message.includes(text);
  };
  if (said) return isQuoted(said.line) ? { line: said.line } : {};
  return isLineTrusted(ownProof, own, error, message, source) ? ownProof : {};
}

/** An error's own claim. Its `name` and `value` are no text of the file. */
function claimOf(error: Fields): Claim {
  const claim = { ...readClaim(error), texts: [], names: [], verbatim: undefined };
  const { pos, loc, position, start, location, offset } = error;
  // acorn and Babel; css-tree; yaml
  const isPlain =
    (isNumber(pos) && isObject(loc)) ||
    typeof error.sourceFragment === "function" ||
    Array.isArray(pos);
  if (isPlain) return { ...claim, usual: {} };
  const isSvelte = Array.isArray(position) && isNumber(fieldsOf(start).character);
  if (isSvelte) return { ...claim, usual: { firstColumn: 0, skipsBom: true } };
  // A lone offset is counted in too many ways, and two ends with nothing to check them show little.
  const hasEnd = claim.offsets?.end !== undefined;
  const isBorneOut = hasEnd && claim.from?.column !== undefined;
  const isPromised = isObject(location) || (isNumber(offset) && hasEnd);
  return claim.offsets && (isBorneOut || isPromised) ? claim : { ...claim, usual: undefined };
}

/** The tokens and the locations that an error holds, under the usual names. */
function* innerClaims(error: Fields): Generator<Claim> {
  // A vfile message's `place` is unist's.
  if (isObject(error.place)) yield readClaim({ position: error.place });
  for (const inner of [error.token, read(error.labels, 0), error.result, error.locator]) {
    if (!isObject(inner)) continue;
    const claim = readClaim(inner);
    const isToken = inner === error.token && (claim.from ?? claim.verbatim) !== undefined;
    yield isToken ? claim : { ...claim, usual: undefined };
  }
}

/** An error needs only its start, so it is a point where its end is in doubt. */
function proveError(claim: Claim, quotes: readonly string[], source: Source): Proof {
  const whole = prove(claim, source);
  if (whole.span) return whole;
  const offsets = claim.offsets && { start: claim.offsets.start, endsBy: "nothing" as const };
  const point = { ...claim, offsets, to: undefined, usual: undefined };
  const bare = prove(point, source);
  if (bare.span) return bare;
  for (const quote of quotes) {
    const { span } = prove({ ...point, texts: [quote], verbatim: quote }, source);
    if (span) return { span: { start: span.start, end: span.start } };
  }
  return bare;
}

/** Whether a line that nothing bears out is a line of this text, counted from 1. */
function isLineTrusted(
  { line }: Proof,
  { from }: Claim,
  error: Fields,
  message: string,
  source: Source,
): boolean {
  if (line === undefined || !source.hasLine(line)) return false;
  const { start, end } = source.lineSpan(line);
  const fits = (from?.column ?? 0) <= source.toByteOffset(end) - source.toByteOffset(start) + 2;
  const isRepeated = (positionInMessage(message)?.line ?? line) === line;
  return fits && isRepeated && !isAboutAnotherFile(error, source);
}

/** Firefox, Safari and Bun give every error the file and the line of the code that threw it. */
function isAboutAnotherFile(error: Fields, { name }: Source): boolean {
  const files = [error.sourceURL, error.fileName, error.filename, error.file, error.id];
  return [...files, fieldsOf(error.loc).file].some(
    (file) => typeof file === "string" && /[./\\]/.test(file) && baseName(file) !== baseName(name),
  );
}
