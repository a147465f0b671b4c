#!/usr/bin/env node
import { print } from "@x/render-ansi/node";
import { SourceError, toPrintable, type Source } from "@x/source";
import { readSourceSync } from "@x/source/node";
import { serviceSchema } from "./schema.js";
import { validate } from "./validate.js";

const USAGE = "usage: example-config FILE...";

async function main(paths: readonly string[]): Promise<number> {
  if (paths.includes("--help") || paths.includes("-h")) {
    console.log(USAGE);
    return 0;
  }
  if (paths.length === 0) {
    console.error(USAGE);
    return 2;
  }

  let status = 0;
  const sources: Source[] = [];
  for (const path of new Set(paths)) {
    try {
      sources.push(readSourceSync(path));
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      console.error(`error: ${toPrintable(error.message)}`);
      status = 2;
    }
  }

  const diagnostics = sources.flatMap((source) => validate(source, serviceSchema));
  if (diagnostics.length > 0) {
    await print(diagnostics, sources, { stream: process.stdout, summary: true });
    return status || 1;
  }
  if (status === 0) console.log("no problems found");
  return status;
}

process.exitCode = await main(process.argv.slice(2));
