import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Diagnostic } from "@x/diag";
import { resolvePlace, type Lookup } from "@x/source";
import { readSourceSync } from "@x/source/node";
import type { Location } from "@x/span";
import { onTestFinished } from "vitest";
import { StreamReader } from "../src/internal.js";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export const PROJECT = here("fixtures/compilers/project");
export const REPORTS = here("fixtures/compilers/outputs");
export const ESLINT = here("../../../node_modules/eslint/bin/eslint.js");
export const TSC = here("../../../node_modules/typescript/bin/tsc");

/** What a tool printed about the programs in fixtures/compilers/project. */
export const recorded = (name: string) => fs.readFileSync(join(REPORTS, name), "utf8");

/** The sources of a folder. The recordings know theirs as /project. */
export function sourcesIn(root: string): Lookup {
  const cache = new Map();
  return (name) => {
    const path = join(root, name.replace(/^\/project\//, "").replace(root, ""));
    if (!cache.has(name) && fs.existsSync(path)) cache.set(name, readSourceSync(path, { name }));
    return cache.get(name);
  };
}

/** The text that a place covers. */
export function covered(place: Location | undefined, lookup: Lookup): string | undefined {
  const source = place && lookup(place.file);
  if (!source) return undefined;
  const { start, end } = resolvePlace(place, source).span;
  return source.text.slice(start, end);
}

/** The text that each diagnostic points at. */
export const anchors = (diagnostics: readonly Diagnostic[], lookup: Lookup) =>
  diagnostics.map(({ labels }) => covered(labels?.[0], lookup));

/** A scratch folder that lasts for one test, and a way to run a script in it. */
export function folder(files: Record<string, string> = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "reports-")));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(join(root, name), text);
  const options = { cwd: root, env: { PATH: process.env.PATH }, encoding: "utf8" } as const;
  return { root, node: (args: string[]) => spawnSync(process.execPath, args, options) };
}

/** All that the streaming reader passes on for a report that arrives in these chunks. */
export function entriesOf(chunks: Iterable<string>, lookup: Lookup, options = {}) {
  const entries = [];
  const context = { from: "auto", columns: undefined, lookup, nameOf: String, ...options };
  const reader = new StreamReader(context, (entry) => {
    if (entry.kind === "fault") throw entry.error;
    entries.push(entry);
  });
  for (const chunk of chunks) reader.push(chunk);
  reader.end();
  return entries;
}

/** The lines of a report that no dialect took. */
export const passedThrough = (report: string, lookup: Lookup) =>
  entriesOf([report], lookup).flatMap(({ kind, text }) => (kind === "log" ? text : []));

/** The findings of a report, with their facts. */
export const findingsOf = (report: string, lookup: Lookup, options = {}) =>
  entriesOf([report], lookup, options).filter(({ kind }) => kind === "diagnostic");
