import { Collector, type Diagnostic } from "@x/diag";
import type { Source } from "@x/source";
import { parseJsonMap } from "@x/source/json";
import { parseYamlMap } from "@x/source/yaml";
import type { z } from "zod";
import { codes } from "./codes.js";
import { explain } from "./explain.js";

const NOT_UNICODE = "the file was read as Windows-1252; if that is wrong, save it as UTF-8";

/** The problems of one file, in source order. It is JSON if its name says so, and otherwise YAML. */
export function validate(source: Source, schema: z.ZodType): Diagnostic[] {
  const map = /\.jsonc?$/i.test(source.name) ? parseJsonMap(source) : parseYamlMap(source);
  // What follows a syntax error is a guess, and so would be any complaint about it.
  const [broken] = map.errors;
  if (broken) {
    const { message, labels } = broken;
    // In Shift JIS, say, half of a character can pass for a backslash.
    const note = source.encoding === "windows-1252" ? NOT_UNICODE : undefined;
    return [codes.create("CFG001", labels[0], { args: { reason: message }, note })];
  }

  // A mistake under a YAML anchor comes up once for each alias. The collector keeps one.
  const collector = new Collector();
  for (const issue of schema.safeParse(map.value, { reportInput: true }).error?.issues ?? []) {
    for (const diagnostic of explain(issue, map, schema)) collector.add(diagnostic);
  }
  return collector.sorted();
}
