import type { Location } from "@x/span";
import type { TextDocumentContentChangeEvent } from "vscode-languageserver-textdocument";
import type { ZodError } from "zod";
import {
  applyContentChanges,
  resolvePlace,
  Source,
  SourceSet,
  type Sources,
} from "../src/index.js";
import { readSourceSync } from "../src/node.js";
import { parseYamlMap } from "../src/yaml.js";

declare const changes: TextDocumentContentChangeEvent[];
declare const issue: ZodError["issues"][number];
const source = new Source("a", "");

export const sources: Sources[] = [
  source,
  [source],
  new Map([["a", source]]),
  new SourceSet({ load: readSourceSync }),
  readSourceSync,
];
export const location: Location = parseYamlMap(source).find(issue.path, { nearest: true });

resolvePlace(location, source);
applyContentChanges(source, changes);

// @ts-expect-error An LSP position counts from 0, and must go through a converter.
source.offsetAt({ line: 0, character: 0 });
// @ts-expect-error Without `nearest`, a path may lead nowhere.
export const missing: Location = parseYamlMap(source).find("a");

export const labelStart: ReturnType<Source["label"]>["span"]["start"] = 0;
export const called: number = source.label.call(source, { start: 0, end: 1 }).span.start;
export const calledOnLine = source.label.call(source, { line: 1 }).range;
// @ts-expect-error Whole lines have no span.
export const lineStart: number = source.label({ line: 1 }).span.start;
