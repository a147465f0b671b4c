// The part of SARIF 2.1.0 that is read. Everything else is ignored, whatever it holds.
import * as v from "valibot";
import { count, once } from "../../core/validate.js";

function build() {
  const text = v.optional(v.string());
  const number = v.optional(count());
  // -1 stands for "not set".
  const index = v.optional(v.pipe(v.number(), v.safeInteger()), -1);
  const list = <T extends v.GenericSchema>(item: T) => v.nullish(v.array(item), () => []);
  // Property bags are free, so a field of ours that holds something else is not an error.
  const hint = v.fallback(text, undefined);
  const properties = v.optional(
    v.object({ severity: hint, tool: hint, precision: hint, note: hint, applicability: hint }),
  );

  const message = v.object({ text, markdown: text, id: text, arguments: list(v.string()) });
  const messageStrings = v.optional(v.record(v.string(), v.object({ text })));
  const content = v.optional(v.object({ text, binary: text }));
  const artifactLocation = v.object({ uri: text, uriBaseId: text, index });
  const region = v.object({
    startLine: number,
    startColumn: number,
    endLine: number,
    endColumn: number,
    charOffset: index,
    charLength: number,
    byteOffset: index,
    byteLength: number,
    snippet: content,
    message: v.optional(message),
  });
  const physicalLocation = v.object({
    artifactLocation: v.optional(artifactLocation),
    region: v.optional(region),
    contextRegion: v.optional(region),
  });
  const location = v.object({
    physicalLocation: v.optional(physicalLocation),
    message: v.optional(message),
    properties,
  });

  const level = v.optional(v.picklist(["error", "warning", "note", "none"]));
  const configuration = v.optional(v.object({ level }));
  const reference = v.object({
    id: text,
    index,
    toolComponent: v.optional(v.object({ name: text, index })),
  });
  const rule = v.object({
    id: v.string(),
    helpUri: text,
    messageStrings,
    defaultConfiguration: configuration,
    properties: v.optional(v.unknown()),
  });
  const component = v.object({
    name: text,
    rules: list(rule),
    notifications: list(rule),
    globalMessageStrings: messageStrings,
  });
  const notification = v.object({
    level,
    message,
    locations: list(location),
    descriptor: v.optional(reference),
  });
  const invocation = v.object({
    executionSuccessful: v.optional(v.boolean()),
    ruleConfigurationOverrides: list(v.object({ descriptor: reference, configuration })),
    toolConfigurationNotifications: list(notification),
    toolExecutionNotifications: list(notification),
  });
  const run = v.object({
    tool: v.object({ driver: component, extensions: list(component) }),
    columnKind: v.optional(v.picklist(["utf16CodeUnits", "unicodeCodePoints"])),
    newlineSequences: v.optional(v.array(v.string())),
    originalUriBaseIds: v.optional(v.record(v.string(), artifactLocation)),
    artifacts: list(v.object({ location: v.optional(artifactLocation), contents: content })),
    invocations: list(invocation),
    // Checked one at a time, so that a large run is never held twice.
    results: v.nullish(v.array(v.unknown())),
  });

  const replacement = v.object({ deletedRegion: region, insertedContent: content });
  const fix = v.object({
    description: v.optional(message),
    artifactChanges: v.array(v.object({ artifactLocation, replacements: v.array(replacement) })),
    properties,
  });
  const threadFlow = v.object({ locations: list(v.object({ location: v.optional(location) })) });
  const result = v.object({
    ruleId: text,
    ruleIndex: index,
    rule: v.optional(reference),
    kind: text,
    level,
    baselineState: text,
    message,
    locations: list(location),
    relatedLocations: list(location),
    codeFlows: list(v.object({ threadFlows: list(threadFlow) })),
    fixes: list(fix),
    suppressions: list(v.object({ status: text })),
    properties,
  });
  const log = v.object({ version: v.optional(v.literal("2.1.0")), runs: v.array(run) });
  return { log, run, result, location, region, artifactLocation, message, reference, rule, fix };
}

/** The schemas, by the names that the specification gives their objects. */
export const schemas = once(build);

/** A checked SARIF object. */
export type Sarif<Name extends keyof ReturnType<typeof build>> = v.InferOutput<
  ReturnType<typeof build>[Name]
>;
