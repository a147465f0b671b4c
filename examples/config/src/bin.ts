#!/usr/bin/env node
import { parseArgs } from "node:util";
import { findDiagnostics } from "@x/diag";
import { highlight } from "@x/render-ansi/highlight";
import { print } from "@x/render-ansi/node";
import { loadConfig } from "@x/schema/node";
import { toPrintable } from "@x/source";
import { compileJsonSchema } from "./json-schema.js";
import { serviceSchema } from "./schema.js";

const USAGE = "usage: example-config [--schema FILE] FILE...";
const OPTIONS = { schema: { type: "string" }, help: { type: "boolean", short: "h" } } as const;

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help || positionals.length === 0) {
    console[values.help ? "log" : "error"](USAGE);
    return values.help ? 0 : 2;
  }

  const schema =
    values.schema === undefined ? serviceSchema : await compileJsonSchema(values.schema);
  const results = await Promise.allSettled(
    [...new Set(positionals)].map((file) => loadConfig(file, schema)),
  );
  const failures = results.flatMap((result): unknown[] =>
    result.status === "rejected" ? [result.reason] : [],
  );
  // A file that could not be read has no place in it to show.
  const unread = failures.filter((error) => !findDiagnostics(error)[0]?.labels);
  const diagnostics = failures.filter((error) => !unread.includes(error)).flatMap(findDiagnostics);
  await print(diagnostics, [], {
    stream: process.stdout,
    summary: true,
    highlight,
    fixes: "compact",
  });
  if (failures.length === 0) console.log("no problems found");
  return Math.max(Math.sign(diagnostics.length), ...unread.map(fail));
}

function fail(error: unknown): number {
  console.error(`error: ${toPrintable(error instanceof Error ? error.message : String(error))}`);
  return 2;
}

process.exitCode = await main().catch(fail);
