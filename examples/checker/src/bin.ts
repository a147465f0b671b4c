#!/usr/bin/env node
import { parseArgs } from "node:util";
import { isError } from "@x/diag";
import { highlight } from "@x/render-ansi/highlight";
import { print } from "@x/render-ansi/node";
import { formatJson } from "@x/render-json";
import { toPrintable, type Source } from "@x/source";
import { readSourceSync } from "@x/source/node";
import { didYouMean } from "@x/suggest";
import { fixFile } from "./fix.js";
import { check } from "./index.js";

const USAGE = `usage: example-checker [--json] [--fix] FILE...

  --json  print a JSON report instead of frames
  --fix   rewrite the files with each suggestion that has no rival`;

const OPTIONS = {
  json: { type: "boolean" },
  fix: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

async function main(): Promise<number> {
  const { values, positionals, tokens } = parseArgs({
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (token.inlineValue && Object.hasOwn(OPTIONS, token.name))
      return fail(`\`${token.rawName}\` takes no value`);
    if (Object.hasOwn(OPTIONS, token.name)) continue;
    const help = didYouMean(
      token.rawName,
      Object.keys(OPTIONS).map((name) => `--${name}`),
    );
    return fail(`unknown option \`${token.rawName}\`; ${help ?? "try `--help`"}`);
  }
  if (values.help || positionals.length === 0) {
    console[values.help ? "log" : "error"](USAGE);
    return values.help ? 0 : 2;
  }

  let status = 0;
  const sources: Source[] = [];
  for (const path of new Set(positionals)) {
    try {
      const source = readSourceSync(path);
      sources.push(values.fix ? await fixFile(source) : source);
    } catch (error) {
      status = fail(error instanceof Error ? error.message : String(error));
    }
  }

  const diagnostics = sources.flatMap((source) => check(source));
  if (values.json) process.stdout.write(formatJson(diagnostics, sources));
  else if (diagnostics.length > 0)
    await print(diagnostics, sources, {
      stream: process.stdout,
      summary: true,
      highlight,
      fixes: "compact",
    });
  else if (status === 0) console.log("no problems found");
  return status || (diagnostics.some(isError) ? 1 : 0);
}

function fail(message: string): number {
  console.error(`error: ${toPrintable(message)}`);
  return 2;
}

// A reader such as `head` may stop early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});
process.exitCode = await main();
