// Remembers which `#include` of the user's led to a header. A compiler prints the chain only above
// the first of that header's findings.
import type { Label } from "@x/diag";
import { targetOf, type Context } from "../core/context.js";
import { isOwnLine } from "./own-anchor.js";

interface Includes {
  /** The user's innermost line in the chain that has just been printed. */
  pending: Label | undefined;
  readonly byHeader: Map<string, Label>;
}

const STEP = /^(In file included)? +from (.+?):(\d{1,9})(?::\d{1,9})?[,:]$/;
const LONGEST_STEP = 4096;
const MOST_HEADERS = 10_000;
const includesOfReport = /* @__PURE__ */ new WeakMap<Context, Includes>();

/** Takes note of a line of a chain. */
export function followInclude(line: string, context: Context): void {
  const [, opening, name, number] = STEP.exec(line.slice(0, LONGEST_STEP)) ?? [];
  if (name === undefined) return;
  const { file } = targetOf(name, context);
  const label = { file, range: { start: { line: Number(number) } }, message: "included from here" };
  if (!isOwnLine(label, context.lookup)) return;
  const includes = includesOfReport.get(context) ?? { pending: undefined, byHeader: new Map() };
  includesOfReport.set(context, includes);
  // gcc goes outwards from one opening line. clang goes inwards, with an opening for each step.
  if (opening !== undefined || !includes.pending) includes.pending = label;
}

/** The user's `#include` that led to the file of a finding, which ends the chain above it. */
export function takeInclude(file: string, context: Context): Label | undefined {
  const includes = includesOfReport.get(context);
  if (!includes) return undefined;
  const { pending, byHeader } = includes;
  includes.pending = undefined;
  if (byHeader.size === MOST_HEADERS) byHeader.clear();
  if (pending) byHeader.set(file, pending);
  return byHeader.get(file);
}
