import type { Diagnostic, Label } from "@x/diag";
import type { Lookup } from "@x/source";
import type { Range } from "@x/span";
import { offeredFixes } from "../edits.js";
import { rangeOfLabel } from "../ranges.js";
import { NO_FILE } from "../paths.js";
import { causesOf, fullMessage } from "../prose.js";
import { escapeMessage, linkedMessage } from "./message.js";
import { LEVELS } from "./rule.js";
import type * as sarif from "./types.js";

/** What the results of one run share. */
export interface ResultContext {
  readonly lookup: Lookup;
  readonly uriOf: (file: string) => string;
  readonly details: boolean;
}

/** A related location before it is written. One for a note may have no label. */
interface Mention {
  readonly label: Label | undefined;
  readonly message: string | undefined;
  readonly note?: "note" | "help";
}

/** GitHub refuses a result with more. */
const MAX_RELATED = 1000;

const TOP = { startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 };

/** The fields of a result that depend on its diagnostic alone. */
export function toResult(
  diagnostic: Diagnostic,
  context: ResultContext,
): Omit<sarif.Result, "ruleId" | "ruleIndex" | "partialFingerprints"> {
  const { severity, message, labels, tool, phase, tags } = diagnostic;
  const anchor = labels?.[0];
  const mentions = mentionsOf(diagnostic).slice(0, MAX_RELATED);
  const related = mentions.map((mention, index) => ({
    id: index + 1,
    ...toLocation(mention, anchor, context),
  }));
  const fixes = toFixes(diagnostic, context);
  // What `level` cannot tell apart.
  const exact = severity === "fatal" || severity === "hint" ? severity : undefined;
  return {
    level: LEVELS[severity],
    message: {
      text: context.details
        ? withDetails(diagnostic, mentions)
        : escapeMessage(message || severity),
    },
    locations: [toLocation({ label: anchor, message: anchor?.message }, undefined, context)],
    relatedLocations: related.length > 0 ? related : undefined,
    fixes: fixes.length > 0 ? fixes : undefined,
    properties: unlessEmpty({ severity: exact, tool, phase, tags: tags && [...new Set(tags)] }),
  };
}

function mentionsOf(diagnostic: Diagnostic): Mention[] {
  const { labels = [], notes = [] } = diagnostic;
  const mention = (label: Label): Mention => ({ label, message: label.message });
  return [
    ...labels.slice(1).map(mention),
    ...notes.flatMap(({ kind, message, labels: [label, ...others] = [] }) => [
      { label, message, note: kind },
      ...others.map(mention),
    ]),
    ...causesOf(diagnostic).map(({ labels: [label] = [], message }) => ({
      label,
      message: `caused by: ${message}`,
      note: "note" as const,
    })),
  ];
}

function withDetails(diagnostic: Diagnostic, mentions: readonly Mention[]): string {
  const links = mentions.flatMap(({ label, message }, index) =>
    label ? { text: message || label.file, id: index + 1 } : [],
  );
  return linkedMessage([{ text: fullMessage(diagnostic) }, ...links]);
}

/**
 * GitHub wants a file and a whole region in every location. Where we know less, they are made up,
 * and `precision` says how much of them to believe.
 */
function toLocation(
  mention: Mention,
  fallback: Label | undefined,
  context: ResultContext,
): sarif.Location {
  const { label, message, note } = mention;
  const shown = label ?? fallback ?? { file: NO_FILE };
  const { region, precision } = regionOf(shown, context.lookup);
  return {
    physicalLocation: { artifactLocation: toArtifact(context.uriOf(shown.file)), region },
    message: message ? { text: escapeMessage(message) } : undefined,
    properties: unlessEmpty({ precision: label ? precision : "none", note }),
  };
}

function regionOf(label: Label, lookup: Lookup): { region: sarif.Region; precision?: string } {
  const place = rangeOfLabel(label, lookup, "utf-16");
  if (place.precision === "column") return { region: toRegion(place.range) };
  if (place.precision === "line") {
    const region = toRegion(place.range);
    // Without `endColumn` a region runs to the end of its line.
    return {
      region: place.hasText ? region : { ...region, endColumn: undefined },
      precision: "line",
    };
  }
  if (!label.span) return { region: TOP, precision: "file" };
  const { start, end } = label.span;
  return { region: { charOffset: Math.min(start, end), charLength: Math.abs(end - start) } };
}

function toRegion({ start, end }: Range): sarif.Region {
  return {
    startLine: start.line,
    startColumn: start.column,
    endLine: end.line,
    endColumn: end.column,
  };
}

function toArtifact(uri: string): sarif.ArtifactLocation {
  // A relative reference has its colons encoded.
  return uri.includes(":") ? { uri } : { uri, uriBaseId: "%SRCROOT%" };
}

function toFixes(diagnostic: Diagnostic, { lookup, uriOf }: ResultContext): sarif.Fix[] {
  // The schema allows no two equal fixes.
  const fixes = new Map<string, sarif.Fix>();
  const offered = offeredFixes(diagnostic.fixes, lookup, "utf-16");
  for (const { fix, edits } of offered) {
    const changes = new Map<string, sarif.Replacement[]>();
    for (const { file, range, text, oldText } of edits) {
      const uri = uriOf(file);
      const replacements = changes.get(uri) ?? [];
      changes.set(uri, replacements);
      const snippet = oldText === undefined ? undefined : { text: oldText };
      replacements.push({
        deletedRegion: { ...toRegion(range), snippet },
        insertedContent: { text },
      });
    }
    const written = {
      description: fix.message ? { text: escapeMessage(fix.message) } : undefined,
      artifactChanges: Array.from(changes, ([uri, replacements]) => ({
        artifactLocation: toArtifact(uri),
        replacements,
      })),
      properties: { applicability: fix.applicability },
    };
    fixes.set(offered.length > 1 ? JSON.stringify(written) : "", written);
  }
  return [...fixes.values()];
}

function unlessEmpty(bag: sarif.Properties): sarif.Properties | undefined {
  return Object.values(bag).some((value) => value !== undefined) ? bag : undefined;
}
