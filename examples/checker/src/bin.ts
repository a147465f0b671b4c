#!/usr/bin/env node
import { runChecker } from "@x/check/node";
import { checker } from "./checker.js";

/** Every fix of these rules is a guess, so asking for fixes is asking for unsafe ones. */
const SHORTHANDS = new Map([
  ["--json", ["--to=json"]],
  ["--fix", ["--fix", "--unsafe"]],
]);

const args = process.argv.slice(2).flatMap((arg) => SHORTHANDS.get(arg) ?? arg);
process.exitCode = await runChecker(checker, { args });
