import { build } from "tsup";
import { command } from "../tsup.command.js";

/** The tests run a command of their own, built from the sources as they are now. */
export default async function setUp() {
  await build({
    ...command,
    config: false,
    outDir: "node_modules/.cache/command",
    silent: true,
    outExtension: () => ({ js: ".mjs" }),
  });
}
