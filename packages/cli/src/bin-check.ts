import { runProgram, TEXT, TOGGLE } from "@x/check/internal-checker";
import manifest from "../package.json" with { type: "json" };
import { createSession } from "./check/session.js";

const FLAG_HELP = `\
  --schema FILE        the JSON Schema for every file; by default a file names its own
  --catalog FILE       maps the names of files to schemas, in SchemaStore's format
  --fetch              allow schemas and catalogues to be downloaded
  --language NAME      yaml, json, jsonc or toml, whatever the files' names`;

/** Runs `xdiag check`, and gives the exit code. */
export function runCheck(args: readonly string[]): Promise<number> {
  const { version } = manifest;
  return runProgram(
    {
      name: "xdiag",
      command: "xdiag check",
      version,
      about: "Checks YAML, JSON and TOML files against their JSON Schemas.",
      flags: { schema: TEXT, catalog: TEXT, fetch: TOGGLE, language: TEXT },
      flagHelp: FLAG_HELP,
      create: (flags) =>
        createSession({
          version,
          schema: flags.text("schema"),
          catalog: flags.text("catalog"),
          mayFetch: flags.has("fetch"),
          language: flags.choice("language", ["yaml", "json", "jsonc", "toml"]),
        }),
    },
    args,
  );
}
