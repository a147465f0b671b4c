import { checkPlace, type Lookup } from "@x/source";
import type { Location } from "@x/span";
import { isExcerptOf } from "../resolving/locate.js";
import { rewritePlaces } from "../resolving/walk-places.js";
import { toJsonValue } from "../model/json-value.js";
import type { Diagnostic, JsonValue, Label } from "../model/diagnostic.js";

/**
 * What counts as a repeat. `exact`: every field is equal. `anchor`: the same severity and code at
 * the same anchor, whatever the message. A function: the same key, where `undefined` always keeps.
 */
export type Dedup = "exact" | "anchor" | "off" | ((diagnostic: Diagnostic) => string | undefined);

/** The diagnostics seen so far. Keys must be released in the reverse order of their claims. */
export class Seen {
  readonly #dedup: Dedup;
  readonly #lookup: Lookup;
  /** A key's first holder, and its full text once another has had the same key. */
  readonly #holders = new Map<string, { readonly diagnostic: Diagnostic; text?: string }>();

  constructor(dedup: Dedup, lookup: Lookup) {
    this.#lookup = lookup;
    this.#dedup = dedup;
  }

  /** Gives `false` for a repeat. Otherwise gives the key to release later, if there is one. */
  claim(diagnostic: Diagnostic): string | undefined | false {
    const dedup = this.#dedup;
    if (dedup === "off") return undefined;
    try {
      // A loose rule must not swallow the reason why a run stopped.
      if (dedup === "exact" || diagnostic.severity === "fatal") return this.#claimExact(diagnostic);
      const key = dedup === "anchor" ? anchorKey(diagnostic, this.#lookup) : dedup(diagnostic);
      return key === undefined ? undefined : this.#claimKey(`k${key}`, diagnostic);
    } catch {
      // Without a key it is kept: a repeat does less harm than a lost error.
      return undefined;
    }
  }

  release(key: string): void {
    this.#holders.delete(key);
  }

  /** Most diagnostics differ in place or message, so the rest is only read when those agree. */
  #claimExact(diagnostic: Diagnostic): string | false {
    const key = `e${placeKey(diagnostic, this.#lookup)} ${diagnostic.message}`;
    const holder = this.#holders.get(key);
    if (!holder) return this.#claimKey(key, diagnostic);
    if (holder.diagnostic === diagnostic) return false;
    holder.text ??= fullKey(holder.diagnostic, this.#lookup);
    const text = fullKey(diagnostic, this.#lookup);
    return text !== holder.text && this.#claimKey(`f${text}`, diagnostic);
  }

  #claimKey(key: string, diagnostic: Diagnostic): string | false {
    if (this.#holders.has(key)) return false;
    this.#holders.set(key, { diagnostic });
    return key;
  }
}

function anchorKey(diagnostic: Diagnostic, lookup: Lookup): string {
  const { severity, code, message, labels } = diagnostic;
  // Without a code or a place, only the message tells two problems apart.
  const wording = code === undefined || !labels?.length ? message : null;
  return placeKey(diagnostic, lookup) + JSON.stringify([severity, code, wording]);
}

/** A span and the range that equals it are one place, so where the text is known both are a span. */
function asSpan<T extends Location>(place: T, lookup: Lookup): T {
  const { span, range } = place;
  if (!range) return place;
  if (span) return { ...place, range: undefined };
  const source = range.start.column === undefined ? undefined : lookup(place.file);
  if (!source || checkPlace(place, source)) return place;
  return { ...place, span: source.spanOf(range), range: undefined };
}

function placeKey({ labels }: Diagnostic, lookup: Lookup): string {
  const anchor = labels?.[0];
  if (!anchor) return "";
  const { file, span, range } = asSpan(anchor, lookup);
  if (span) return `${span.start}-${span.end} ${file}`;
  if (!range) return ` ${file}`;
  const { start, end, unit = "utf-16" } = range;
  return `${[start.line, start.column, end?.line, end?.column, unit].join(":")} ${file}`;
}

function fullKey(diagnostic: Diagnostic, lookup: Lookup): string {
  const same = <T extends Location>(place: T): T => asSpan(place, lookup);
  const label = (given: Label): Label => withoutKnownExcerpt(same(given), lookup);
  return canonical(toJsonValue(rewritePlaces(diagnostic, { label, edit: same, call: same })));
}

/** An excerpt that only repeats the source does not make another finding. */
function withoutKnownExcerpt(label: Label, lookup: Lookup): Label {
  const { excerpt, ...rest } = label;
  const source = excerpt && lookup(label.file);
  return source && isExcerptOf(excerpt, source) ? rest : label;
}

/** JSON with sorted keys, so that the order in which fields were set does not matter. */
function canonical(value: JsonValue | undefined): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  const members = Object.entries(value).map(([key, member]) => canonical(key) + canonical(member));
  return `{${members.sort().join()}}`;
}
